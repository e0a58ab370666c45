import { computed, type IAtom, type IComputedValue } from 'mobx';
import type { Capture } from '../data/capture';
import { newAtom, signal } from './signal';

/** Captures in the nesting of the tallies that hold them. */
export type Parts = readonly (Capture | Parts)[];

export interface Member {
  readonly flags: number;
  readonly part: Capture | Parts;
  tally: Tally | undefined;
}

const WIDTH = 32;

/**
 * Sums up a group's children in a tree of computed values, each over at most 32 members. An edit rechecks
 * one branch whatever the group's size, and unlike a counter the sum is right in the middle of an action.
 */
export class Tally implements Member {
  tally: Tally | undefined;
  private members: Member[] = [];
  private atom: IAtom | undefined;
  private sum: IComputedValue<number> | undefined;
  private parts: IComputedValue<Parts> | undefined;

  constructor(private height = 0) {}

  /** The members' flags, or-ed. */
  get flags(): number {
    return (this.sum ??= computed(this.addUp, { context: this })).get();
  }

  get part(): Parts {
    return (this.parts ??= computed(() => this.observeMembers().map((member) => member.part))).get();
  }

  add(member: Member): void {
    if (this.append(member)) return;
    const full = new Tally(this.height++);
    this.members.splice(0).forEach((moved) => full.hold(moved));
    this.hold(full);
    this.append(member);
  }

  remove(member: Member): void {
    this.members.splice(this.members.indexOf(member), 1);
    member.tally = undefined;
    signal(this.atom);
    if (!this.members.length) this.tally?.remove(this);
  }

  /** Adds at the end, so that the members keep their order. False if there is no room. */
  private append(member: Member): boolean {
    if (this.height && (this.members.at(-1) as Tally | undefined)?.append(member)) return true;
    if (this.members.length === WIDTH) return false;
    const branch = this.height ? new Tally(this.height - 1) : undefined;
    branch?.append(member);
    this.hold(branch ?? member);
    return true;
  }

  private hold(member: Member): void {
    this.members.push(member);
    member.tally = this;
    signal(this.atom);
  }

  private observeMembers(): Member[] {
    (this.atom ??= newAtom()).reportObserved();
    return this.members;
  }

  private addUp(): number {
    let flags = 0;
    for (const member of this.observeMembers()) flags |= member.flags;
    return flags;
  }
}
