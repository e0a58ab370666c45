import { maskitoTransform } from '@maskito/core';
import { toAscii } from './characters';

const SLOTS: Record<string, RegExp | undefined> = { 9: /\d/, A: /\p{L}/u, S: /[\p{L}\d]/u };

const PUNCTUATION = /[^\p{L}\p{N}]/gu;

/** The letters and digits of a text: what a mask may never drop. */
export const substanceOf = (text: string): string => text.replace(PUNCTUATION, '');

function holdsInOrder(text: string, characters: string): boolean {
  let at = -1;
  return [...characters].every((character) => (at = text.indexOf(character, at + 1)) >= 0);
}

/** A mask: slots that take one character each, and the literals between them. */
export class Pattern {
  readonly parts: (RegExp | string)[];
  readonly size: number;

  constructor(mask: string) {
    this.parts = (mask.match(/\\?[^]/g) ?? []).map((part) => SLOTS[part] ?? part.at(-1)!);
    this.size = this.slotsFrom(0);
  }

  isSlot(position: number): boolean {
    return typeof this.parts[position] === 'object';
  }

  /** Bounds the work that a paste can cause. */
  isFarTooLong(text: string): boolean {
    return text.length > this.parts.length + 100;
  }

  /** The characters in the slots of a laid-out text that begins at `from`. */
  bare(text: string, from = 0): string {
    return text.replace(/[^]/g, (character, at: number) => (this.isSlot(from + at) ? character : ''));
  }

  /** Puts bare characters in the slots from a position on. Gives nothing if one has no place. */
  fill(bare: string, from = 0): string | undefined {
    let text = '';
    for (const character of bare) {
      let part;
      while (typeof (part = this.parts[from + text.length]) === 'string') text += part;
      if (!part?.test(character)) return undefined;
      text += character;
    }
    const end = from + text.length;
    return bare && !this.slotsFrom(end) ? text + this.parts.slice(end).join('') : text;
  }

  /** Lays out a text with any punctuation or none. Gives nothing if a letter or a digit would be lost. */
  fit(given: string, from = 0): string | undefined {
    if (this.isFarTooLong(given)) return undefined;
    const text = toAscii(given.normalize()).trim() || given;
    // One character for each slot is bare, even if the first looks like a literal, as under "+1 999".
    const filled = text.length === this.slotsFrom(from) && this.fill(text, from);
    if (filled) return filled;
    const fitted = maskitoTransform(text, { mask: this.parts.slice(from) });
    const substance = substanceOf(text);
    // Literals that Maskito has supplied must not stand in for characters that it has dropped.
    const isCut =
      !!substance &&
      maskitoTransform(text, { mask: [...this.parts.slice(from), /[\p{L}\p{N}]/u] }).length >
        this.parts.length - from;
    return !isCut && holdsInOrder(fitted, substance) ? fitted : undefined;
  }

  private slotsFrom(position: number): number {
    return this.parts.slice(position).filter((part) => typeof part === 'object').length;
  }
}
