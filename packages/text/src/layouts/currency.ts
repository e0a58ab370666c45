import { parseAmount, plain, writeAmount } from './amount';
import { type Edit, type Layout, skipPunctuation, type Typed } from './Layout';
import type { Notation } from './notation';

// The field holds the number without the symbol, so that the currency can change under it. Nothing is
// refused, cut or rounded here: text that is not plainly a number stays, and the number format judges it.

export function currencyLayout(notation: Notation): Layout {
  const { prefix, suffix, decimal, group, precision, locale } = notation;
  const signOf = (value: string) => (value.startsWith('-') ? '-' : '');
  const ungrouped = (text: string) => (group ? text.replaceAll(group, '') : text);

  function show(value: string): string {
    const sign = signOf(value);
    return value === sign ? value : sign + prefix + value.slice(sign.length) + suffix;
  }

  /** The outcome for a value and a position in it. */
  function outcome(value: string, position: number, isGroupedByHand = false): Typed {
    const hasPrefix = value !== signOf(value) && position >= signOf(value).length;
    return { value, caret: position + (hasPrefix ? prefix.length : 0), isGroupedByHand };
  }

  function edit(given: Edit, last: Typed | undefined): Typed {
    const { previous, key } = given;
    const sign = signOf(previous);
    const isInNumber = (at: number) =>
      at < sign.length || (at >= sign.length + prefix.length && at < previous.length - suffix.length);
    const part = (from: number, to?: number) =>
      previous
        .slice(from, to)
        .replace(/[^]/g, (character, at: number) => (isInNumber(from + at) ? character : ''));
    // Separators may be moved only if they are ours. A typed one may have been meant as the decimal mark.
    const isOurs = !!parseAmount(part(0), notation) && !(last?.isGroupedByHand && key === 'character');
    const { start, end, inserted } = skipPunctuation(
      given,
      (at) => isInNumber(at) && !(isOurs && previous[at] === group),
    );
    let [before, after] = [part(0, start), part(end)];
    if (inserted === decimal && after.startsWith(decimal)) after = after.slice(1);
    if (inserted && !before && signOf(after)) [before, after] = [inserted === '-' ? '' : '-', after.slice(1)];

    const isFinished = !key && !after;
    const asTyped = plain(before + inserted, notation, isFinished);
    const isSeparator = key === 'character' && (inserted === group || /[\s'’]/.test(inserted));
    const head = isOurs && !isSeparator ? plain(ungrouped(before) + inserted, notation, isFinished) : asTyped;
    const amount = parseAmount(head + (isOurs && !isSeparator ? ungrouped(after) : after), notation);
    const isByHand = !!asTyped && (isSeparator || (!!last?.isGroupedByHand && key === 'character'));
    if (!amount || isByHand) return outcome(asTyped + after, asTyped.length, isByHand);

    const value = writeAmount(amount, notation);
    let position = 0;
    for (let count = [...head].filter((one) => /[\d-]/.test(one) || one === decimal).length; count;) {
      if (value[position++] !== group) count--;
    }
    return outcome(value, position);
  }

  function settle(value: string): string {
    const text = plain(value, notation);
    const amount = parseAmount(text, notation);
    if (!amount || !/\d/.test(text)) return text;
    const whole = amount.whole.replace(/^0+/, '') || '0';
    const fraction = (amount.fraction ?? '').padEnd(precision, '0') || undefined;
    return writeAmount({ sign: amount.sign, whole, fraction }, notation);
  }

  function read(value: unknown): unknown {
    if (typeof value !== 'string') return value;
    const text = plain(value, notation);
    // The number format knows exponents, but they would hide decimals from the count below.
    if (/\de/i.test(text)) throw { code: 'format.number' };
    // Zeros count too: where cents have two digits, "1.000" was more likely meant as a thousand.
    const fraction = text.split(decimal)[1] ?? '';
    if (fraction.length <= precision || /\D/.test(fraction) || text.split(decimal).length > 2) return text;
    const message = precision ? 'Use at most {precision} decimals.' : 'Enter a whole amount.';
    throw { code: 'currency.precision', message, params: { precision } };
  }

  return {
    edit,
    settle,
    show,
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
