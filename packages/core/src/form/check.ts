import type { FieldOptions, FormError } from '../props';
import { isEmpty, misuse } from '../values';
import { createForm } from './FormNode';

/**
 * Runs a field's props on a bare value, as if a person had entered it, and returns its errors.
 *
 * @example
 * check('1,5', { format: 'number', locale: 'de-DE', maximum: 1 }); // one error, with the code 'maximum'
 */
export function check<T = unknown>(value: unknown, props: FieldOptions<T>): FormError[] {
  const field = createForm().field<T>('value');
  const refusal =
    'check() cannot wait for asyncValidation or an async schema. Attach a field and await validate().';
  if (props.asyncValidation) throw misuse(refusal);
  if (!isEmpty(value)) field.setValue(value);
  const detach = field.attach({ ...props, defaultValue: undefined, defaultChecked: undefined });
  const { errors, isValidating } = field;
  detach();
  if (isValidating) throw misuse(refusal);
  return errors.map((error) => ({ ...error, path: '' }));
}
