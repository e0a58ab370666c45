import type { Format } from 'formgrove';

// A mask moves punctuation freely. In a date or a number, that would change what the digits mean.

/** Prepares a text for a mask. Gives nothing if the mask would make another value of it. */
export type Respell = (text: string) => string | undefined;

/** Puts a machine's date in the order in which the locale will read it back. */
function inLocalOrder(text: string, locale: string): string {
  return text.replace(/^\d{4}-\d\d-\d\d/, (iso) => {
    const [year, month, day] = iso.split('-');
    const format = new Intl.DateTimeFormat(locale);
    const gap = format.resolvedOptions().calendar === 'buddhist' ? 543 : 0;
    const digits: Record<string, string | undefined> = {
      year: gap ? String(Number(year) + gap) : year,
      month,
      day,
    };
    return format
      .formatToParts(0)
      .flatMap(({ type }) => digits[type] ?? [])
      .join('/');
  });
}

export function respellerFor(
  mask: string,
  format: Format | undefined,
  locale: string | undefined,
): Respell | undefined {
  if (format === 'number' || format === 'integer') {
    return (text) => (!/[-.,]/.test(text) || mask.startsWith(text.replace(/\d/g, '9')) ? text : undefined);
  }
  const startsWithYear = /^[^9]*9999/.test(mask);
  if (!format?.startsWith('date') || startsWithYear) return undefined;
  return (text) => inLocalOrder(text, locale || 'en-US');
}
