import { misuse } from '../core';

export function compiles(pattern: string, flags: string): boolean {
  try {
    return !!new RegExp(pattern, flags);
  } catch {
    return false;
  }
}

/** An escape, a class, a quantifier in braces, or a bracket that stands alone. */
const TOKEN = /\\[pP]\{[^}]*\}|\\k<[^>]*>|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/g;

const byCode = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The escapes that Unicode mode knows stay. Any other stands for its character. */
const mendEscape = (escape: string) =>
  /^\\[\dbBcdDfknpPrsStuvwWx]/.test(escape) ? escape : byCode(escape[1]!);

function mendToken(token: string): string {
  if (token.startsWith('\\')) return mendEscape(token);
  if (token.length === 1) return byCode(token);
  // Beside a set such as \w, a hyphen makes no range.
  return token.replace(/-(?=\\[dsw])|(\\[dsw])-|\\[^]/gi, (part, set = '') =>
    set || part === '-' ? `${set}\\-` : mendEscape(part),
  );
}

/**
 * The validator reads patterns in Unicode mode, as the specification asks. That mode refuses habits such as `\-`,
 * `\_` and `[\w-.]`, which many schemas have, so those are written in its own terms.
 */
export function unicodePattern(pattern: string): string {
  if (compiles(pattern, 'u')) return pattern;
  const mended = pattern.replace(TOKEN, mendToken);
  if (compiles(mended, 'u')) return mended;
  throw misuse(`AutoForm's schema has the pattern "${pattern}", which is no regular expression. Correct it.`);
}
