import type { Context, Format } from 'formgrove';
import type { Pattern } from '../core';
import type { Transform } from '../transforms';
import type { Layout } from './Layout';
import { editMasked } from './maskEdits';
import { fitFor, isMoment } from './meaning';

export interface MaskOptions {
  transform: Transform;
  unmask: boolean;
  /** Another rule says how much is enough. */
  allowsPart: boolean;
  format: Format | undefined;
  locale: string;
}

export function maskLayout(pattern: Pattern, options: MaskOptions): Layout {
  const { transform, unmask, allowsPart, format, locale } = options;
  const fit = fitFor(pattern, format, locale);
  const { form } = pattern;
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

  return {
    edit(given, last) {
      const typed = editMasked({ pattern, fit, format }, given, last);
      if (!pattern.isLaidOut(typed.value)) return typed;
      let value = transformed(typed.value);
      // Under the mask 0999, the unfinished 012 would be read back as three digits for the slots.
      if (value.length === pattern.size && pattern.fill(value)) value = pattern.bare(value);
      return { ...typed, value, caret: Math.min(typed.caret, value.length) };
    },
    note: isBare ? { mask: pattern.mask } : undefined,
    settle,
    show: (value) => value,
    props: {
      inputMode: pattern.parts.every((part) => typeof part === 'string' || !part.test('a'))
        ? 'numeric'
        : undefined,
      preFormat(value) {
        const text = settle(String(value));
        return isBare && pattern.isLaidOut(text) ? pattern.bare(text) : text;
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
