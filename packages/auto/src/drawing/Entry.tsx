import { useWatch } from 'formgrove';
import { memo, type ReactNode } from 'react';
import { controlFor, isFilledIn } from '../inputs/controlFor';
import { holdsJson } from '../inputs/inputProps';
import { forkOf, narrow } from '../model/branches';
import { nameOf, savedOf, type Slot, startOf } from '../model/slot';
import { kindOf } from '../schema/kinds';
import { type Drawn, holds, type Place, settingsAt, useDrawing } from './context';
import { Constant, Controlled, Hidden } from './Controlled';
import { ListEntry } from './ListEntry';
import { ObjectEntry } from './ObjectEntry';
import { ForkSwitch } from './Switch';

export interface EntryProps extends Place {
  slot: Slot;
  label: string;
}

const nothing = () => undefined;

const isSameSlot = (a: Slot, b: Slot) => (Object.keys(a) as (keyof Slot)[]).every((key) => a[key] === b[key]);

const areSame = (a: EntryProps, b: EntryProps) =>
  (['path', 'around', 'isInData', 'label'] as const).every((key) => a[key] === b[key]) &&
  isSameSlot(a.slot, b.slot);

/** One value of the schema, drawn as its kind and `fields` ask. */
export const Entry = /* @__PURE__ */ memo(function Entry({
  slot: given,
  label,
  ...place
}: EntryProps): ReactNode {
  const settings = settingsAt(useDrawing().fields, place.path);
  const name = nameOf(given);
  const { slot, fork, start, control, isVisible, isEditable, isConstant, takesStart, isKept } = useWatch(
    (scope) => {
      const isVisible = holds(settings.visible, scope, name);
      const fork = settings.control || !isVisible ? undefined : forkOf(given);
      const slot = narrow(given, fork);
      const isConstant = !settings.control && isFilledIn(slot);
      const control = isConstant
        ? undefined
        : (settings.control ?? (isVisible ? controlFor(slot) : undefined));
      return {
        ...{ slot, fork, control, isVisible, isConstant },
        start: startOf(slot),
        isEditable: holds(settings.editable ?? !given.whole.keywords.readOnly, scope, name),
        // The kit's default would also replace a saved '', null or [].
        takesStart: savedOf(slot) === undefined || slot.moved !== undefined,
        // Otherwise it is left to its list, which leaves a blank new row out.
        isKept:
          slot.group.kind === 'object' ||
          (slot.role === 'position' && slot.isNeeded) ||
          (control === 'json' && holdsJson(slot)),
      };
    },
  );

  const drawn: Drawn = {
    ...{ ...place, slot, start, label },
    description: given.whole.keywords.description ?? slot.shape.keywords.description,
    common: {
      name: typeof name === 'number' ? `[${name}]` : name,
      label,
      ...(isKept && { withEmpty: true }),
      ...(!isEditable && { disabled: true }),
      ...(takesStart && start !== undefined && { defaultValue: start as object }),
      ...(slot.isForeign && { inputFilter: nothing }),
    },
  };
  const key = fork?.chosen;
  let content;
  if (isConstant) content = <Constant {...drawn} />;
  else if (!isVisible) content = <Hidden {...drawn} />;
  else if (control)
    content = <Controlled key={key} {...drawn} control={control} placeholder={settings.placeholder} />;
  else if (kindOf(slot.shape) === 'list') content = <ListEntry key={key} {...drawn} />;
  else content = <ObjectEntry key={key} {...drawn} />;
  return (
    <>
      {isVisible && settings.before}
      {fork && fork.branches.length > 1 && <ForkSwitch {...{ slot, fork, label }} disabled={!isEditable} />}
      {content}
      {isVisible && settings.after}
    </>
  );
}, areSame);
