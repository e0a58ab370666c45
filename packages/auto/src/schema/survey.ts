import { FORMATS, isMoment, patternOf } from '../data/text';
import { quote } from './json';
import { pathTo } from './paths';
import type { Kind, Shape } from './Shape';
import { everyProperty } from './union';

const words = (text: string) => new Set(text.split(/\s+/));

/** Keywords that ask nothing of the data, or that hold for every kind of value. */
const GENERAL =
  words(`$schema $id id $ref $anchor $defs definitions $comment components title description default
example examples deprecated readOnly writeOnly externalDocs xml discriminator type nullable const enum allOf`);

const ENFORCED: Record<Kind, Set<string>> = {
  string: words('minLength maxLength pattern'),
  number: words('minimum maximum exclusiveMinimum exclusiveMaximum multipleOf'),
  boolean: words(''),
  choice: words(''),
  constant: words(''),
  object: words('properties required dependentRequired'),
  list: words('items minItems maxItems uniqueItems'),
  other: words(''),
};

/** Where several schemas give one of these, only the first is used. */
const SINGLE = words('pattern format multipleOf');

/** What a schema holds that the form falls short of. Each is listed at the first path that leads to it. */
export interface Survey {
  unenforced: string[];
  undrawable: string[];
}

function isEnforced(shape: Shape, part: object, key: string, value: unknown): boolean {
  const { kind, parts, keywords } = shape;
  if (value == null || GENERAL.has(key) || key.startsWith('x-')) return true;
  if (SINGLE.has(key) && value !== keywords[key as 'pattern']) return false;
  switch (key) {
    case 'anyOf':
    case 'oneOf':
      if (key === 'anyOf' && 'oneOf' in part) return false;
      return !parts.unions.has(part) || !!shape.union || !!shape.choices;
    case 'format':
      return kind === 'number' ? /^(float|double|int64)$/.test(String(value)) : FORMATS.has(String(value));
    case 'minLength':
    case 'maxLength':
      return kind === 'string' && !isMoment(shape);
    // The form adds no key of its own. A saved one that is forbidden is reported where it is met.
    case 'additionalProperties':
    case 'unevaluatedProperties':
      return typeof value === 'boolean' || !Object.keys(value as object).length;
    case 'required':
      return (
        Array.isArray(value) && value.every((name) => everyProperty(shape).some(([known]) => known === name))
      );
    default:
      return ENFORCED[kind].has(key);
  }
}

/** Visits the whole schema, which also brings a bad `$ref` or pattern to light before any row needs it. */
export function survey(root: Shape): Survey {
  const seen = new Set<Shape>();
  const unenforced = new Set<string>();
  const undrawable = new Set<string>();
  const visit = (shape: Shape, path: string): void => {
    if (seen.has(shape) || shape.parts.isForbidden) return;
    seen.add(shape);
    patternOf(shape);
    if (shape.kind === 'other') undrawable.add(path);
    for (const part of shape.parts.all) {
      for (const [key, value] of Object.entries(part)) {
        const shown = key === 'format' ? `format: ${String(value)}` : key;
        if (!isEnforced(shape, part, key, value)) unenforced.add(`"${shown}" in ${quote(path)}`);
      }
    }
    if (shape.kind === 'list') visit(shape.item, `${path}[]`);
    if (shape.kind !== 'object') return;
    for (const [key, property] of shape.properties) visit(property, pathTo(path, key));
    for (const branch of shape.union?.branches ?? []) visit(branch.shape, path);
  };
  visit(root, '');
  return { unenforced: [...unenforced], undrawable: [...undrawable] };
}

const childrenOf = (shape: Shape, path: string): [Shape, string][] =>
  shape.kind === 'list'
    ? [[shape.item, `${path}[]`]]
    : everyProperty(shape).map(([key, property]) => [property, pathTo(path, key)]);

/** What a path of `fields` names. The branches of a union may each have a shape there. */
export function shapesAt(shape: Shape, wanted: string, path = ''): Shape[] {
  if (wanted === path) return [shape];
  if (!wanted.startsWith(path)) return [];
  return childrenOf(shape, path).flatMap(([child, at]) => shapesAt(child, wanted, at));
}

/** The rules inside an object or a list, which nothing enforces where one control takes the whole of it. */
export function rulesInside(whole: Shape, wholePath: string): string[] {
  // The control of a list of choices is given their enum.
  if (whole.kind === 'list' && whole.item.kind === 'choice') return [];
  const seen = new Set<Shape>();
  const visit = (shape: Shape, path: string): string[] => {
    if (seen.has(shape)) return [];
    seen.add(shape);
    const isChecked = shape === whole && shape.kind !== 'object';
    const own = Object.keys(isChecked ? {} : shape.keywords).filter(
      (key) =>
        /^(enum|format)$/.test(key) || (ENFORCED[shape.kind].has(key) && !/^(properties|items)$/.test(key)),
    );
    return [
      ...own.map((key) => `"${key}" in ${quote(path)}`),
      ...childrenOf(shape, path).flatMap(([child, at]) => visit(child, at)),
    ];
  };
  return visit(whole, wholePath);
}
