import { ErrorMessage, ObjectOf, useNode, useWatch } from 'formgrove';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { computed } from '../core';
import { blankOf, isPresent, withoutOtherBranches } from '../data/presence';
import { isDictionary } from '../schema/json';
import { type Drawn, useDrawing, useIsLocked } from './context';
import { Members } from './Members';

export function ObjectEntry(props: Drawn): ReactNode {
  const { name, path, ancestors, slot, label, description, descriptionId, common } = props;
  const { Group, Button } = useDrawing().components;
  const { shape } = slot;
  const scope = useNode();
  const isLocked = useIsLocked();
  // An object that holds its own kind would be drawn without end, so an absent one waits to be asked for.
  const isRow = scope.kind !== 'object';
  const waits = !isRow && ancestors.includes(shape.origin);
  const hasValue = useWatch(() => waits && (isDictionary(slot.saved()) || !!scope.at(name)?.isDirty));
  const [wasAsked, setWasAsked] = useState(false);
  useEffect(() => {
    if (wasAsked) scope.at(name)?.focus();
  }, [wasAsked, scope, name]);

  // One answer for all of its fields, so that a keystroke reruns their rules only when it changes.
  const isInData = useMemo(() => {
    const answer = computed(() =>
      slot.isRequired() && !shape.allowsNull
        ? true
        : isPresent({ ...slot, isNeeded: () => false }, scope.get(name)),
    );
    return () => answer.get();
  }, [slot, shape, scope, name]);

  if (waits && !hasValue && !wasAsked) {
    const disabled = isLocked || common.disabled;
    return <Button action="add" type="button" {...{ label, disabled }} onClick={() => setWasAsked(true)} />;
  }
  const outputFilter = (data: unknown) =>
    isPresent(slot, data) ? withoutOtherBranches(slot, data) : blankOf(slot);
  return (
    <ObjectOf {...common} outputFilter={outputFilter}>
      <Group kind="object" {...{ label, description, descriptionId }}>
        <Members {...{ shape, path, ancestors, isInData }} />
        <ErrorMessage />
      </Group>
    </ObjectOf>
  );
}
