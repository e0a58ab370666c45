import type { Validator } from 'formgrove/core';

/** A set of characters is a string that lists them, or a RegExp that is tested on each. */
export interface CharactersOptions {
  /** Allows only these; with `ascii`, these as well. */
  include?: string | RegExp;
  /** Refuses these, even if they are included. */
  exclude?: string | RegExp;
  /** Allows only printable ASCII, tabs and line breaks. */
  ascii?: boolean;
}

const ASCII = /[ -~\t\r\n]/;
const MAX_LISTED = 8;

function matcher(set: string | RegExp = ''): (character: string) => boolean {
  // Unlike `test`, `search` carries no `lastIndex` over.
  if (typeof set !== 'string') return (character) => character.search(set) >= 0;
  const listed = new Set(set);
  return (character) => listed.has(character);
}

/** Names a character that cannot be seen on its own. */
function nameOf(character: string): string {
  if (character === ' ') return 'space';
  if (!/[\p{C}\p{Z}\p{M}]/u.test(character)) return character;
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/**
 * Limits the characters of a text, and reports those it found that are not allowed.
 *
 * @example
 * <Input name="reference" validation={characters({ ascii: true, exclude: '<>' })} />
 */
export function characters(
  { include, exclude, ascii }: CharactersOptions,
  message = 'These characters are not allowed: {characters}',
): Validator<unknown> {
  const [isIncluded, isExcluded] = [matcher(include), matcher(exclude)];
  const isAllowed = (character: string) =>
    !isExcluded(character) &&
    (isIncluded(character) || (ascii ? ASCII.test(character) : include === undefined));
  return (data) => {
    const found = [...new Set([data].flat().join(''))].filter((character) => !isAllowed(character));
    if (!found.length) return undefined;
    const listed = found.slice(0, MAX_LISTED).map(nameOf).join(' ') + (found.length > MAX_LISTED ? ' …' : '');
    // @error characters The text has characters that `characters` does not allow.
    return { code: 'characters', message, params: { characters: listed, found } };
  };
}
