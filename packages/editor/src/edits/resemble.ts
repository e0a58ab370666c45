// Telling one's own save in a record, when no answer has said what the server made of it.
import {
  type Dictionary,
  holdsSame,
  idOf,
  isContainer,
  isEqual,
  isHollow,
  isObject,
  isPlain,
  readKey,
} from '../core';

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

const filledKeys = (item: Dictionary) => contentKeys(item).filter((key) => !isHollow(item[key]));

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
  const shared = filledKeys(sent).filter((key) => readKey(saved, key) !== undefined);
  // Two rows that have just a default in common, and each something else, are two rows.
  const isMostOf = (item: Dictionary) => shared.length * 2 > filledKeys(item).length;
  return (isMostOf(sent) || isMostOf(saved)) && shared.every((key) => resembles(saved[key], sent[key]));
};

const hasSameId: Test = (saved, sent) => idOf(sent) !== undefined && isEqual(idOf(saved), idOf(sent));

const keepsKeys: Test = (saved, sent) =>
  !isPlain(sent) || filledKeys(sent).every((key) => readKey(saved, key) !== undefined);

/** How many values an item holds, ids aside. */
export function sizeOf(item: unknown): number {
  if (!isContainer(item)) return isHollow(item) ? 0 : 1;
  return contentKeys(item).reduce((size, key) => size + sizeOf(item[key]), 0);
}

/** Finds for rows, each known in some versions, the items that they have become. It takes those out of `items`. */
export function pairUp<Row, Key>(
  rows: Map<Row, readonly unknown[]>,
  items: Map<Key, unknown>,
): Map<Row, Key> {
  const pairs = new Map<Row, Key>();
  const versions = [...rows].flatMap(([row, all]) => all.map((version) => ({ row, version })));
  const pairBy = (test: Test, seekers: typeof versions) => {
    for (const { row, version } of seekers) {
      for (const [key, item] of pairs.has(row) ? [] : items) {
        if (!test(item, version)) continue;
        pairs.set(row, key);
        items.delete(key);
        break;
      }
    }
  };
  pairBy(
    hasSameId,
    versions.filter(({ version }) => idOf(version) !== undefined),
  );
  // A row that holds little, such as only a default, resembles many. It chooses last.
  const fullestFirst = versions
    .map((seeker) => ({ ...seeker, size: pairs.has(seeker.row) ? 0 : sizeOf(seeker.version) }))
    .filter(({ size }) => size)
    .sort((a, b) => b.size - a.size);
  pairBy((saved, sent) => holdsAll(saved, sent) && sizeOf(saved) === sizeOf(sent), fullestFirst);
  pairBy((saved, sent) => keepsKeys(saved, sent) && resembles(saved, sent), fullestFirst);
  pairBy(resembles, fullestFirst);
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
