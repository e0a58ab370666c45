// What an object and a list both need before they draw what is in them.
import { useMemo } from 'react';
import { computed } from '../core';
import { nameOf, type Slot } from '../model/slot';
import { isBlank } from '../schema/json';
import type { Drawn, Place } from './context';

/** It is absent and holds its own kind, so drawing it would never end. */
export const recurs = ({ slot: { shape, role, isNeeded, isChosen }, around, start }: Drawn): boolean =>
  role !== 'row' &&
  role !== 'entry' &&
  !isChosen &&
  isBlank(start) &&
  around.includes(isNeeded ? shape : (shape.origin ?? shape));

/** The place of what is inside a group. `outputOf` is what the group submits for the data of its children. */
export function useInside(
  { slot, start, around: outer, isInData: isOuterInData }: Drawn,
  outputOf: (slot: Slot, data: never) => unknown,
): Omit<Place, 'path'> {
  const around = useMemo(() => [...outer, slot.shape, slot.shape.origin], [outer, slot.shape]);
  const mustBeThere = slot.isNeeded && !slot.whole.allowsNull && start !== null && start !== '';
  // One answer for all of its fields, so that a keystroke reruns their rules only when it changes.
  const isInData = useMemo(() => {
    const answer = computed(
      () =>
        (mustBeThere && isOuterInData()) ||
        !isBlank(outputOf({ ...slot, isNeeded: false }, (slot.group.get(nameOf(slot)) ?? {}) as never)),
    );
    return () => answer.get();
  }, [slot, mustBeThere, isOuterInData, outputOf]);
  return { around, isInData };
}
