import type { Context, Format } from 'formgrove';
import type { Transform } from '../transforms';
import { applied, type Edit, type Layout, skipPunctuation, type Typed } from './Layout';
import { type Fit, fitFor, isMoment } from './meaning';
import { type Pattern, substanceOf } from './Pattern';

export interface MaskOptions {
  transform: Transform;
  unmask: boolean;
  /** Another rule says how much is enough. */
  allowsPart: boolean;
  format: Format | undefined;
  locale: string;
}

/** Edits a laid-out text: the characters after the edit move through the slots. */
function shift(pattern: Pattern, fit: Fit, { previous, start, end, inserted, key }: Edit): Typed | undefined {
  const middle = inserted && (start || key ? pattern.fit(inserted, start) : fit(inserted));
  if (middle === undefined) return undefined;
  const head = previous.slice(0, start) + middle;
  const rest = pattern.bare(previous.slice(end), end);
  // A literal that was typed stays. One that a deletion has left at the end goes.
  const value = middle && !rest ? head : pattern.fill(pattern.bare(head) + rest);
  return value === undefined ? undefined : { value, caret: Math.min(head.length, value.length) };
}

/** Lays out a whole text anew, or leaves it as it is for the person to mend. */
function refit(fit: Fit, typed: Typed): Typed {
  const value = fit(typed.value);
  if (value === undefined) return typed;
  let caret = value.length;
  for (let after = substanceOf(typed.value.slice(typed.caret)).length; after && caret;) {
    if (substanceOf(value[--caret]!)) after--;
  }
  return { value, caret };
}

export function maskLayout(pattern: Pattern, options: MaskOptions): Layout {
  const { transform, unmask, allowsPart, format, locale } = options;
  const fit = fitFor(pattern, format, locale);
  const isLaidOut = (text: string) => pattern.fit(text) === text;
  const transformed = (text: string) => {
    const bare = pattern.bare(text);
    const wanted = transform(bare);
    return wanted === bare ? text : (pattern.fill(wanted) ?? text);
  };
  const settle = (value: string) => {
    const text = fit(value);
    if (text === undefined) return value;
    return pattern.bare(text) && transformed(text);
  };
  // A format that reads dates or numbers needs the punctuation.
  const isBare = unmask && (!format || format === 'string');
  const form = pattern.parts.map((part) => (typeof part === 'string' ? part : '_')).join('');

  return {
    edit(given) {
      let typed;
      if (isLaidOut(given.previous)) {
        typed = shift(
          pattern,
          fit,
          skipPunctuation(given, (at) => pattern.isSlot(at)),
        );
        if (!typed && given.key === 'character') return undefined;
      }
      typed ??= refit(fit, applied(given));
      const value = isLaidOut(typed.value) ? transformed(typed.value) : typed.value;
      return { value, caret: Math.min(typed.caret, value.length) };
    },
    settle,
    show: (value) => value,
    props: {
      inputMode: pattern.parts.every((part) => typeof part === 'string' || !part.test('a'))
        ? 'numeric'
        : undefined,
      preFormat(value) {
        const text = settle(String(value));
        return isBare && isLaidOut(text) ? pattern.bare(text) : text;
      },
      validation(_: unknown, { raw }: Context) {
        const text = fit(String(raw));
        // The format has read this date or time, and its data does not depend on how it was written.
        if (text === undefined && isMoment(format)) return undefined;
        if (text === undefined)
          return { code: 'mask', message: 'Write this as {mask}.', params: { mask: form } };
        if (allowsPart || pattern.bare(text).length === pattern.size) return undefined;
        return { code: 'mask.incomplete', message: 'This is not complete.', params: { mask: form } };
      },
    },
  };
}
