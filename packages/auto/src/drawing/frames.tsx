import { ErrorMessage, Label } from 'formgrove';
import type { ReactNode } from 'react';
import type { AutoButtonProps, FieldFrameProps, GroupFrameProps } from '../options';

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

const VERBS = { add: 'Add', remove: 'Remove', submit: 'Submit' };

export const Button = ({ action, label, ...props }: AutoButtonProps): ReactNode => (
  <button {...props} data-auto={action} aria-label={label ? `${VERBS[action]} ${label}` : undefined}>
    {VERBS[action]}
  </button>
);
