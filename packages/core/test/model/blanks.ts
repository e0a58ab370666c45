// What a form's schemas must find and give, by "Blanks under a schema" in docs/validation.md.
// The model spells each blank from what the shape declares, and then lets the library judge the result once.
import {
  dataOf,
  isEmpty,
  isHollow,
  isInData,
  isUnreadable,
  ownCodesOf,
  shareOf,
  startOf,
  withEmptyOf,
} from './recount';
import { schemaOf } from './schemas';
import { childrenOf, isActive, isRow, liveNodes, pathOf, subtreeOf } from './state';

const run = (shape, input) => schemaOf(shape)['~standard'].validate(input);

const allowsAbsent = ({ blank }) => ['optional', 'nullish', 'default'].includes(blank);

const allowsNull = ({ blank }) => ['nullable', 'nullish'].includes(blank);

const takes = (shape, blank) => (blank === null ? allowsNull(shape) : blank === '' && shape.type === 'text');

const wasCleared = (node) => withEmptyOf(node) !== false && (node.wasSent || !isEmpty(startOf(node)));

/** A row that its list's schema sees, and that so cannot be absent. */
const isItem = (node) => isRow(node) && !node.shape.hasSchema;

const partsOf = (node) => node.rows?.filter(isInData) ?? node.children ?? [];

function isBlank(node) {
  if (!isActive(node)) return isHollow(shareOf(node));
  if (node.rows) return !partsOf(node).length;
  if (!node.children) return isEmpty(dataOf(node));
  const rest = Object.keys(dataOf(node)).filter((key) => !node.children.some((child) => child.key === key));
  return !rest.length && node.children.every(isBlank);
}

/** How a node that holds nothing is left out: as undefined, or as null. */
function nothingFor(node) {
  const isSent = wasCleared(node) || withEmptyOf(node) === true;
  return allowsNull(node.shape) && (isSent || !allowsAbsent(node.shape)) ? null : undefined;
}

function blankFor(field) {
  const { shape, given } = field;
  const own = dataOf(field);
  // NaN is what no schema takes, not even by coercion.
  if (isItem(field)) return takes(shape, own) ? own : allowsNull(shape) ? null : NaN;
  if (withEmptyOf(field) === true && takes(shape, own)) return own;
  if (withEmptyOf(field) === 'auto' && takes(shape, given)) return given;
  return wasCleared(field) && shape.blank === 'optional' && takes(shape, own) ? own : nothingFor(field);
}

function filledIn(node, valueOf) {
  if (node.rows) return partsOf(node).map((row) => (isActive(row) ? valueOf(row) : dataOf(row)));
  const object = { ...dataOf(node) };
  for (const child of node.children.filter(isActive)) {
    object[child.key] = valueOf(child);
    if (object[child.key] === undefined) delete object[child.key];
  }
  return object;
}

/** What a schema is to be given for a node. */
function inputOf(node) {
  const { shape } = node;
  if (shape.kind === 'field') return isBlank(node) ? blankFor(node) : dataOf(node);
  const input = filledIn(node, inputOf);
  if (!isBlank(node) || isItem(node) || shape.blank === 'needed') return input;
  if (node.given === null && withEmptyOf(node) === 'auto' && !wasCleared(node) && allowsNull(shape))
    return null;
  return run(shape, input).issues ? nothingFor(node) : input;
}

/** The live node that an issue belongs to, the rest of the path, and in a list the place of the row in question. */
function locate(node, [key, ...rest]) {
  const child = node.rows ? partsOf(node)[key] : childrenOf(node).find((child) => child.key === key);
  if (child && isActive(child)) return locate(child, rest);
  return [node, key === undefined ? [] : [key, ...rest], node.rows?.indexOf(child)];
}

function codeOf(node) {
  if (node.shape.kind !== 'field' || !isBlank(node)) return 'schema';
  return node.shape.type === 'filledText' ? 'schema' : 'required';
}

function issuesOf(owner) {
  const input = inputOf(owner);
  return (run(owner.shape, input).issues ?? []).map(({ path = [] }) => {
    const keys = path.map((step) => step.key ?? step);
    const [node, rest, position] = locate(owner, keys);
    if (!rest.length) return { node, path: pathOf(node), code: codeOf(node), isOwn: true };
    const isAbsent = keys.reduce((part, key) => part?.[key], input) == null;
    const tail = [position ?? rest[0], ...rest.slice(1)]
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
      .join('');
    return { node, path: (pathOf(node) + tail).replace(/^\./, ''), code: isAbsent ? 'required' : 'schema' };
  });
}

/** That a schema has made a zero of this blank shows only in its output, which it withholds while other issues stand. */
const mayComeLate = ({ node, isOwn }) => isOwn && node.shape.type === 'coercedNumber' && isBlank(node);

/** Gives each node the `issues` that the schemas find in it. */
export function judge(root) {
  for (const node of subtreeOf(root)) node.issues = [];
  for (const owner of liveNodes(root).filter((node) => node.shape.hasSchema && !isUnreadable(node))) {
    const issues = issuesOf(owner);
    const hasOthers = !issues.every(mayComeLate);
    for (const issue of issues) {
      const { node, path, code, isOwn } = issue;
      if (isOwn && ownCodesOf(node).includes(code)) continue;
      if (hasOthers && mayComeLate(issue) && node.real.isValid) continue;
      node.issues.push(`${path} ${code}`);
    }
  }
}

function withoutOmitted(node, output) {
  if (!isActive(node) || node.shape.kind === 'field' || output == null) return output;
  if (node.rows) return partsOf(node).map((row, at) => withoutOmitted(row, output[at]));
  const object = { ...output };
  for (const child of node.children.filter(({ key }) => key in object))
    if (isActive(child) && child.shape.omit) delete object[child.key];
    else object[child.key] = withoutOmitted(child, object[child.key]);
  return object;
}

/** What a valid form submits. */
export function outputOf(node) {
  if (node.shape.hasSchema) return withoutOmitted(node, run(node.shape, inputOf(node)).value);
  if (node.shape.kind === 'field') return dataOf(node);
  return filledIn(node, (child) => {
    if (!node.rows && child.shape.omit) return undefined;
    const output = outputOf(child);
    const isSent = node.rows || child.shape.hasSchema || !isEmpty(output) || shareOf(child) !== undefined;
    return isSent ? output : undefined;
  });
}
