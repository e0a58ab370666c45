import { useNode, useWatch, Value, When } from 'formgrove';
import { memo, type ReactNode, useId } from 'react';
import { isUnchanged } from '../core';
import { refusal, say } from '../messages';
import { addEntry, changesNote, isNew, isRemovedEntry, keyNote, removeEntry } from '../model/entries';
import { readNote } from '../model/notes';
import type { ObjectView } from '../model/ObjectView';
import { nodeOf, type Slot } from '../model/slot';
import { pathOfEntries } from '../schema/survey';
import { newEntryOf } from '../schema/variant';
import { Action, focusButton, useNextFocus } from './Action';
import { always, type Place, settingsAt, useDrawing } from './context';
import { InFrame } from './Controlled';
import { Entry } from './Entry';

interface EntriesProps extends Omit<Place, 'isInData'> {
  view(): ObjectView;
  /** Of the object. The form itself has none. */
  label: string | undefined;
}

/** The keys of an object that a person names: each with an input for the key, its value and a button to remove it. */
export function Entries({ view, label, around, path: outer }: EntriesProps): ReactNode {
  const node = useNode();
  const path = pathOfEntries(outer);
  const settings = settingsAt(useDrawing().fields, path);
  const addId = useId();
  const focusNext = useNextFocus();
  const { rows, title, room, hasChanged } = useWatch(() => {
    const object = view();
    const { shape, properties } = object.variant;
    const own = object.takesEntries ? newEntryOf(shape).keywords.title : undefined;
    const title = settings.label ?? own ?? (properties.size ? undefined : label) ?? say(node, 'auto.entry');
    const rows = object.entries.map((entry, at): Row => {
      const numbered = say(node, 'auto.numbered', { label: title, number: at + 1 });
      const key = entry.key.trim();
      return {
        id: entry.id,
        slot: object.slotOfEntry(entry),
        isNameless: entry.isNameless,
        isRepeated: !entry.isNameless && object.entryAt(entry.key) !== entry,
        label: key || numbered,
        keyLabel: say(node, 'auto.key', { label: numbered }),
        valueLabel: key || say(node, 'auto.value', { label: numbered }),
      };
    });
    const room = object.takesEntries ? (shape.keywords.maxProperties ?? Infinity) : undefined;
    const hasChanged = (room !== undefined || object.needsSettling) && !!readNote(changesNote(node));
    return { rows, title, room, hasChanged };
  });

  const add = () => {
    const id = addEntry(node);
    focusNext(() => keyNote(node, id).field.focus());
  };
  const remove = (id: string) => {
    focusNext(() => (room === undefined ? node.focus() : focusButton(addId)));
    removeEntry(node, id);
  };
  return (
    <>
      {rows.map((row) => (
        // Under `keepUnmounted`, nothing else would take its fields out.
        <When key={row.id} test={() => !isRemovedEntry(node, row.id)}>
          <div data-auto="entry">
            <KeyAndValue {...{ row, path, around }} />
            <Action action="remove" label={row.label} onClick={() => remove(row.id)} />
          </div>
        </When>
      ))}
      {room !== undefined && (
        <Action action="add" id={addId} label={title} disabled={rows.length >= room} onClick={add} />
      )}
      {hasChanged && <Value name={changesNote(node).name} omit />}
    </>
  );
}

interface Row {
  id: string;
  slot: Slot;
  isNameless: boolean;
  isRepeated: boolean;
  label: string;
  keyLabel: string;
  valueLabel: string;
}

const repeated = () => refusal('duplicateKey');

const KeyAndValue = /* @__PURE__ */ memo(
  function KeyAndValue({ row, path, around }: { row: Row } & Omit<Place, 'isInData'>): ReactNode {
    const { id, slot, isNameless, isRepeated, keyLabel, valueLabel } = row;
    const key = {
      name: keyNote(useNode(), id).name,
      label: keyLabel,
      format: 'string' as const,
      defaultValue: isNew(id) ? undefined : id,
      omit: true,
      form: '',
      // A new entry that is left blank is left out, as a row is.
      required: isNameless && (() => !isNew(id) || nodeOf(slot)?.isDirty),
      validation: isRepeated ? repeated : undefined,
    };
    return (
      <>
        <InFrame control="key" props={key} />
        <Entry {...{ slot, path, around }} label={valueLabel} isInData={always} />
      </>
    );
  },
  (a, b) => a.path === b.path && a.around === b.around && isUnchanged(a.row, b.row),
);
