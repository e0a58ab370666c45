import type { Context } from 'formgrove';
import type { Transform } from '../transforms';
import { applied, type Edit, type Layout, skipPunctuation, type Typed } from './Layout';
import { type Pattern, substanceOf } from './Pattern';

export interface MaskOptions {
  transform: Transform;
  unmask: boolean;
  /** Another rule says how much is enough. */
  allowsPart: boolean;
}

/** Edits a laid-out text: the characters after the edit move through the slots. */
function shift(pattern: Pattern, { previous, start, end, inserted }: Edit): Typed | undefined {
  const middle = inserted && pattern.fit(inserted, start);
  if (middle === undefined) return undefined;
  const head = previous.slice(0, start) + middle;
  const rest = pattern.bare(previous.slice(end), end);
  // A literal that was typed stays. One that a deletion has left at the end goes.
  const value = middle && !rest ? head : pattern.fill(pattern.bare(head) + rest);
  return value === undefined ? undefined : { value, caret: Math.min(head.length, value.length) };
}

/** Lays out a whole text anew, or leaves it as it is for the person to mend. */
function refit(pattern: Pattern, typed: Typed): Typed {
  const value = pattern.fit(typed.value);
  if (value === undefined) return typed;
  let caret = value.length;
  for (let after = substanceOf(typed.value.slice(typed.caret)).length; after && caret;) {
    if (substanceOf(value[--caret]!)) after--;
  }
  return { value, caret };
}

export function maskLayout(pattern: Pattern, { transform, unmask, allowsPart }: MaskOptions): Layout {
  const isLaidOut = (text: string) => pattern.fit(text) === text;
  const transformed = (text: string) => {
    const bare = pattern.bare(text);
    const wanted = transform(bare);
    return wanted === bare ? text : (pattern.fill(wanted) ?? text);
  };
  const settle = (value: string) => {
    const text = pattern.fit(value);
    if (text === undefined) return value;
    return pattern.bare(text) && transformed(text);
  };
  const form = pattern.parts.map((part) => (typeof part === 'string' ? part : '_')).join('');

  return {
    edit(given) {
      let typed;
      if (isLaidOut(given.previous)) {
        typed = shift(
          pattern,
          skipPunctuation(given, (at) => pattern.isSlot(at)),
        );
        if (!typed && given.key === 'character') return undefined;
      }
      typed ??= refit(pattern, applied(given));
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
        return unmask && isLaidOut(text) ? pattern.bare(text) : text;
      },
      validation(_: unknown, { raw }: Context) {
        const text = pattern.fit(String(raw));
        if (text === undefined)
          return { code: 'mask', message: 'Write this as {mask}.', params: { mask: form } };
        if (allowsPart || pattern.bare(text).length === pattern.size) return undefined;
        return { code: 'mask.incomplete', message: 'This is not complete.', params: { mask: form } };
      },
    },
  };
}
