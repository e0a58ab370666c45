import { Demon, useNode, useWatch, Value, When } from 'formgrove';
import { type ComponentType, memo, type ReactNode, useId, useMemo } from 'react';
import { controlFor, inputProps } from '../data/inputProps';
import { blankOf, isBlank, needsEntry, type Slot } from '../data/presence';
import type { AutoField, ControlProps } from '../options';
import { misuse, ownValue, quote } from '../schema/json';
import type { Shape } from '../schema/Shape';
import { type Drawn, holds, type Place, settingsAt, useDrawing } from './context';
import { ListEntry } from './ListEntry';
import { ObjectEntry } from './ObjectEntry';

export interface EntryProps extends Place {
  shape: Shape;
  /** Its label, unless `fields` or the schema has one. */
  caption: string;
  /** Of a row: its number, from one. */
  number?: number;
  /** Whether the object around it needs the child of a name, and whether that object is in the data. */
  needs(name: string): boolean;
  isInData(): boolean;
  /** In a union: whether the branch that is chosen has the child of a name. */
  isInBranch?(name: string): boolean;
}

/** One value of the schema, drawn as its kind and `fields` ask. */
export const Entry = /* @__PURE__ */ memo(function Entry(props: EntryProps): ReactNode {
  const { name, path, ancestors, shape, caption, number, needs, isInData, isInBranch } = props;
  const { fields, isStrict } = useDrawing();
  const settings = settingsAt(fields, path);
  const { keywords } = shape;
  const scope = useNode();
  const id = useId();
  const slot = useMemo<Slot>(
    () => ({
      shape,
      isStrict,
      saved: () => scope.at(name)?.getPristineValue(),
      isNeeded: () => needs(name),
      isRequired: () => needs(name) && isInData(),
    }),
    [shape, isStrict, scope, name, needs, isInData],
  );
  const { isVisible, isEditable, isAbsent, usual } = useWatch(() => ({
    isVisible: holds(settings.visible, scope, name),
    isEditable: holds(settings.editable ?? !keywords.readOnly, scope, name),
    isAbsent: slot.saved() === undefined,
    usual: controlFor(shape, slot.saved()),
  }));

  const title = String(settings.label ?? keywords.title ?? caption);
  const label = number ? `${title} ${number}` : title;
  const description = keywords.description ? String(keywords.description) : undefined;
  const drawn: Drawn = {
    ...{ name, path, ancestors, slot, label, description },
    descriptionId: description && id,
    common: {
      name,
      label,
      // A row is left to its list, which leaves a blank new one out.
      ...(!number && { withEmpty: true }),
      ...(!isEditable && { disabled: true }),
      // The kit's default would also replace a saved '', null or [].
      ...(isAbsent && keywords.default !== undefined && { defaultValue: keywords.default as object }),
    },
  };
  const control = settings.control ?? usual;
  let content;
  if (shape.kind === 'constant' && !control) content = <Constant {...drawn} />;
  else if (!isVisible || (shape.kind === 'other' && !control)) content = <Hidden {...drawn} />;
  else if (control) content = <Controlled {...drawn} control={control} placeholder={settings.placeholder} />;
  else content = shape.kind === 'list' ? <ListEntry {...drawn} /> : <ObjectEntry {...drawn} />;
  return (
    <>
      {isVisible && settings.before}
      {isInBranch ? <When test={() => isInBranch(name)}>{content}</When> : content}
      {isVisible && settings.after}
    </>
  );
});

function Controlled(props: Drawn & Pick<AutoField, 'control' | 'placeholder'>): ReactNode {
  const { name, path, label, description, descriptionId, slot, common, control, placeholder } = props;
  const { components } = useDrawing();
  const controlName = typeof control === 'string' ? control : 'custom';
  const Control = (typeof control === 'string' ? ownValue(components, control) : control) as
    ComponentType<ControlProps> | undefined;
  const own = inputProps(slot, controlName);
  const required = useWatch(() => !!own.required && needsEntry(slot));
  if (!Control)
    throw misuse(
      `${quote(path)} asks for the control "${controlName}", which there is not. Add it to components.`,
    );
  if (/^(select|radio|checkboxes)$/.test(controlName) && !own.options)
    throw misuse(`${quote(path)} has no values for its "${controlName}" control to offer. Give it an enum.`);
  return (
    <components.Field {...{ name, label, description, descriptionId, required }} control={controlName}>
      <Control {...own} {...common} placeholder={placeholder} aria-describedby={descriptionId} />
    </components.Field>
  );
}

/** An optional constant is submitted only if it was saved. */
function Constant({ slot, common: { defaultValue, ...common } }: Drawn): ReactNode {
  const value = slot.shape.keywords.enum![0] as string;
  const isWanted = () => slot.isNeeded() || defaultValue !== undefined || !isBlank(slot.saved());
  return <Value {...common} value={value} outputFilter={() => (isWanted() ? value : blankOf(slot))} />;
}

/** Submits the saved value. A server or a Standard Schema may still object to it, and that has to be seen. */
function Hidden({ slot, label, common: { defaultValue, ...common } }: Drawn): ReactNode {
  const outputFilter = () => (slot.saved() === undefined ? defaultValue : slot.saved());
  return (
    <Demon forwardedProps={{ ...common, disabled: true, outputFilter }}>
      {(_, { showError, errorMessage }) =>
        showError && <span role="alert">{`${label}: ${errorMessage}`}</span>
      }
    </Demon>
  );
}
