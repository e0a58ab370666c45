import type { FormNode } from 'formgrove';
import { outputOf } from '../../../packages/core/src/data';

/** What `onSubmit` would get now. Unlike `getData()`, it has been through the schemas. */
export function dataToSubmit(form: FormNode): unknown {
  return outputOf(form.withSchemaOutput(form.ownSnapshot));
}
