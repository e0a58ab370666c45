import { type ArrayHelper, ArrayOf, ErrorMessage, useNode, useWatch } from 'formgrove';
import { type ReactNode, useCallback, useEffect, useId, useRef } from 'react';
import { listProps } from '../data/inputProps';
import { type Drawn, holds, settingsAt, useDrawing, useIsLocked } from './context';
import { Entry } from './Entry';

const always = () => true;

export function ListEntry(props: Drawn): ReactNode {
  const { slot, label, description, descriptionId, common } = props;
  const { Group } = useDrawing().components;
  return (
    <ArrayOf {...common} {...listProps(slot)}>
      {(names, helper) => (
        <Group kind="list" {...{ label, description, descriptionId }}>
          <Rows {...props} names={names} helper={helper} />
          <ErrorMessage />
        </Group>
      )}
    </ArrayOf>
  );
}

function Rows(props: Drawn & { names: readonly string[]; helper: ArrayHelper }): ReactNode {
  const { slot, ancestors, label, names, helper } = props;
  const { fields, components } = useDrawing();
  const { item, keywords } = slot.shape;
  const path = `${props.path}[]`;
  const settings = settingsAt(fields, path);
  const title = String(settings.label ?? item.keywords.title ?? label);
  const list = useNode();
  const isLocked = useIsLocked();
  const addId = useId();
  // A new row of one input may stay blank, and is then left out. A saved one cannot be, short of removing it.
  const needs = useCallback(
    (name: string) =>
      /object|list|boolean|constant/.test(item.kind) || list.at(name)?.getPristineValue() !== undefined,
    [item, list],
  );

  // Focus would be lost with a removed row, or left behind by a new one.
  const lastAction = useRef<'add' | 'remove'>(undefined);
  useEffect(() => {
    if (lastAction.current === 'add') list.at(names.at(-1)!)?.focus();
    else if (lastAction.current && typeof document !== 'undefined') document.getElementById(addId)?.focus();
    lastAction.current = undefined;
  }, [names, list, addId]);
  const act = (action: 'add' | 'remove', work: () => void) => () => {
    lastAction.current = action;
    work();
  };

  const access = useWatch(() =>
    names.map(
      (name) =>
        holds(settings.visible, list, name) && (holds(settings.editable, list, name) ? 'editable' : 'fixed'),
    ),
  );
  return (
    <>
      {names.map((name, index) => (
        <div key={name} data-auto="row">
          <Entry
            {...{ name, path, ancestors, needs }}
            shape={item}
            caption={label}
            number={index + 1}
            isInData={always}
          />
          {access[index] && (
            <components.Button
              action="remove"
              type="button"
              label={`${title} ${index + 1}`}
              disabled={isLocked || access[index] === 'fixed'}
              onClick={act('remove', helper.removeBy(name))}
            />
          )}
        </div>
      ))}
      <components.Button
        action="add"
        type="button"
        id={addId}
        label={title}
        disabled={isLocked || names.length >= (keywords.maxItems ?? Infinity)}
        onClick={act('add', helper.push)}
      />
    </>
  );
}
