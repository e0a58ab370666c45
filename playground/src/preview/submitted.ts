import type { FormNode } from 'formgrove';
import { withSchemaOutput } from '../../../packages/core/src/data/capture';
import { dataOf, View } from '../../../packages/core/src/data/collect';

/** What `onSubmit` would get now. Unlike `getData()`, it has been through the schemas. */
export function dataToSubmit(form: FormNode): unknown {
  const capture = withSchemaOutput(form.capture);
  return capture.parsed ? capture.parsed.value : dataOf(capture, View.Submit);
}
