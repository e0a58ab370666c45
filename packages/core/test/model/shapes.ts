// Random forms, and random values that fit them.
import fc from 'fast-check';

const sometimes = fc.nat(3).map((roll) => roll === 3);
const rarely = fc.nat(7).map((roll) => roll === 7);

const field = fc.record({
  kind: fc.constant('field'),
  isInteger: fc.boolean(),
  required: sometimes,
  isBounded: sometimes,
  isAsync: sometimes,
  hasDefault: rarely,
  /** It must differ from its sibling `a`. */
  differs: sometimes,
  omit: rarely,
  disabled: rarely,
});

const objectOf = (child) =>
  fc.record({
    kind: fc.constant('object'),
    children: fc.array(child, { minLength: 1, maxLength: 3 }),
    preserve: sometimes,
    disabled: rarely,
  });

const listOf = (item) =>
  fc.record({ kind: fc.constant('array'), item, hasIds: fc.boolean(), minItems: fc.nat(2) });

function shapeOf(depth) {
  if (!depth) return field;
  const child = shapeOf(depth - 1);
  return fc.oneof({ withCrossShrink: true }, field, listOf(child), listOf(objectOf(child)), objectOf(child));
}

export const formShapes = fc.record({
  kind: fc.constant('object'),
  children: fc.array(shapeOf(2), { minLength: 1, maxLength: 3 }),
  preserve: fc.boolean(),
  withEmpty: fc.constantFrom('auto', 'auto', 'auto', true, false),
});

export const KEYS = ['a', 'b', 'c'];

/** Seeded choices, so that a step is one number however much it needs. */
export function dice(seed) {
  const roll = (sides) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) >>> 0) / (2 ** 32 / sides));
  };
  return { roll, pick: (items) => items[roll(items.length)] };
}

/** A frozen value for a shape. Given an `old` one, it is that with some changes, as a refetch would bring. */
export function valueFor(shape, random, old = undefined, isRow = false) {
  const { roll, pick } = random;
  if (old !== undefined && roll(3) === 0) return old;
  if (!isRow && roll(8) === 0) return pick([undefined, null]);
  if (shape.values) return pick(shape.values);
  if (shape.kind === 'field')
    return pick(shape.isInteger ? [0, 1, 5, 50, '7', null] : ['', 'a', 'b', 'ab', 'long']);
  if (shape.kind === 'object') {
    const entries = shape.children.map((child, at) => [KEYS[at], valueFor(child, random, old?.[KEYS[at]])]);
    entries.push(['id', old?.id], ['unrendered', pick([undefined, 'kept'])]);
    return Object.freeze(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  }
  const items = (old ?? []).filter(() => roll(5)).map((item) => valueFor(shape.item, random, item, true));
  for (let more = old?.length ? Number(!roll(3)) : roll(4); more--;) {
    const item = valueFor(shape.item, random, undefined, true);
    const hasId = shape.hasIds && shape.item.kind === 'object';
    items.splice(roll(items.length + 1), 0, hasId ? Object.freeze({ ...item, id: roll(2 ** 30) }) : item);
  }
  return Object.freeze(roll(5) ? items : items.reverse());
}
