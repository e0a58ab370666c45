import { precisionMessage, readAmount, toAscii } from '../core';
import { isBare, parseAmount, plain, respell, writeAmount } from './amount';
import { type Edit, type Layout, skipPunctuation, type Typed } from './Layout';
import type { Notation } from './notation';

// The field holds the number without the symbol, so that the currency can change under it. Nothing is
// refused, cut or rounded here: text that is not plainly a number stays as it was written, and the number format judges it.

export function currencyLayout(notation: Notation): Layout {
  const { prefix, suffix, decimal, group, precision, locale } = notation;
  const signOf = (value: string) => (value.startsWith('-') ? '-' : '');
  const ungrouped = (text: string) => (group ? text.replaceAll(group, '') : text);

  const isSeparator = (text: string) => text === group || /^[\s'’]$/.test(text);
  const getsSymbol = (value: string) => value !== signOf(value) && isBare(value);

  function show(value: string): string {
    const sign = signOf(value);
    return getsSymbol(value) ? sign + prefix + value.slice(sign.length) + suffix : value;
  }

  /** Tells the positions of a shown text that hold the value from those that hold our symbol. */
  function valueTest(shown: string): (at: number) => boolean {
    const sign = signOf(shown);
    const [from, to] = [sign.length + prefix.length, shown.length - suffix.length];
    const hasSymbol = show(sign + shown.slice(from, to)) === shown;
    return (at) => !hasSymbol || at < sign.length || (at >= from && at < to);
  }

  /** The outcome for a value and a position in it. */
  function outcome(value: string, position: number): Typed {
    const hasPrefix = getsSymbol(value) && position >= signOf(value).length;
    return { value, caret: position + (hasPrefix ? prefix.length : 0) };
  }

  /** Text that is pasted, or typed from left to right. Both go through here, so that they come out alike. */
  function enter(entered: string): Typed {
    const text = plain(entered, notation);
    const amount = parseAmount(text, notation);
    const value = amount ? writeAmount(amount, notation) : text;
    return { ...outcome(value, value.length), entered };
  }

  function edit(given: Edit, last: Typed | undefined): Typed {
    const { previous, key } = given;
    const isInValue = valueTest(previous);
    const part = (from: number, to?: number) =>
      previous
        .slice(from, to)
        .replace(/[^]/g, (character, at: number) => (isInValue(from + at) ? character : ''));
    // Separators may be moved only if they are ours. A typed one may have been meant as the decimal mark.
    const wasByHand = !!last?.isGroupedByHand && key === 'character';
    const isOurs = !!parseAmount(part(0), notation) && !wasByHand;
    const { start, end, inserted } = skipPunctuation(
      given,
      (at) => isInValue(at) && !(isOurs && previous[at] === group),
    );
    const loose = (text: string) => (isOurs && !isSeparator(inserted) ? ungrouped(text) : text);
    let [before, after] = [part(0, start), part(end)];
    if (inserted && !after) return enter(((start === end && last?.entered) || loose(before)) + inserted);

    if (inserted === decimal && after.startsWith(decimal)) after = after.slice(1);
    if (inserted && !before && signOf(after)) [before, after] = [inserted === '-' ? '' : '-', after.slice(1)];
    const middle = isSeparator(inserted) ? inserted : plain(toAscii(inserted), notation);
    const head = loose(before) + middle;
    const amount = parseAmount(head + loose(after), notation);
    const isGroupedByHand = !!head && (isSeparator(inserted) || wasByHand);
    if (!amount || isGroupedByHand)
      return { ...outcome(before + middle + after, (before + middle).length), isGroupedByHand };

    const value = writeAmount(amount, notation);
    let position = 0;
    for (let count = [...head].filter((one) => /[\d-]/.test(one) || one === decimal).length; count;) {
      if (value[position++] !== group) count--;
    }
    return outcome(value, position);
  }

  function settle(value: string): string {
    const text = plain(value, notation);
    // One with too many decimals is still grouped.
    const amount = /\d/.test(text) ? parseAmount(text, notation) : undefined;
    return respell(value, notation) ?? (amount ? writeAmount(amount, notation) : text);
  }

  function read(value: unknown): unknown {
    if (typeof value !== 'string') return value;
    const { text, failure } = readAmount(value, notation);
    if (!failure) return text;
    throw failure.params ? { ...failure, message: precisionMessage(precision) } : failure;
  }

  return {
    edit,
    settle,
    show,
    note: { money: notation },
    props: {
      format: 'number',
      locale,
      inputMode: precision ? 'decimal' : 'numeric',
      preFormat: read,
      // A database pads its decimals, as in "19.9000".
      inputFilter: (saved) =>
        typeof saved === 'string' && /^-?\d{1,99}\.\d{1,99}$/.test(saved)
          ? saved.replace(/\.?0+$/, '')
          : saved,
    },
  };
}
