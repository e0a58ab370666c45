import { choiceText } from '../core';
import type { Schema } from './json';
import { type Branch, branchesIn, choicesOf } from './kinds';
import { type Choice, perShape, type Shape } from './Shape';

/** A union of objects that draw different fields. */
export interface Union {
  branches: Branch[];
  /** The key that tells the branches apart, if there is one. */
  tag?: {
    key: string;
    /** The choice among the branches. */
    shape: Shape;
    /** The values that name each branch. */
    choices: Choice[][];
  };
}

const innerBranches = (shape: Shape) => unionOf(shape)?.branches ?? [];

/** The values that a branch allows for a key, through any union of its own. */
function choicesAt(shape: Shape, key: string): Choice[] {
  const property = shape.properties.get(key);
  const own = (property && choicesOf(property)) ?? [];
  const inner = innerBranches(shape).map((branch) => choicesAt(branch.shape, key));
  if (!inner.length || inner.some((choices) => !choices.length)) return own;
  return [...new Map(inner.flat().map((choice) => [choiceText(choice.value), choice])).values()];
}

const keysOf = (shape: Shape): string[] => [
  ...shape.properties.keys(),
  ...innerBranches(shape)
    .slice(0, 1)
    .flatMap((branch) => keysOf(branch.shape)),
];

function tagAt(key: string, shape: Shape, branches: Branch[]): Union['tag'] {
  const choices = branches.map(({ shape: branch, own: { keywords } }) => {
    const values = choicesAt(branch, key);
    return keywords.title && values.length === 1 ? [{ ...values[0]!, label: keywords.title }] : values;
  });
  const all = choices.flat();
  const areDistinct = new Set(all.map(({ value }) => choiceText(value))).size === all.length;
  if (!areDistinct || choices.some(({ length }) => !length)) return undefined;

  const views = branches.map((branch) => branch.shape.properties.get(key));
  const shared = <Key extends keyof Schema>(keyword: Key) =>
    views.every((view) => view?.keywords[keyword] === views[0]?.keywords[keyword])
      ? views[0]?.keywords[keyword]
      : undefined;
  // Generators give every branch's tag a default, which says nothing about where to start.
  const defaults = views.filter((view) => view?.default !== undefined);
  const schema: Schema = {
    title: shared('title'),
    description: shared('description'),
    readOnly: shared('readOnly'),
    default: shape.properties.get(key)?.default ?? (defaults.length === 1 ? defaults[0]!.default : undefined),
    enum: all.map(({ value }) => value),
    labels: new Map(all.map(({ value, label }) => [value, label])),
  };
  return { key, shape: shape.shapes.of([schema]), choices };
}

/** Whether a branch draws anything that the object around it does not. One that only requires a key does not. */
const addsFields = (whole: Shape, { own, shape }: Branch): boolean =>
  [...shape.properties.keys()].some((key) => !whole.properties.has(key)) ||
  [...own.properties].some(([key, { types }]) => types.length && !whole.properties.get(key)?.types.length) ||
  isOpen(own) ||
  !!unionOf(shape) ||
  own.parts.conditions.length > 0;

/** An object's first union that bears on what is drawn. The others are the validator's business alone. */
export const unionOf: (shape: Shape) => Union | undefined = /* @__PURE__ */ perShape((shape) => {
  for (const holder of shape.parts.unions.keys()) {
    const branches = branchesIn(shape, holder);
    if (!branches.length) continue;
    for (const key of new Set([holder.tag ?? [], keysOf(branches[0]!.shape)].flat())) {
      const tag = tagAt(key, shape, branches);
      if (tag) return { branches, tag };
    }
    if (branches.some((branch) => addsFields(shape, branch))) return { branches };
  }
  return undefined;
});

/** Whether the schema invites keys of the person's own, by saying what they hold. */
export const isOpen: (shape: Shape) => boolean = /* @__PURE__ */ perShape((shape) =>
  shape.parts.all.some(({ patternProperties = {}, additionalProperties, unevaluatedProperties }) =>
    [additionalProperties ?? [], unevaluatedProperties ?? [], Object.values(patternProperties)]
      .flat()
      .some((schema) => Object.keys(schema).length && !shape.shapes.of([schema]).parts.isForbidden),
  ),
);
