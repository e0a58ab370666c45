import { isBlank } from '../schema/json';
import { type Branch, branchesOf, branchFor, choicesOf, kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';
import { type Note, noteIn, readNote } from './notes';
import { type Slot, startOf } from './slot';

/** The branches that a value can be switched between. */
export interface Fork {
  /** A saved value that none of the schema's branches can show has one more, at the end, which shows it as JSON. */
  readonly branches: readonly Branch[];
  readonly isMisfit: boolean;
  /** The branch of the saved value. */
  readonly home: number;
  readonly chosen: number;
  readonly note: Note;
}

/** It allows one value, so choosing it is all that there is to enter. */
export const isFixed = (shape: Shape): boolean => choicesOf(shape)?.length === 1;

/** The position that a switch has been set to, if it has. */
export function chosenIn(note: Note, count: number): number | undefined {
  const chosen = readNote(note);
  return !isBlank(chosen) && Number(chosen) < count ? Number(chosen) : undefined;
}

export function forkOf(slot: Slot): Fork | undefined {
  const { whole } = slot;
  // One input can show any saved value, if only as text.
  if (!/^(union|object|list)$/.test(kindOf(whole))) return undefined;
  const own = branchesOf(whole);
  const start = startOf(slot);
  const found = isBlank(start)
    ? Math.max(
        0,
        own.findIndex(({ shape }) => !isFixed(shape)),
      )
    : branchFor(own, start);
  const isMisfit = found < 0;
  if (!isMisfit && kindOf(whole) !== 'union') return undefined;
  const anything = whole.shapes.of([]);
  const branches = isMisfit ? [...own, { shape: anything, own: anything }] : own;
  const home = isMisfit ? own.length : found;
  const note = noteIn(slot.group, 'branch', slot.key);
  return { branches, isMisfit, home, chosen: chosenIn(note, branches.length) ?? home, note };
}

/** The slot as it is drawn: in the branch that is chosen. */
export function narrow(slot: Slot, fork: Pick<Fork, 'branches' | 'home' | 'chosen'> | undefined): Slot {
  const shape = fork ? fork.branches[fork.chosen]!.shape : slot.whole;
  // A new row of one input may stay blank, and is then left out.
  const isNeeded =
    slot.isNeeded || (slot.role === 'row' && /object|list|boolean|constant/.test(kindOf(shape)));
  const isChosen = !!fork && fork.chosen !== fork.home;
  return { ...slot, shape, isNeeded, isChosen, isForeign: slot.isForeign || isChosen };
}
