import type { IAtom, IComputedValue } from 'mobx';
import { computed } from './lenient';
import { newAtom, signal } from './signal';

type Nested<T> = readonly (T | Nested<T>)[];

export interface Member<T> {
  readonly flags: number;
  readonly snapshot: T | Nested<T>;
  /** The sum that it is counted in. */
  sum: Sum<T> | undefined;
}

const WIDTH = 32;

/**
 * Sums up its members in a tree of computed values, each over at most 32 of them. A change rechecks one branch
 * whatever their number, and unlike a counter the sum is right in the middle of an action.
 */
export class Sum<T> implements Member<T> {
  sum: Sum<T> | undefined;

  readonly #members: Member<T>[] = [];
  #height: number;
  #atom: IAtom | undefined;
  #flags: IComputedValue<number> | undefined;
  #snapshot: IComputedValue<Nested<T>> | undefined;

  constructor(height = 0) {
    this.#height = height;
  }

  /** The members' flags, or-ed. */
  get flags(): number {
    this.#flags ??= computed(() => this.#observeMembers().reduce((all, member) => all | member.flags, 0));
    return this.#flags.get();
  }

  get snapshot(): Nested<T> {
    return (this.#snapshot ??= computed(() => this.#observeMembers().map((member) => member.snapshot))).get();
  }

  add(member: Member<T>): void {
    if (this.#append(member)) return;
    const full = new Sum<T>(this.#height++);
    this.#members.splice(0).forEach((moved) => full.#hold(moved));
    this.#hold(full);
    this.#append(member);
  }

  remove(member: Member<T>): void {
    this.#members.splice(this.#members.indexOf(member), 1);
    member.sum = undefined;
    signal(this.#atom);
    if (!this.#members.length) this.sum?.remove(this);
  }

  /** Adds at the end, so that the members keep their order. False if there is no room. */
  #append(member: Member<T>): boolean {
    const last = this.#height ? (this.#members.at(-1) as Sum<T> | undefined) : undefined;
    if (last && last.#append(member)) return true;
    if (this.#members.length === WIDTH) return false;
    const branch = this.#height ? new Sum<T>(this.#height - 1) : undefined;
    if (branch) branch.#append(member);
    this.#hold(branch ?? member);
    return true;
  }

  #hold(member: Member<T>): void {
    this.#members.push(member);
    member.sum = this;
    signal(this.#atom);
  }

  #observeMembers(): Member<T>[] {
    (this.#atom ??= newAtom()).reportObserved();
    return this.#members;
  }
}
