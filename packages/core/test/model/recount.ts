// What a form must say about itself, worked out from scratch from the model.
import { read, spell } from './spelling';
import { childrenOf, isActive, isDisabled, isRow, liveNodes, localeOf, pathOf } from './state';

const isObject = (value) => typeof value === 'object' && value !== null;

export const isEmpty = (value) =>
  isObject(value) ? !Object.keys(value).length : value == null || value === '';

export const isHollow = (value) => (isObject(value) ? Object.values(value).every(isHollow) : isEmpty(value));

/** Equal, but for keys with nothing in them. */
function holdsSame(a, b) {
  if (!isObject(a) || !isObject(b)) return a === b || (isHollow(a) && isHollow(b));
  return a.length === b.length && Object.keys({ ...a, ...b }).every((key) => holdsSame(a[key], b[key]));
}

export const withEmptyOf = (node) => (node.parent ? withEmptyOf(node.parent) : node.shape.withEmpty);

const preserves = (node) => isRow(node) || node.shape.preserve || (!!node.parent && preserves(node.parent));

export const defaultOf = ({ hasDefault, isInteger }) => (hasDefault ? (isInteger ? 3 : 'd') : undefined);

export const formatOf = ({ format, isInteger }) => format ?? (isInteger ? 'integer' : undefined);

export const startOf = ({ given, shape }) => (isEmpty(given) ? (defaultOf(shape) ?? given) : given);

/** The edit, or else the pristine value, which is in a machine's spelling. */
const textOf = (field) =>
  field.text === undefined ? [String(startOf(field) ?? '')] : [field.text, field.typedIn];

export function shownIn(field) {
  const [[text, typedIn], format, locale] = [textOf(field), formatOf(field.shape), localeOf(field)];
  const data = format && typedIn !== locale ? read(format, text, typedIn) : undefined;
  const meansSame = field.text !== undefined && read(format, text, locale) === data;
  return data === undefined || meansSame ? text : spell(format, data, locale);
}

export function isUnreadable(field) {
  const [[text, typedIn], format] = [textOf(field), formatOf(field.shape)];
  return !!format && !!text && read(format, text, typedIn) === undefined;
}

export function fieldData(field) {
  const [[text, typedIn], format] = [textOf(field), formatOf(field.shape)];
  if (format) return text ? (read(format, text, typedIn) ?? text) : null;
  return !text && startOf(field) === null ? null : text;
}

export const isEdited = (field) => fieldData(field) !== fieldData({ ...field, text: undefined });

const isUntouched = (node) =>
  node.text === undefined &&
  (!node.rows ||
    (node.rows.length === node.saved.length && node.rows.every((row, at) => row === node.saved[at]))) &&
  childrenOf(node).every(isUntouched);

/** What no component renders is submitted as it was given, with whatever was put into it since. */
function rawOf(node) {
  if (isUntouched(node)) return node.given;
  if (node.rows) return node.rows.map(rawOf);
  if (!node.children) return node.text;
  const entries = node.children.map((child) => [child.key, rawOf(child)]);
  return definedIn({ ...node.given, ...Object.fromEntries(entries) });
}

const definedIn = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

export function isInData(row) {
  const withEmpty = withEmptyOf(row);
  const isSaved = row.parent.saved.includes(row);
  if (withEmpty === true || (isSaved && (withEmpty || !isActive(row)))) return true;
  if (!isActive(row)) return !isHollow(rawOf(row));
  return !isEmpty(dataOf(row)) && (isSaved || !holdsOnlyGroups(row));
}

/** An object whose data has nothing but other such objects. */
const holdsOnlyGroups = (node) =>
  !!node?.children &&
  isActive(node) &&
  Object.keys(dataOf(node)).every((key) => holdsOnlyGroups(node.children.find((child) => child.key === key)));

/** What a node gives the object around it. */
export function shareOf(node) {
  if (!isActive(node)) return node.status === 'fresh' && preserves(node.parent) ? rawOf(node) : undefined;
  if (node.shape.omit) return undefined;
  const data = dataOf(node);
  const withEmpty = withEmptyOf(node);
  const hadValue = node.wasSent || !isEmpty(startOf(node));
  return !isEmpty(data) || withEmpty === true || (withEmpty && hadValue) ? data : undefined;
}

export function dataOf(node) {
  if (!isActive(node)) return rawOf(node) ?? null;
  if (node.rows) return node.rows.filter(isInData).map(dataOf);
  if (!node.children) return fieldData(node);
  const shares = Object.fromEntries(node.children.map((child) => [child.key, shareOf(child)]));
  return definedIn({ ...(preserves(node) && node.given), ...shares });
}

export function isDirty(node) {
  if (!isActive(node)) {
    const counts =
      node.status === 'fresh' && (!isActive(node.parent) || isRow(node) || preserves(node.parent));
    return counts && !holdsSame(rawOf(node), node.given);
  }
  if (node.children) return node.children.some(isDirty);
  if (!node.rows) return isEdited(node);
  let position = 0;
  for (const row of node.rows) {
    const saved = node.saved[position];
    if (row !== saved && !isInData(row)) continue;
    if (row === saved ? isDirty(row) : !saved || !standsFor(row, saved)) return true;
    position++;
  }
  return position !== node.saved.length;
}

const standsFor = (row, { given }) =>
  holdsSame(dataOf(row), given) || (!isDirty(row) && holdsSame(row.given, given));

export function changesOf(node) {
  if (!node.children || !isActive(node)) return isDirty(node) ? dataOf(node) : undefined;
  const sent = node.children.filter((child) => !child.shape.omit);
  const changes = definedIn(Object.fromEntries(sent.map((child) => [child.key, changesOf(child)])));
  return node.parent && isEmpty(changes) ? undefined : changes;
}

/** The sibling that a field must differ from, if it has that rule. */
export function rivalOf(field) {
  const first = field.parent.children?.[0];
  return field.shape.differs && first !== field && first?.shape.kind === 'field' ? first : undefined;
}

export function ownCodesOf(node) {
  const { shape } = node;
  if (isDisabled(node) || node.children) return [];
  const data = dataOf(node);
  if (node.rows) return data.length < shape.minItems ? ['minItems'] : [];
  if (isUnreadable(node)) return ['format'];
  if (isEmpty(data)) return shape.required ? ['required'] : [];
  const codes = [];
  if (shape.isBounded && (shape.isInteger ? data > 9 : data.length > 2))
    codes.push(shape.isInteger ? 'maximum' : 'maxLength');
  const rival = rivalOf(node);
  if (rival && rival.status !== 'gone' && dataOf(rival) === data) codes.push('validation');
  return codes;
}

/** What a live field's async check is to be asked about, if anything. */
export function questionOf(node) {
  if (!node.shape.isAsync || isDisabled(node) || ownCodesOf(node).length) return undefined;
  return isEmpty(fieldData(node)) ? undefined : fieldData(node);
}

export const errorsOf = (root) =>
  liveNodes(root).flatMap((node) =>
    (node.check?.hasFailed ? ['asyncValidation'] : ownCodesOf(node))
      .map((code) => `${pathOf(node)} ${code}`)
      .concat(node.issues ?? []),
  );

export const isPending = (root) => liveNodes(root).some(({ check }) => check && !check.isAnswered);
