// Adds locales, `keepUnmounted` and schemas to a random form.
import { BLANKS, VENDORS } from './schemas';

const NUMBER = { format: 'number', isInteger: true, values: [0, 1.5, 1.234, 1234, 1234.5, '1.234', null] };
const DATE = { format: 'date', isInteger: false, values: ['2024-03-04', '2024-04-03', '2024-12-25', null] };

/** Each gives what it adds to one node. `above` is what the node's parent has become. */
const FEATURES = {
  locales: ({ kind }, { pick }) =>
    kind === 'field' && pick([{}, NUMBER, NUMBER, { ...DATE, isBounded: false, hasDefault: false }]),

  keepUnmounted: ({ kind }, { pick }, above) =>
    kind !== 'field' && {
      keepUnmounted: pick(above ? [undefined, undefined, true, false] : [undefined, true, true]),
    },

  schemas(shape, { roll, pick }, above) {
    const { kind, format, isInteger } = shape;
    const isDisabled = shape.disabled || above?.isDisabled;
    const hasSchema = !above?.isChecked && !isDisabled && (above ? !roll(2) : roll(3) > 0);
    const fieldTypes = isInteger ? ['number', 'number', 'coercedNumber'] : ['text', 'text', 'filledText'];
    const types = { field: format === 'date' ? ['date'] : fieldTypes, object: ['object', 'looseObject'] };
    const isChecked = hasSchema || above?.isChecked;
    const type = pick(types[kind] ?? ['array']);
    // While other issues stand, a coerced number that is nullable cannot be told from one that is needed.
    const unfit = kind !== 'field' ? 'default' : type === 'coercedNumber' && 'nullable';
    return {
      hasSchema,
      isChecked,
      isDisabled,
      omit: shape.omit && type !== 'coercedNumber',
      isAsync: shape.isAsync && !isChecked,
      vendor: above?.vendor ?? pick(VENDORS),
      type,
      leastItems: pick([0, 0, 1]),
      blank: above ? pick(BLANKS.filter((blank) => blank !== unfit)) : 'needed',
    };
  },
};

export function widen(plain, features, random, above = undefined) {
  const shape = { ...plain };
  if (above?.item) shape.omit = false;
  for (const feature of features) Object.assign(shape, FEATURES[feature](shape, random, above));
  if (shape.item) shape.item = widen(shape.item, features, random, shape);
  if (shape.children) shape.children = shape.children.map((child) => widen(child, features, random, shape));
  return shape;
}
