import type { AnyOptions } from '../options';
import { isEqual } from '../values/equal';
import { isObject, isPlain, MAX_DEPTH } from '../values/kinds';
import type { Failure } from './failure';

/** Equal values have the same outline, so only those that share one need comparing. */
function outlineOf(value: unknown, depth = 0): string {
  if (depth > MAX_DEPTH) return '';
  if (Array.isArray(value)) return value.map((item) => outlineOf(item, depth + 1)).join();
  if (!isPlain(value)) return isObject(value) ? '' : String(value ?? '');
  return Object.keys(value)
    .sort()
    .map((key) => outlineOf(value[key], depth + 1))
    .join('');
}

function hasDuplicates(items: readonly unknown[]): boolean {
  const seen = new Map<string, unknown[]>();
  return items.some((item) => {
    const outline = outlineOf(item);
    const alike = seen.get(outline) ?? [];
    seen.set(outline, [...alike, item]);
    return alike.some((other) => isEqual(item, other));
  });
}

export function checkList(items: readonly unknown[], props: AnyOptions, failures: Failure[]): void {
  const { minItems, maxItems } = props;
  if (minItems != null && items.length < minItems)
    failures.push({ code: 'minItems', params: { min: minItems } });
  if (maxItems != null && items.length > maxItems)
    failures.push({ code: 'maxItems', params: { max: maxItems } });
  if (props.uniqueItems && hasDuplicates(items)) failures.push({ code: 'uniqueItems' });
}
