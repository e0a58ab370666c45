// Which of a schema's objects a post is for, and which rows it has.
import type { Guard } from './limits';
import { notedData, type Posted, rowsOf } from './postedTree';
import { itemShape, propertyShape, type Shape } from './shape';

/** Of a union's objects, those whose tag fits the post. */
export function chooseObjects(objects: Shape, { children }: Posted): Shape {
  if (objects.length < 2) return objects;
  const fitting = objects.filter(({ properties = {}, required, resolve }) =>
    Object.entries(properties).every(([key, property]) => {
      const shape = resolve(property);
      if (!shape.every((variant) => 'const' in variant)) return true;
      const child = children?.get(key);
      const noted = child && notedData(child);
      if (noted !== undefined && shape.some((tag) => tag.const === noted)) return true;
      const text = child?.values?.[0];
      if (!text && !required?.includes(key)) return true;
      const asCheckbox = text === 'on' ? 'true' : (text ?? (noted === undefined ? 'false' : ''));
      return shape.some((tag) => String(tag.const) === (typeof tag.const === 'boolean' ? asCheckbox : text));
    }),
  );
  return fitting.length ? fitting : objects;
}

/** Whether a row can be there and post nothing: it is a checkbox, or all that it needs is checkboxes. */
function isAllBoxes(shape: Shape, depth = 0): boolean {
  return (
    shape.length > 0 &&
    shape.every((variant) => {
      if (variant.type === 'boolean') return true;
      const { type, required = [] } = variant;
      const areBoxes = (key: string) => isAllBoxes(propertyShape([variant], key), depth + 1);
      return type === 'object' && depth < 4 && required.length > 0 && required.every(areBoxes);
    })
  );
}

/**
 * A list's rows. The first `fixed` of them are a tuple's items, which stay at their indices, posted or not. Among
 * rows of checkboxes, a gap is a row that has none ticked.
 */
export function rowsFor(node: Posted, lists: Shape, guard: Guard): { rows: Posted[]; fixed: number } {
  const { children } = node;
  const size = Math.max(0, ...lists.map(({ prefixItems }) => prefixItems?.length ?? 0));
  const hasGaps = !size && children && isAllBoxes(itemShape(lists, 0));
  if (!children || !(size || hasGaps)) return { rows: rowsOf(node), fixed: size };

  const length = size || [...children.keys()].reduce((most, key) => Math.max(most, Number(key) + 1), 0);
  if (hasGaps) guard.addFilled(10 * (length - children.size));
  const rest = rowsOf({ children: new Map([...children].filter(([key]) => Number(key) >= length)) });
  const rows = Array.from({ length }, (_, index) => children.get(String(index)) ?? UNPOSTED);
  return { rows: rows.concat(rest), fixed: size };
}

/** A row that the post has no name for. */
export const UNPOSTED: Posted = {};
