import { ErrorMessage, ObjectOf, useWatch, Value, When } from 'formgrove';
import { type ReactNode, useCallback, useId, useState } from 'react';
import type { Dictionary } from '../core';
import { blankOf } from '../model/blanks';
import { isRemovable, objectOutput, removalIn, removalOf, viewOf } from '../model/groups';
import { writeNote } from '../model/notes';
import { nodeOf, type Slot } from '../model/slot';
import { isBlank } from '../schema/json';
import { kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';
import { takesEntries, varies } from '../schema/variant';
import { Action, focusButton, useNextFocus } from './Action';
import { type Drawing, type Drawn, useDrawing } from './context';
import { recurs, useInside } from './group';
import { Members } from './Members';

const isFilledIn = (object: Shape, key: string, shape: Shape) =>
  kindOf(shape) === 'constant' && object.required.has(key);

/** Nothing can be entered in it, so a button alone says whether it is there. */
const hasNoInputs = (shape: Shape) =>
  !takesEntries(shape) &&
  !varies(shape) &&
  [...shape.properties].every((property) => isFilledIn(shape, ...property));

/** Whether it holds a default or a constant while it is absent, which a post without JavaScript would take for an entry. */
const presetsValues = (shape: Shape, seen: Shape[] = []): boolean =>
  !seen.includes(shape) &&
  [...shape.properties].some(
    ([key, property]) =>
      !isBlank(property.default) ||
      isFilledIn(shape, key, property) ||
      (shape.required.has(key) && presetsValues(property, [...seen, shape])),
  );

function startsClosed(drawn: Drawn, { opening, posts }: Drawing): boolean {
  const { slot, start } = drawn;
  if (recurs(drawn)) return true;
  if (!isRemovable(slot) || slot.isChosen) return false;
  if (!isBlank(start)) return opening === 'none';
  return opening !== 'all' || hasNoInputs(slot.shape) || (posts && presetsValues(slot.shape));
}

/** What it submits while a recursion waits: not even a required one is there. */
const unopenedOutput = (slot: Slot, data: Dictionary) =>
  objectOutput({ ...slot, isNeeded: false }, data) ?? blankOf(slot);

export function ObjectEntry(drawn: Drawn): ReactNode {
  const { slot, start, path, label, description, common } = drawn;
  const drawing = useDrawing();
  const { Group } = drawing.components;
  const inside = useInside(drawn, objectOutput);
  const view = useCallback(() => viewOf(slot), [slot]);
  const id = useId();
  const focusNext = useNextFocus();

  const [wasOpened, setOpened] = useState(false);
  const waits = !wasOpened && startsClosed(drawn, drawing);
  const { removal, needsAttention, isThere } = useWatch(() => {
    const node = waits ? nodeOf(slot) : undefined;
    return {
      removal: removalIn(slot),
      needsAttention: !!node && (node.isDirty || (!isBlank(start) && node.isInvalid)),
      isThere: !waits && isRemovable(slot) && inside.isInData(),
    };
  });
  // It stays open once its error is mended.
  if (waits && (needsAttention || removal === false)) setOpened(true);
  const isRemoved = removal === true;
  const isOpen = !waits && !isRemoved;

  const moveFocus = () =>
    focusNext(() => {
      // Its button is the last resort, and all that there is while it is closed.
      focusButton(`${id}button`);
      nodeOf(slot)?.focus();
    });
  const open = () => {
    moveFocus();
    if (hasNoInputs(slot.shape) && isBlank(start) && isRemovable(slot)) writeNote(removalOf(slot), false);
    else if (isRemoved) writeNote(removalOf(slot), '');
    setOpened(true);
  };
  const remove = () => {
    moveFocus();
    setOpened(false);
    if (isBlank(start) && !slot.isChosen) nodeOf(slot)?.reset();
    else writeNote(removalOf(slot), true);
  };

  const output = waits && recurs(drawn) ? unopenedOutput : objectOutput;
  const descriptionId = description && id;
  return (
    <ObjectOf {...common} outputFilter={(data) => output(slot, data)} preserve={isOpen ? undefined : true}>
      <Group kind="object" {...{ label, description, descriptionId }}>
        <When test={() => !waits && removalIn(slot) !== true}>
          <Members {...{ view, path, label }} {...inside} />
        </When>
        {!isOpen && (
          <Action
            action={isRemoved || isBlank(start) ? 'add' : 'open'}
            id={`${id}button`}
            label={label}
            onClick={open}
          />
        )}
        {isOpen && isRemovable(slot) && (isThere || wasOpened) && (
          <Action action="remove" id={`${id}button`} label={label} onClick={remove} />
        )}
        <ErrorMessage />
      </Group>
      {typeof removal === 'boolean' && <Value name={removalOf(slot).name} omit />}
    </ObjectOf>
  );
}
