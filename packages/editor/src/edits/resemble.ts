// Telling one's own save in a record, when no answer has said what the server made of it.
import { holdsSame, idOf, isEqual, isHollow, isObject, isPlain, readKey } from '../core';

type Test = (saved: unknown, sent: unknown) => boolean;

/** A database may hand a decimal back as text. */
const numberIn = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)) ? +value : NaN;

/** Without what servers tidy: case, spaces, and the brackets and dashes of a phone number. */
const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s()]|(?<=\S\s*)-/g, '');

const isTidied: Test = (saved, sent) => {
  if (typeof saved === 'string' && typeof sent === 'string') return fold(saved) === fold(sent);
  const [kept, given] = [numberIn(saved), numberIn(sent)];
  const isInCents = Number(kept.toFixed(2)) === kept;
  return kept === given || (isInCents && Math.abs(kept - given) < 0.005001) || isEqual(saved, sent);
};

const contentKeys = (item: object) => Object.keys(item).filter((key) => key !== 'id' && key !== '_id');

/** Whether a saved value has all that was sent, just as it was. It may have more, such as ids. */
export const holdsAll: Test = (saved, sent) => {
  if (Array.isArray(sent) && Array.isArray(saved))
    return sent.length === saved.length && sent.every((item, index) => holdsAll(saved[index], item));
  if (!isPlain(sent) || !isPlain(saved)) return holdsSame(saved, sent);
  return contentKeys(sent).every((key) => holdsAll(readKey(saved, key), sent[key]));
};

/** Whether a saved value could be what a server made of one that was sent. It may also fill in blanks and drop keys. */
export const resembles: Test = (saved, sent) => {
  if (isHollow(sent) || isHollow(saved)) return isHollow(sent) && isHollow(saved);
  if (Array.isArray(sent) && Array.isArray(saved))
    return (
      sent.length === saved.length && sent.every((item) => saved.some((other) => resembles(other, item)))
    );
  if (!isPlain(sent) || !isPlain(saved)) return isTidied(saved, sent);
  const shared = contentKeys(sent).filter((key) => !isHollow(sent[key]) && readKey(saved, key) !== undefined);
  return shared.length > 0 && shared.every((key) => resembles(saved[key], sent[key]));
};

const hasSameId: Test = (saved, sent) => idOf(sent) !== undefined && isEqual(idOf(saved), idOf(sent));

const hasContent = (item: unknown): boolean =>
  isPlain(item) ? contentKeys(item).some((key) => !isHollow(item[key])) : !isHollow(item);

const TESTS: Test[] = [
  hasSameId,
  (saved, sent) => hasContent(sent) && holdsAll(saved, sent),
  (saved, sent) => hasContent(sent) && resembles(saved, sent),
];

/** Finds for rows, each known in some versions, the items that they have become. It takes those out of `items`. */
export function pairUp<Row, Key>(
  rows: Map<Row, readonly unknown[]>,
  items: Map<Key, unknown>,
): Map<Row, Key> {
  const pairs = new Map<Row, Key>();
  for (const test of TESTS) {
    for (const [row, versions] of rows) {
      if (pairs.has(row)) continue;
      for (const [key, item] of items) {
        if (!versions.some((version) => test(item, version))) continue;
        pairs.set(row, key);
        items.delete(key);
        break;
      }
    }
  }
  return pairs;
}

/**
 * What a field's new pristine value is to the versions that were sent for it: the text that it has now, an older
 * one, or neither. Where that cannot be told it counts as older, since saving a text again loses nothing.
 */
export function fateOf(
  saved: unknown,
  versions: readonly { data: unknown; isCurrent?: boolean }[],
): 'current' | 'older' | undefined {
  const exact = versions.filter(({ data }) => holdsSame(saved, data));
  if (exact.length) return exact.some(({ isCurrent }) => isCurrent) ? 'current' : 'older';
  const alike = versions.filter(({ data }) => resembles(saved, data));
  if (!alike.length) return undefined;
  return !isObject(saved) && alike.every(({ isCurrent }) => isCurrent) ? 'current' : 'older';
}
