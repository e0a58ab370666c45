import { untracked } from 'mobx';
import { UNEDITED } from '../data/reading';
import type { ArrayNode } from '../nodes/ArrayNode';
import type { FieldNode } from '../nodes/FieldNode';
import type { FormNode } from '../nodes/FormNode';
import type { GroupNode } from '../nodes/GroupNode';
import { positionIn, type Row } from '../nodes/rows';
import type { TreeNode } from '../nodes/TreeNode';
import { readKey, writeKey } from '../paths';
import { isEqual, isObject } from '../values';
import { encode, isStorable } from './json';
import {
  idKeyOf,
  type SavedEdits,
  type SavedField,
  type SavedList,
  type SavedObject,
  type SavedRow,
} from './saved';
import { Secrets } from './Secrets';

export const localeOf = (node: TreeNode): string => node.setting('locale') ?? '';

function saveField(field: FieldNode, secrets: Secrets | undefined): SavedField | undefined {
  const { edit, given, props } = field;
  // The browser does not hand over half a date, and storing it as a blank would empty the field.
  if (edit === UNEDITED || field.hasBadInput || !isStorable(edit)) return undefined;
  if (field.isKnown ? !field.reading.isDirty : isEqual(edit, given)) return undefined;
  const saved: SavedField = edit === undefined ? {} : { value: encode(edit, secrets) };
  const base = encode(given, secrets);
  if (base !== undefined) saved.base = base;
  if (typeof edit === 'string' && props.format && props.format !== 'string') {
    saved.locale = localeOf(field);
    if (localeOf(field.form) !== saved.locale) saved.formLocale = localeOf(field.form);
  }
  return saved;
}

function saveObject(group: GroupNode, secrets: Secrets | undefined): SavedObject | undefined {
  let fields: Record<string, SavedEdits> | undefined;
  for (const [key, node] of group.nodes) {
    const saved = save(node, secrets?.of(key));
    if (saved) writeKey((fields ??= {}), key, saved);
  }
  return fields && { fields };
}

function saveList(list: ArrayNode, secrets: Secrets | undefined): SavedList | undefined {
  const { current, pristineRows } = list;
  if (secrets?.isSecret) return undefined;
  // Checkboxes and `replace` make new rows for old values.
  const removed = new Map<unknown, number>();
  pristineRows.forEach(({ name, given }, index) => {
    if (given != null && !isObject(given) && positionIn(current, name) < 0) removed.set(given, index);
  });
  const saveRow = ({ name, given }: Row): SavedRow => {
    const position = positionIn(pristineRows, name);
    const from = position < 0 ? removed.get(given) : position;
    if (position < 0) removed.delete(given);
    const node = list.nodes.get(name);
    const edits = node && save(node, secrets);
    const value = from === undefined ? encode(given, secrets) : undefined;
    return {
      ...(from !== undefined && { from }),
      ...(value !== undefined && { value }),
      ...(edits && { edits }),
    };
  };
  const rows = current
    .filter(
      ({ name, given }) =>
        positionIn(pristineRows, name) >= 0 || given === undefined || encode(given) !== undefined,
    )
    .map(saveRow);
  const isAsGiven = rows.every(({ from, edits }, index) => from === index && !edits);
  if (isAsGiven && rows.length === pristineRows.length) return undefined;

  const base = pristineRows.map(({ name, given }) => {
    const json = encode(given, secrets) ?? null;
    const key = positionIn(current, name) < 0 ? undefined : idKeyOf(json);
    return key ? { [key]: readKey(json, key) } : json;
  });
  return { base, rows };
}

export function save(node: TreeNode, secrets: Secrets | undefined): SavedEdits | undefined {
  if (secrets?.isSecret) return undefined;
  if (node.kind === 'field') return saveField(node as FieldNode, secrets);
  return node.kind === 'array'
    ? saveList(node as ArrayNode, secrets?.ofRows)
    : saveObject(node as GroupNode, secrets);
}

/** A form's unsaved edits as JSON, or nothing if it has none. Passwords, files and `omit` fields are left out. */
export const exportEdits = (form: FormNode<unknown, unknown>): SavedEdits | undefined =>
  untracked(() => save(form, Secrets.in(form)));
