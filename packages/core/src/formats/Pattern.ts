// Masks. Only formgrove/text and formgrove/server bundle this.
import { toAscii } from './characters';

const SLOTS: Record<string, RegExp | undefined> = { 9: /\d/, A: /\p{L}/u, S: /[\p{L}\d]/u };

const groupsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The letters and digits of a text: what a mask may never drop. */
export const substanceOf = (text: string): string => groupsOf(text).join('');

/** One spelling for digits and signs, without the invisible marks that come with a copied phone number. */
export const tidy = (text: string): string =>
  toAscii(text.normalize())
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2014\u2212]/g, '-');

/** North America's country code, before a number that is written with it or dialled long-distance. */
const PLUS_ONE = /^(?:\(?\+ ?1[ .()-]*(?=\d)|1[ .(-]+(?=[2-9]))/;

/** A mask: slots that take one character each, and the literals between them. */
export class Pattern {
  readonly parts: (RegExp | string)[];
  readonly size: number;
  /** The mask with `_` for each slot. */
  readonly form: string;
  /** The mask with `9` for each digit's slot, `A` for the other slots, and `0` for each literal digit. */
  readonly shape: string;

  constructor(readonly mask: string) {
    this.parts = (mask.match(/\\?[^]/g) ?? []).map((part) => SLOTS[part] ?? part.at(-1)!);
    this.size = this.slotsFrom(0);
    this.form = this.parts.map((part) => (typeof part === 'string' ? part : '_')).join('');
    this.shape = this.parts
      .map((part) => (typeof part === 'string' ? part.replace(/\d/, '0') : part.test('a') ? 'A' : '9'))
      .join('');
  }

  isSlot(position: number): boolean {
    return typeof this.parts[position] === 'object';
  }

  /** Bounds the work that a paste can cause. */
  isFarTooLong(text: string): boolean {
    return text.length > this.parts.length + 100;
  }

  /** Whether each character of a text stands where the mask has a place for it. */
  isLaidOut(text: string): boolean {
    return (
      text.length <= this.parts.length &&
      text.split('').every((character, at) => {
        const part = this.parts[at]!;
        return typeof part === 'string' ? part === character : part.test(character);
      })
    );
  }

  /** The characters in the slots of a laid-out text that begins at `from`. */
  bare(text: string, from = 0): string {
    return text.replace(/[^]/g, (character, at: number) => (this.isSlot(from + at) ? character : ''));
  }

  /** Puts bare characters in the slots from a position on. Gives nothing if one has no place. */
  fill(bare: string, from = 0): string | undefined {
    let text = '';
    for (const character of bare.split('')) {
      text += this.literalsAt(from + text.length);
      if (!(this.parts[from + text.length] as RegExp | undefined)?.test(character)) return undefined;
      text += character;
    }
    const end = from + text.length;
    return bare && !this.slotsFrom(end) ? text + this.literalsAt(end) : text;
  }

  /** The literals at a position that a typed mark stands for: up to that mark, or else up to the next word. */
  literalsFor(mark: string, position: number): string {
    const literals = this.literalsAt(position).split(/[\p{L}\p{N}]/u)[0]!;
    return literals.slice(0, literals.indexOf(mark) + 1 || undefined);
  }

  /**
   * Lays out a text with any punctuation or none. Gives nothing if it would lose a letter, a digit, or a mark that
   * changes what the digits mean: a sign, the plus of a country code or a decimal mark.
   */
  fit(given: string): string | undefined {
    if (this.isFarTooLong(given)) return undefined;
    const whole = this.isLaidOut(given) ? given : tidy(given);
    let text = whole.trim();
    // One character for each slot is bare, even if the first looks like a literal, as under "+1 999".
    const filled = text.length === this.size && this.fill(text);
    if (filled) return filled;
    if (this.isLaidOut(whole))
      return this.bare(whole).length < this.size ? whole : this.fill(this.bare(whole));

    if (groupsOf(this.shape).join() === '999,999,9999' && !this.form.includes('+'))
      text = text.replace(PLUS_ONE, '');
    const sign = /^[ (]*([+-])/.exec(text)?.[1];
    if (sign && !this.literalsAt(0).includes(sign)) return undefined;
    const decimals = /^(\d+)[.,]\d+\D*$/.exec(text);
    if (decimals && this.isSlot(this.fill(decimals[1]!)?.length ?? -1)) return undefined;

    const laidOut = this.place(groupsOf(text), sign === '+');
    const mark = /[^\p{L}\p{N}]$/u.exec(whole)?.[0];
    return laidOut && mark ? laidOut + this.literalsFor(mark, laidOut.length) : laidOut;
  }

  /** A text may repeat the mask's own letters and digits, such as a country code, or it may leave them out. */
  private place(groups: string[], hasCountryCode: boolean): string | undefined {
    const substance = groups.join('');
    const repeated = this.fillAround(substance, hasCountryCode);
    const own = groupsOf(repeated ?? '');
    const isGroupedAlike = groups.length > 1 && groups.slice(0, -1).every((group) => own.includes(group));
    return hasCountryCode || isGroupedAlike ? repeated : (this.fill(substance) ?? repeated);
  }

  /** Like `fill`, but passes over each literal word or number that the text has too. */
  private fillAround(substance: string, needsFirst: boolean): string | undefined {
    let [rest, bare] = [substance, ''];
    for (let at = 0; rest;) {
      const literals = this.literalsAt(at);
      for (const [index, group] of groupsOf(literals).entries()) {
        const next = rest.slice(0, group.length).toLowerCase();
        // A word may be half typed.
        const isRepeated = /\d/.test(group) && bare ? group === next : group.toLowerCase().startsWith(next);
        if (isRepeated) rest = rest.slice(group.length);
        else if (needsFirst && !at && !index) return undefined;
      }
      at += literals.length + 1;
      bare += rest.slice(0, 1);
      rest = rest.slice(1);
    }
    // Text with nothing but the mask's own start is left in view.
    return bare || !substance ? this.fill(bare) : undefined;
  }

  private literalsAt(position: number): string {
    let end = position;
    while (typeof this.parts[end] === 'string') end++;
    return this.form.slice(position, end);
  }

  private slotsFrom(position: number): number {
    return this.parts.slice(position).filter((part) => typeof part === 'object').length;
  }
}
