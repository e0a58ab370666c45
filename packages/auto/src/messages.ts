import type { AnyNode } from 'formgrove';
import { edits } from './core';

/** The English text of each code that only `AutoForm` uses. The kit's `messages` replaces any of them. */
export const AUTO_MESSAGES = {
  // Errors
  type: 'This is the wrong kind of value. Enter it again.',
  'format.json': 'Enter JSON, such as "text", 12, true, [1, 2] or {"a": 1}.',
  duplicateKey: 'This name is already in use.',
  additionalProperties: 'This is not allowed here. Remove it.',
  minProperties: 'Fill in at least {min}.',
  maxProperties: 'Fill in at most {max}.',
  minContains: 'Add at least {min} of the required kind.',
  maxContains: 'Keep at most {max} of this kind.',
  not: 'This is not allowed.',
  oneOf: 'This fits more than one alternative. Keep to one of them.',

  // A button's text, and its name for a screen reader, which should contain that text.
  'auto.submit': 'Submit',
  'auto.add': 'Add',
  'auto.add.label': 'Add {label}',
  'auto.remove': 'Remove',
  'auto.remove.label': 'Remove {label}',
  'auto.moveUp': 'Move up',
  'auto.moveUp.label': 'Move up {label}',
  'auto.moveDown': 'Move down',
  'auto.moveDown.label': 'Move down {label}',
  'auto.open': 'Show',
  'auto.open.label': 'Show {label}',

  'auto.yes': 'Yes',
  'auto.no': 'No',

  // A row of a list, and the parts of a dictionary's entry.
  'auto.numbered': '{label} {number}',
  'auto.entry': 'Entry',
  'auto.key': 'Name of {label}',
  'auto.value': 'Value of {label}',

  // The switch between a union's branches, and what it calls a branch that has no title.
  'auto.branch': 'Kind',
  'auto.branch.label': 'Kind of {label}',
  'auto.kind.string': 'Text',
  'auto.kind.number': 'Number',
  'auto.kind.boolean': 'Yes or no',
  'auto.kind.choice': 'Choice',
  'auto.kind.date': 'Date',
  'auto.kind.file': 'File',
  'auto.kind.list': 'List',
  'auto.kind.object': 'Group',
  'auto.kind.any': 'JSON',
  'auto.kind.saved': 'Saved value',
} as const;

export type Code = keyof typeof AUTO_MESSAGES;

/** A failure or a word, with the English text to fall back on if the code is one of these. */
export const coded = (code: string, params?: Record<string, unknown>) => ({
  code,
  params,
  template: AUTO_MESSAGES[code as Code] as string | undefined,
});

/** The words for a code, from the `messages` that apply to a node. Observable. */
export const say = (node: AnyNode, code: Code, params?: Record<string, unknown>): string =>
  edits.messageFor(node, coded(code, params));

/** An error in the shape that a validator returns, or a `formatFunc` throws. */
export const refusal = (code: Code) => ({ code, message: AUTO_MESSAGES[code] });
