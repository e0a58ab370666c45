import type { ReactNode } from 'react';
import { ErrorMessage } from '../components/ErrorMessage';
import { Label } from '../components/Label';
import type { FrameProps } from '../form/frame';

/** Whether a prop is something to draw, and not what a condition such as `isNew && 'New'` has left. */
export const isDrawn = (content: ReactNode): boolean => !!content || content === 0;

/** Plain markup with no styles. Its `data-` attributes are there for a style sheet. */
export function DefaultFrame(props: FrameProps): ReactNode {
  const { name, label, description, descriptionId, required, control, error, warning, warningId, children } =
    props;
  const marks = { 'data-field': control, 'data-invalid': error === undefined ? undefined : '' };
  const mark = required && (
    // Screen readers hear `aria-required` instead, which a group of checkboxes cannot have.
    <span data-part="required" aria-hidden={control === 'checkboxes' ? undefined : true}>
      {' *'}
    </span>
  );
  const notes = (
    <>
      {descriptionId && (
        <div data-part="description" id={descriptionId}>
          {description}
        </div>
      )}
      <ErrorMessage data-part="error" name={name} />
      {warningId && (
        <div data-part="warning" id={warningId} role="status">
          {warning}
        </div>
      )}
    </>
  );

  if (control === 'radio' || control === 'checkboxes') {
    const role = control === 'radio' && {
      role: 'radiogroup',
      'aria-required': required || undefined,
      'aria-invalid': error !== undefined || undefined,
    };
    return (
      <fieldset {...marks} {...role}>
        {isDrawn(label) && (
          <legend data-part="label">
            {label}
            {mark}
          </legend>
        )}
        {children}
        {notes}
      </fieldset>
    );
  }
  // The mark stands beside the label, so that a test finds the input by the label's own words.
  const labelElement = isDrawn(label) && (
    <span data-part="label">
      <Label name={name}>{label}</Label>
      {mark}
    </span>
  );
  const isTick = control === 'checkbox';
  return (
    <div {...marks}>
      {!isTick && labelElement}
      {children}
      {isTick && labelElement}
      {notes}
    </div>
  );
}
