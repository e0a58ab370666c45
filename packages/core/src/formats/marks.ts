/** How numbers are punctuated. */
export interface Marks {
  decimal: string;
  /**
   * The thousands separator, besides the space and the apostrophe, which cannot be taken for a decimal mark.
   * A machine has none, and is never read as a foreigner.
   */
  group: string;
  /** Above the thousands it groups in twos: 12,34,567. */
  pairs?: boolean;
}

const THREES = /^(?:\d*|[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*)$/;
const PAIRS = /^[1-9]\d?(\D)(?:\d\d\1)+\d{3}$/;

/** A tab or a line break parts the cells of a spreadsheet, and a run of spaces the columns of a report. */
export const holdsSeveral = (text: string): boolean =>
  text
    .split(/\p{Nd}+/u)
    .slice(1, -1)
    .some((gap) => /[\t-\r\u2028\u2029]|\s\s/.test(gap));

/** Whether a number's one mark would do for thousands as well as for decimals. */
export const couldBeThousands = (body: string): boolean => /^[1-9]\d{0,2}[.,]\d{3}$/.test(body);

/**
 * The digits before and after the decimal mark of a number with no sign. Another country's marks are read if the
 * text itself shows which is which, as 1.234,56 does. Gives nothing for marks that are misplaced or in doubt.
 */
export function splitNumber(
  body: string,
  { decimal, group, pairs }: Marks,
): [whole: string, fraction: string] | undefined {
  const other = decimal === '.' ? ',' : '.';
  for (const mark of group ? [decimal, other] : [decimal]) {
    const [whole = '', fraction = '', extra] = body.split(mark);
    const separator = /[^\d ']/.exec(whole)?.[0] ?? group;
    const isOwn = mark === decimal && separator === group;
    if (extra !== undefined || /\D/.test(fraction)) continue;
    if (!THREES.test(whole) && !(isOwn && pairs && PAIRS.test(whole))) continue;
    // The locale's thousands separator alone, as in 1,5, may have lost or gained a digit.
    const isInDoubt = !group || couldBeThousands(body) || (mark === group && !/\D/.test(whole));
    if (isOwn || !isInDoubt) return [whole.replace(/\D/g, ''), fraction];
  }
  return undefined;
}
