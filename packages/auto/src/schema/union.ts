import type { Document } from './Document';
import { isSameJson } from './json';
import type { Choice, Shape } from './Shape';

/** A union of objects that one key tells apart. */
export interface Union {
  tag: string;
  /** The choice among the branches. */
  tagShape: Shape;
  branches: { choices: Choice[]; shape: Shape }[];
}

/** The values that a branch allows for a key, through any union of its own. */
function choicesAt(shape: Shape, key: string): Choice[] {
  if (!shape.alternatives.length) return shape.properties.get(key)?.choices ?? [];
  const inner = shape.alternatives.map((alternative) => choicesAt(alternative.shape, key));
  if (inner.some((choices) => !choices.length)) return [];
  return [...new Map(inner.flat().map((choice) => [choice.value, choice])).values()];
}

const keysOf = (shape: Shape): string[] =>
  shape.alternatives[0] ? keysOf(shape.alternatives[0].shape) : [...shape.properties.keys()];

export function findUnion(shape: Shape, document: Document): Union | undefined {
  const { alternatives } = shape;
  for (const tag of alternatives.length ? keysOf(shape) : []) {
    const branches = alternatives.map(({ shape: branch, title }) => {
      const choices = choicesAt(branch, tag);
      return {
        shape: branch,
        choices: title && choices.length === 1 ? [{ ...choices[0]!, label: title }] : choices,
      };
    });
    const all = branches.flatMap(({ choices }) => choices);
    if (
      branches.some(({ choices }) => !choices.length) ||
      new Set(all.map(({ value }) => value)).size < all.length
    )
      continue;

    const views = branches.map((branch) => branch.shape.properties.get(tag)?.keywords);
    const shared = (key: 'title' | 'description') =>
      views.every((view) => view?.[key] === views[0]?.[key]) ? views[0]?.[key] : undefined;
    // Generators give every branch's tag a default, which says nothing about where to start.
    const defaults = views.filter((view) => view?.default !== undefined);
    const tagShape = document.shapeOf([
      {
        title: shared('title'),
        description: shared('description'),
        default:
          shape.properties.get(tag)?.keywords.default ??
          (defaults.length === 1 ? defaults[0]!.default : undefined),
        oneOf: all.map(({ value, label }) => ({
          const: value,
          title: label === String(value) ? undefined : label,
        })),
      },
    ]);
    return { tag, tagShape, branches };
  }
  return undefined;
}

/** An object as its tags now make it. */
export interface Variant {
  shape: Shape;
  properties: ReadonlyMap<string, Shape>;
  tags: ReadonlySet<string>;
}

export function variantOf(shape: Shape, valueAt: (key: string) => unknown): Variant {
  const tags = new Map<string, Shape>();
  while (shape.union) {
    const { tag, tagShape, branches } = shape.union;
    if (!tags.has(tag)) tags.set(tag, tagShape);
    const chosen = valueAt(tag);
    const branch = branches.find(({ choices }) => choices.some(({ value }) => isSameJson(value, chosen)));
    if (!branch) break;
    shape = branch.shape;
  }
  const rest = [...shape.properties].filter(([key]) => !tags.has(key));
  return { shape, properties: new Map([...tags, ...rest]), tags: new Set(tags.keys()) };
}

/** Every key that an object may have, with its shape in each branch. */
export const everyProperty = (shape: Shape): [string, Shape][] => [
  ...shape.properties,
  ...(shape.union?.branches.flatMap((branch) => everyProperty(branch.shape)) ?? []),
];
