import type { IAtom } from 'mobx';
import { haveSameNames, type Row } from '../data';
import { newAtom, signal } from '../reactive';
import { misuse, NONE, quote } from '../values';

export const ROW_NAME = /^row-(\d+)$/;

/** How far past its end a name such as `a[9]` may stretch a list. */
const MAX_GAP = 10_000;

/** The rows of one list: their names, their order and their positions. It knows none of their nodes. */
export class Rows {
  /** Read with no observer hearing of it. */
  current: readonly Row[] = NONE;
  /** What `reset` brings back. */
  pristine: readonly Row[] = NONE;
  /** The rows in the data that was last submitted, which server errors count. */
  sent: readonly Row[] | undefined;

  readonly #positions = new Map<string, number>();
  /** The rows past the end that a name such as `a[3]` has asked for, by position. They join when one mounts. */
  readonly #claims = new Map<number, Row>();
  #atom: IAtom | undefined;
  #names: readonly string[] | undefined;
  #nextName = 0;
  readonly #list: { readonly path: string };

  constructor(list: { readonly path: string }) {
    this.#list = list;
  }

  observe(): readonly Row[] {
    (this.#atom ??= newAtom()).reportObserved();
    return this.current;
  }

  get names(): readonly string[] {
    const rows = this.observe();
    return (this.#names ??= Object.freeze(rows.map((row) => row.name)));
  }

  create(start: unknown): Row {
    return { name: `row-${this.#nextName++}`, start, isAdded: true };
  }

  /** Whether a row of this list has ever had the name. */
  hasIssued(name: string): boolean {
    return Number(ROW_NAME.exec(name)?.[1]) < this.#nextName;
  }

  /** Gives -1 for a name that is not among the current rows. */
  positionOf(name: string): number {
    return this.#positions.get(name) ?? -1;
  }

  /** Like `positionOf`, for a name that a programmer gives: one that no row has ever had is a mistake. */
  find(name: string): number {
    if (this.hasIssued(name)) return this.positionOf(name);
    throw misuse(
      `${quote(this.#list.path)} is a list with no row named "${name}". Use one of its names, or <ObjectOf> for an object.`,
    );
  }

  checkIndex(index: number): number {
    if (Number.isInteger(index)) return Math.max(index, 0);
    throw misuse(`A position in ${quote(this.#list.path)} must be a whole number, not ${index}.`);
  }

  claim(position: number): Row {
    if (position > this.current.length + MAX_GAP) {
      throw misuse(
        `${quote(this.#list.path)} is a list, and has no position ${position}. For an object key, write .${position}.`,
      );
    }
    if (!this.#claims.has(position))
      this.#claims.set(position, { ...this.create(undefined), isPinned: true });
    return this.#claims.get(position)!;
  }

  claimOf(name: string): number | undefined {
    for (const [position, row] of this.#claims) if (row.name === name) return position;
    return undefined;
  }

  /** The current rows, extended up to the claimed row of a name; `undefined` if there is nothing to add. */
  redeem(name: string): Row[] | undefined {
    const position = this.claimOf(name);
    if (position === undefined || position < this.current.length) return undefined;
    const rows = [...this.current];
    while (rows.length <= position) {
      rows.push(this.claim(rows.length));
      this.#claims.delete(rows.length - 1);
    }
    return rows;
  }

  /** Returns the names that have come or gone. Only the rows after the first difference cost anything. */
  set(rows: readonly Row[]): string[] {
    const before = this.current;
    let first = 0;
    while (first < rows.length && rows[first]!.name === before[first]?.name) first++;
    const changed: string[] = [];
    for (let at = first; at < rows.length; at++) {
      const { name } = rows[at]!;
      if (!this.#positions.has(name)) changed.push(name);
      this.#positions.set(name, at);
    }
    for (let at = first; at < before.length; at++) {
      const { name } = before[at]!;
      if (rows[this.positionOf(name)]?.name !== name && this.#positions.delete(name)) changed.push(name);
    }
    if (first < Math.max(rows.length, before.length)) this.#names = undefined;
    // Rows in their pristine order are always that very list, which makes the common case one comparison.
    this.current = haveSameNames(rows, this.pristine) ? this.pristine : rows;
    signal(this.#atom);
    return changed;
  }
}
