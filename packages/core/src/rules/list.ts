import type { Failure, Props } from '../props';
import { Bag } from '../values';

function hasDuplicates(items: readonly unknown[]): boolean {
  const seen = new Bag<true>();
  return items.some((item) => seen.take(item) ?? seen.add(item, true));
}

export function checkList(items: readonly unknown[], props: Props, failures: Failure[]): void {
  const { minItems, maxItems } = props;
  if (minItems != null && items.length < minItems)
    failures.push({ code: 'minItems', params: { min: minItems } });
  if (maxItems != null && items.length > maxItems)
    failures.push({ code: 'maxItems', params: { max: maxItems } });
  if (props.uniqueItems && hasDuplicates(items)) failures.push({ code: 'uniqueItems' });
}
