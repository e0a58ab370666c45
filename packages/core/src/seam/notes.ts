// What a form tells its server beside the texts of its inputs, so that a plain post gives the data that it would have.
import { isInstant } from '../formats';
import {
  type AnyNode,
  type FieldNode,
  type GroupNode,
  type ObjectNode,
  Presence,
  type TreeNode,
} from '../nodes';
import { joinPath } from '../paths';
import { formatOf, holdsList, type InputNote, isChoice, isToggle } from '../props';
import { untracked } from '../reactive';
import { holdsMachineText } from '../reading';
import { choiceText, isEmpty, isHollow, isObject, jsonOf } from '../values';

/**
 * Where a node stands. A spare row is there to be filled in, and is left out unless it is. So is a group that its
 * filter leaves out.
 */
type Position = 'outside rows' | 'saved row' | 'in a saved row' | 'spare row';

/** Its `outputFilter` is heard even when it gives a blank, so it has chosen that blank. */
const choosesBlank = ({ props, withEmpty }: TreeNode, position: Position): boolean =>
  !!props.outputFilter && (props.withEmpty === true || (position === 'saved row' && !!withEmpty));

/** Whether a server's schema makes the same data of the post anyway. Most fields are spared a note by this. */
function needsNoNote({ props, presence }: FieldNode, { text, data }: InputNote, position: Position): boolean {
  if (presence === Presence.Kept || props.type === 'hidden' || props.outputFilter) return false;
  if (isToggle(props)) return position === 'outside rows';
  // 1.234 could be taken for a thousand.
  const isPlainChoice = isChoice(props) && (Number.isInteger(data) || typeof data === 'boolean');
  return data === undefined || isPlainChoice || (!!text && data === text);
}

function noteOn(field: FieldNode, position: Position): InputNote | undefined {
  const { props, reading, locale, timeZone } = field;
  const { value, output, start } = reading;
  const { type } = props;
  // Its input belongs to no form element, so the server is not to hear of it.
  if (props.omit && (props as { form?: unknown }).form === '') return undefined;
  // What is derived follows fields that may be edited, and a file cannot be written down.
  if (typeof props.value === 'function' || (isObject(output) && 'arrayBuffer' in output)) return undefined;
  const isChosen = position !== 'spare row' && choosesBlank(field, position);
  const isBlank = isEmpty(output)
    ? position !== 'saved row' && !isChosen
    : output === false && isToggle(props) && (position === 'spare row' || field.withEmpty === false);
  const data = reading.failure || isBlank ? undefined : output;
  const isAbsent = (!!props.outputFilter && output === undefined && !value) || undefined;
  if (field.isUnder('disabled'))
    return props.omit || (data === undefined && !isAbsent) ? undefined : { data, isAbsent };
  if (holdsList(props)) return undefined;

  const isZoned = type === 'datetime-local' && timeZone && (isEmpty(start) || isInstant(start));
  const format = formatOf(props) ?? (isZoned ? 'dateTime' : undefined);
  const note: InputNote = isToggle(props)
    ? { box: 'toggle', text: value ? 'on' : undefined, data, isAbsent }
    : {
        text: type === 'file' ? '' : choiceText(value),
        data,
        box: type === 'checkbox' ? 'value' : undefined,
        format: props.preFormat || props.formatFunc ? undefined : format,
        isScaled:
          (typeof data === 'number' && typeof reading.data === 'number' && data !== reading.data) ||
          undefined,
        machine: holdsMachineText(props) || undefined,
        locale,
        timeZone,
        ...props.noteFor?.(value),
      };
  return !format && !note.mask && needsNoNote(field, note, position) ? undefined : note;
}

/** Adds the notes on a node and on all below it. False if no component has drawn any of that. */
function collect(node: TreeNode, path: string, notes: Map<string, InputNote>, position: Position): boolean {
  const { counts, isDrawn } = node.presence;
  if (node.kind === 'field') {
    const note = (counts ?? isDrawn) && noteOn(node as FieldNode, position);
    if (note) notes.set(path, note);
    return !!(counts ?? isDrawn);
  }
  const group = node as GroupNode;
  const { rows, start } = group;
  const isFiltered = choosesBlank(group, position) && !!(counts ?? isDrawn);
  const filtered = isFiltered ? group.getData() : undefined;
  const isSpareItself = position === 'spare row';
  if (isFiltered && filtered == null) position = 'spare row';
  const keys = new Set(
    rows?.map(({ name }) => name) ?? [
      ...Object.keys(isObject(start) ? start : {}),
      ...group.branches.map(({ key }) => key),
    ],
  );
  const unrendered = new Map<string, unknown>();
  let hasInputs = false;
  [...keys].forEach((key, index) => {
    const child = group.nodes.get(key);
    const row = rows?.[index];
    const at = joinPath(path, row ? index : key);
    const keepsBlank = child && (child.kind === 'field' || choosesBlank(child, 'saved row'));
    const isSpare = row && (row.isAdded || (keepsBlank ? row.start === undefined : isHollow(row.start)));
    const inner = row
      ? isSpare
        ? 'spare row'
        : 'saved row'
      : position === 'saved row'
        ? 'in a saved row'
        : position;
    if (child && collect(child, at, notes, inner)) hasInputs = true;
    else if (!isSpare && (!child || child.presence.isNew))
      unrendered.set(at, child ? child.held : group.startOf(key));
  });
  const isShown = hasInputs || !!(counts ?? isDrawn);
  // The rows of a list with no inputs in them are posted by its checkboxes.
  const keeps = rows ? hasInputs || group.isUnder('disabled') : (group as ObjectNode).preserves;
  if (isShown && keeps) unrendered.forEach((data, at) => data !== undefined && notes.set(at, { data }));
  // If none of its inputs posts anything, nothing else would tell whether it is there and empty.
  if (isFiltered && filtered === undefined) notes.set(path, { isAbsent: true });
  else if (isFiltered && isEmpty(filtered) && !isSpareItself) notes.set(path, { data: filtered });
  return isShown;
}

/** The notes as JSON, or `''` if no name needs one. */
export function notesOf(form: AnyNode): string {
  const notes = new Map<string, InputNote>();
  untracked(() => collect(form, '', notes, 'outside rows'));
  return (notes.size && jsonOf(Object.fromEntries(notes))) || '';
}
