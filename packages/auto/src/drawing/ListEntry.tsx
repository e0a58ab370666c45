import { type ArrayNode, ArrayOf, ErrorMessage, useNode, useWatch } from 'formgrove';
import { type ReactNode, useId, useState } from 'react';
import { joinPath } from '../core';
import { say } from '../messages';
import { listOutput, slotInList } from '../model/groups';
import { nodeOf } from '../model/slot';
import { pathOfRows } from '../schema/survey';
import { Action, focusButton, useNextFocus } from './Action';
import { always, type Drawn, holds, settingsAt, useDrawing } from './context';
import { Entry } from './Entry';
import { recurs, useInside } from './group';

export function ListEntry(drawn: Drawn): ReactNode {
  const { slot, label, description, common } = drawn;
  const { Group } = useDrawing().components;
  const id = useId();
  const focusNext = useNextFocus();
  // The positions of a tuple are drawn before they have a value, so one that holds its own kind waits to be asked for.
  const [wasOpened, setOpened] = useState(false);
  const waits = !wasOpened && slot.shape.tupleSize > 0 && recurs(drawn);
  const open = () => {
    focusNext(() => nodeOf(slot)?.focus());
    setOpened(true);
  };
  return (
    <ArrayOf {...common} outputFilter={(data) => listOutput(slot, data)}>
      <Group kind="list" {...{ label, description }} descriptionId={description && id}>
        {waits ? <Action action="add" label={label} onClick={open} /> : <Items {...drawn} />}
        <ErrorMessage />
      </Group>
    </ArrayOf>
  );
}

/** The positions of a tuple, and then the rows. */
function Items(drawn: Drawn): ReactNode {
  const { label } = drawn;
  const { shape } = drawn.slot;
  const { fields } = useDrawing();
  const list = useNode('') as ArrayNode;
  const { around, isInData } = useInside(drawn, listOutput);
  const id = useId();
  const focusNext = useNextFocus();
  const size = shape.tupleSize;
  const item = shape.item();
  const path = pathOfRows(drawn.path);
  const settings = settingsAt(fields, path);
  const title = settings.label ?? item.keywords.title ?? label;

  const positions = useWatch(() =>
    Array.from({ length: size }, (_, at) => {
      const slot = slotInList(list, shape, at);
      const own = joinPath(drawn.path, at);
      const caption = settingsAt(fields, own).label ?? slot.whole.keywords.title;
      return { slot, path: own, label: caption ?? say(list, 'auto.numbered', { label, number: at + 1 }) };
    }),
  );
  const rows = useWatch(() =>
    list.names.slice(size).map((name, at) => ({
      name,
      slot: slotInList(list, shape, name),
      label: say(list, 'auto.numbered', { label: title, number: size + at + 1 }),
      isVisible: holds(settings.visible, list, name),
      isFixed: !holds(settings.editable, list, name),
    })),
  );

  const add = () => {
    focusNext(() => list.at(list.names.at(-1)!)?.focus());
    list.push();
  };
  const remove = (name: string) => {
    focusNext(() => focusButton(id));
    list.remove(name);
  };
  const move = (name: string, to: number, action: 'moveUp' | 'moveDown') => {
    // At either end the button that was pressed is disabled.
    focusNext(() =>
      focusButton(`${id}${name}${to === 0 ? 'moveDown' : to === rows.length - 1 ? 'moveUp' : action}`),
    );
    list.move(name, size + to);
  };
  const room = item.parts.isForbidden ? 0 : (shape.keywords.maxItems ?? Infinity) - size;
  return (
    <>
      {positions.map((position, at) => (
        <Entry key={at} {...position} {...{ around, isInData }} />
      ))}
      {rows.map(({ name, slot, label, isVisible, isFixed }, at) => (
        <div key={name} data-auto="row">
          <Entry {...{ slot, label, path, around }} isInData={always} />
          {isVisible && (
            <Action action="remove" label={label} disabled={isFixed} onClick={() => remove(name)} />
          )}
          {isVisible &&
            rows.length > 1 &&
            (
              [
                ['moveUp', at - 1],
                ['moveDown', at + 1],
              ] as const
            ).map(([action, to]) => (
              <Action
                key={action}
                {...{ action, label }}
                id={`${id}${name}${action}`}
                disabled={isFixed || !rows[to]}
                onClick={() => move(name, to, action)}
              />
            ))}
        </div>
      ))}
      {(!size || room > 0) && (
        <Action action="add" id={id} label={title} disabled={rows.length >= room} onClick={add} />
      )}
    </>
  );
}
