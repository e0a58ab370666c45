import type { AnyNode, FieldNode, FormNode } from 'formgrove';
import {
  edits,
  isEqual,
  isObject,
  positionIn,
  readKey,
  rootOf,
  type Row,
  untracked,
  writeKey,
} from '../core';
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

export const localeOf = (node: AnyNode): string => edits.read(node).locale ?? '';

function saveField(field: FieldNode, secrets: Secrets | undefined): SavedField | undefined {
  const state = edits.read(field);
  const { edit } = state;
  const pristine = field.getPristineValue();
  // The browser does not hand over half a date, and storing it as a blank would empty the field.
  if (!edit || edit.input?.isUnreadable || !isStorable(edit.value)) return undefined;
  if (state.isKnown ? !state.isDirty : isEqual(edit.value, pristine)) return undefined;
  // Text that was typed in another locale is stored as it is shown in this one, if it can be.
  const isRespelt =
    typeof edit.value === 'string' && state.shown !== edit.value && edit.locale !== state.locale;
  const value = isRespelt ? state.shown : edit.value;
  const saved: SavedField = value === undefined ? {} : { value: encode(value, secrets) };
  const base = encode(pristine, secrets);
  if (base !== undefined) saved.base = base;
  const { format = 'string' } = field.options;
  if (typeof value === 'string' && format !== 'string') {
    saved.locale = (isRespelt ? state.locale : edit.locale) ?? '';
    if (localeOf(rootOf(field)) !== localeOf(field)) saved.formLocale = localeOf(rootOf(field));
  }
  return saved;
}

function saveObject(group: AnyNode, secrets: Secrets | undefined): SavedObject | undefined {
  let fields: Record<string, SavedEdits> | undefined;
  const state = edits.read(group);
  for (const key of new Set(state.nodes().map((node) => node.key))) {
    const saved = save(state.nodes(key)[0]!, secrets?.of(key));
    if (saved) writeKey((fields ??= {}), key, saved);
  }
  return fields && { fields };
}

function saveList(list: AnyNode, secrets: Secrets | undefined): SavedList | undefined {
  const state = edits.read(list);
  const { current, pristine: pristineRows } = state.rows;
  if (secrets?.isSecret) return undefined;
  // Checkboxes and `replace` make new rows for old values.
  const removed = new Map<unknown, number>();
  pristineRows.forEach(({ name, start }, index) => {
    if (start != null && !isObject(start) && positionIn(current, name) < 0) removed.set(start, index);
  });
  const saveRow = ({ name, start }: Row): SavedRow => {
    const position = positionIn(pristineRows, name);
    const from = position < 0 ? removed.get(start) : position;
    if (position < 0) removed.delete(start);
    const [node] = state.nodes(name);
    const inner = node && save(node, secrets);
    const value = from === undefined ? encode(start, secrets) : undefined;
    return {
      ...(from !== undefined && { from }),
      ...(value !== undefined && { value }),
      ...(inner && { edits: inner }),
    };
  };
  const rows = current
    .filter(
      ({ name, start }) =>
        positionIn(pristineRows, name) >= 0 || start === undefined || encode(start) !== undefined,
    )
    .map(saveRow);
  const isAsGiven = rows.every((row, index) => row.from === index && !row.edits);
  if (isAsGiven && rows.length === pristineRows.length) return undefined;

  const base = pristineRows.map(({ name, start }) => {
    const json = encode(start, secrets) ?? null;
    const key = positionIn(current, name) < 0 ? undefined : idKeyOf(json);
    return key ? { [key]: readKey(json, key) } : json;
  });
  return { base, rows };
}

export function save(node: AnyNode, secrets: Secrets | undefined): SavedEdits | undefined {
  if (secrets?.isSecret) return undefined;
  if (node.kind === 'field') return saveField(node, secrets);
  return node.kind === 'array' ? saveList(node, secrets?.ofRows) : saveObject(node, secrets);
}

/** A form's unsaved edits as JSON, or nothing if it has none. Passwords, files and `omit` fields are left out. */
export const exportEdits = (form: FormNode<unknown, unknown>): SavedEdits | undefined =>
  untracked(() => save(rootOf(form), Secrets.in(rootOf(form))));
