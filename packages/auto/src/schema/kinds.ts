// Which kind of control a shape asks for, and how a union is split into branches that each have one.
import { choiceText, isDate, isEqual } from '../core';
import { isDictionary, isFile, type Schema } from './json';
import { type Choice, choiceOf, perShape, type Shape } from './Shape';

export type Kind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'choice'
  | 'constant'
  | 'date'
  | 'bigint'
  | 'file'
  | 'object'
  | 'list'
  /** Values of several of the other kinds. A union of objects alone is an object. */
  | 'union'
  | 'any';

/** One member of a union, together with all else that applies to the value. */
export interface Branch {
  shape: Shape;
  /** The member alone. */
  own: Shape;
}

/** The members of one of a shape's unions. */
export const branchesIn = (shape: Shape, holder: Schema): Branch[] =>
  shape.parts.unions
    .get(holder)!
    .map((member) => ({
      shape: shape.with([member], [holder]),
      own: shape.shapes.of([member], [...shape.decided, holder]),
    }))
    .filter(({ shape: { parts, keywords } }) => !parts.isForbidden && keywords.type?.length !== 0);

const firstBranches = /* @__PURE__ */ perShape((shape) => {
  const [holder] = shape.parts.unions.keys();
  return holder ? branchesIn(shape, holder) : [];
});

/** The values on offer, if there are no others: an enum, or a union of enums and titled constants. */
export const choicesOf: (shape: Shape) => Choice[] | undefined = /* @__PURE__ */ perShape((shape) => {
  const branches = firstBranches(shape);
  if (!branches.length || !branches.every((branch) => choicesOf(branch.shape))) return shape.listed;
  const all = branches.flatMap(({ shape: branch, own: { keywords } }) => {
    const choices = choicesOf(branch)!;
    return choices.length === 1 && keywords.title ? choiceOf(choices[0]!.value, keywords.title) : choices;
  });
  return [...new Map(all.map((choice) => [choiceText(choice.value), choice])).values()];
});

/** A list of nearly all types says no more than that any value will do. */
const MOST_TYPES = 4;

function kindOfType(shape: Shape): Kind {
  const { types, keywords, parts } = shape;
  if (keywords['x-formgrove-type']) return keywords['x-formgrove-type'];
  if (types.length > 1) return types.length > MOST_TYPES ? 'any' : 'union';
  const [type] = types;
  if (type === 'string') return keywords.formatName === 'binary' ? 'file' : type;
  if (type) return type === 'array' ? 'list' : type === 'integer' ? 'number' : (type as Kind);
  const hasFields = parts.conditions.some(({ then }) => shape.shapes.of([then!]).properties.size);
  return hasFields ? 'object' : 'any';
}

export const kindOf: (shape: Shape) => Kind = /* @__PURE__ */ perShape((shape) => {
  if (shape.parts.isForbidden) return 'any';
  const choices = choicesOf(shape);
  if (choices) {
    if (choices.length && choices.every(({ value }) => typeof value === 'boolean')) return 'boolean';
    return shape.keywords.enum?.length === 1 && !shape.parts.blanks.size ? 'constant' : 'choice';
  }
  const kinds = new Set(firstBranches(shape).map((branch) => kindOf(branch.shape)));
  if (!kinds.size) return kindOfType(shape);
  if (kinds.size > 1) return 'union';
  const [kind] = kinds;
  // Two patterns for a text, or two ranges for a number, need no more than one input.
  const needsOneControl = kind === 'object' || kind === 'any' || kind === kindOfType(shape);
  const differ =
    kind === 'list' && firstBranches(shape).some(({ own }) => own.keywords.items ?? own.tupleSize);
  return needsOneControl && !differ ? kind! : 'union';
});

/** A union's members with those of its members' unions and lists of types, less the ones that allow only a blank. */
function leavesOf(branch: Branch): Branch[] {
  const { shape, own } = branch;
  if (kindOf(shape) !== 'union')
    return choicesOf(shape)?.length === 0 || String(shape.keywords.type) === 'null' ? [] : [branch];
  if (firstBranches(shape).length) return firstBranches(shape).flatMap(leavesOf);
  return shape.types.map((type) => ({ shape: shape.with([{ type }]), own: own.shapes.of([]) }));
}

const isListed = ({ shape }: Branch) => /choice|constant/.test(kindOf(shape));

/** What a person can switch between. All the listed values of a union are one branch, and so are all its objects. */
export const branchesOf: (shape: Shape) => Branch[] = /* @__PURE__ */ perShape((shape) => {
  const whole = { shape, own: shape.shapes.of([]) };
  if (kindOf(shape) !== 'union') return [whole];
  let leaves = leavesOf(whole);
  for (const belongs of [isListed, (leaf: Branch) => kindOf(leaf.shape) === 'object']) {
    const group = leaves.filter(belongs);
    if (group.length < 2) continue;
    const decided = [...new Set(group.flatMap((leaf) => leaf.shape.decided))];
    const anyOf = group.map((leaf) => ({
      allOf: leaf.shape.schemas.filter((schema) => !shape.schemas.includes(schema)),
    }));
    const joint = { ...whole, shape: shape.with([{ anyOf }], decided) };
    leaves = leaves.flatMap((leaf) => (leaf === group[0] ? joint : group.includes(leaf) ? [] : leaf));
  }
  return leaves.length ? leaves : [{ ...whole, shape: whole.own }];
});

/** Whether a value is of the type that a shape's control holds, valid or not. */
export function fits(shape: Shape, value: unknown): boolean {
  const kind = kindOf(shape);
  const choices = choicesOf(shape);
  if (choices) return choices.some((choice) => isEqual(choice.value, value));
  switch (kind) {
    case 'any':
      return true;
    case 'union':
      return branchesOf(shape).some((branch) => fits(branch.shape, value));
    case 'object':
      return isDictionary(value);
    case 'list':
      return Array.isArray(value);
    case 'date':
      return isDate(value);
    case 'file':
      return isFile(value) || typeof value === 'string';
    case 'string':
      return typeof value === 'string' || isDate(value);
    default:
      return typeof value === kind;
  }
}

/** The position of the branch that a value belongs to: one that accepts it, or else one that can show it. */
export function branchFor(branches: readonly Branch[], value: unknown): number {
  const fitting = branches.filter(({ shape }) => fits(shape, value));
  // An enum beside any text says more about a value that is in it.
  const ranked = [...fitting.filter(isListed), ...fitting];
  const accepting = ranked.length > 1 && ranked.find(({ own }) => own.accepts(value));
  return branches.indexOf(accepting || fitting[0]!);
}
