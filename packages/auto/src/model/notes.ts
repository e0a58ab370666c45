// What a person decides that is no value: the branch of a union, the key of an entry, that an object is removed.
// Each is the edit of an `omit` field, so that it is reset, undone and kept in a draft like any other edit.
import type { AnyNode, FieldNode, ObjectNode } from 'formgrove';
import { edits, joinPath } from '../core';

type Topic = 'branch' | 'variant' | 'removed' | 'key' | 'entries' | 'new';

const OWN_KEY = /^formgrove:(branch|variant|removed|key|entries|new):/;

/** A key in the tree that is none in the data. */
export const ownKey = (topic: Topic, about: string | number = ''): string => `formgrove:${topic}:${about}`;

export const isOwnKey = (key: string): boolean => OWN_KEY.test(key);

export interface Note {
  /** For the `name` prop of a component that stands in the group. */
  readonly name: string;
  readonly field: FieldNode;
}

/** A note about a group or one of its children. A list has no room for one, so that is kept in the object around it. */
export function noteIn(group: AnyNode, topic: Topic, about: string | number = ''): Note {
  let climb = '';
  for (; group.kind === 'array'; group = group.parent as AnyNode) {
    about = `${group.key}:${about}`;
    climb += '../';
  }
  const name = joinPath('', ownKey(topic, about));
  return { name: climb + name, field: (group as ObjectNode).field(name) };
}

/** What was typed, chosen or set in a node that is a field. Observable. */
export function editOf(node: AnyNode | undefined) {
  void node?.options;
  return node && edits.read(node).edit;
}

export const readNote = ({ field }: Note): unknown => editOf(field)?.value;

const NOTE_PROPS = { type: 'hidden', omit: true } as const;

/** For a note that has no input. It is attached meanwhile, so that `onChange` does not hear of it as data. */
export function writeNote({ field }: Note, value: unknown): void {
  const detach = field.attach(NOTE_PROPS);
  field.setValue(value);
  detach();
}
