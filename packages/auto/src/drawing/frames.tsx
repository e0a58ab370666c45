import { ErrorMessage, Label, useWatch } from 'formgrove';
import type { ReactNode } from 'react';
import { say } from '../messages';
import type { AutoButtonProps, FieldFrameProps, GroupFrameProps, ToolButtonProps } from '../options';

export function Field({
  name,
  label,
  description,
  descriptionId,
  control,
  children,
}: FieldFrameProps): ReactNode {
  const notes = (
    <>
      {description && <small id={descriptionId}>{description}</small>}
      <ErrorMessage name={name} />
    </>
  );
  if (control === 'radio' || control === 'checkboxes') {
    return (
      <fieldset data-auto="choices">
        <legend>{label}</legend>
        {children}
        {notes}
      </fieldset>
    );
  }
  const isTick = control === 'checkbox';
  return (
    <div data-auto="field">
      <Label name={name}>
        {isTick && children}
        {label}
      </Label>
      {!isTick && children}
      {notes}
    </div>
  );
}

export const Group = ({ kind, label, description, descriptionId, children }: GroupFrameProps): ReactNode => (
  <fieldset data-auto={kind} aria-describedby={descriptionId}>
    <legend>{label}</legend>
    {description && <small id={descriptionId}>{description}</small>}
    {children}
  </fieldset>
);

export function Button({ action, label, ...props }: AutoButtonProps | ToolButtonProps): ReactNode {
  const name = useWatch((scope) =>
    action === 'submit' ? undefined : say(scope, `auto.${action}.label`, { label }),
  );
  return <button {...props} data-auto={action} aria-label={name} />;
}
