import type { Attachment } from '../nodes';

/** Whatever draws a form, and so does for it what takes a DOM. */
export interface Surface {
  /** Focuses the first of these inputs, in the order that the person sees them. */
  focus(inputs: Attachment[], isAfterSubmit: boolean): void;
  /** Whether a valid form is to be posted, once `onSubmit` is content. */
  posts(submitter: unknown): boolean;
  /** May answer like `onSubmit`. `data` is what the form's own schema was handed. */
  post(data: unknown, submitter: unknown): unknown;
}
