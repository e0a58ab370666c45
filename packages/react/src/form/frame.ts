import { type ComponentType, createContext, type ReactNode } from 'react';

/** What a frame gets: the component that draws a label, a description and messages around an input. */
export interface FrameProps {
  /** For `<Label name>` and `<ErrorMessage name>`. */
  name: string;
  label: ReactNode;
  description: ReactNode;
  /** The id to give the description. The input's `aria-describedby` points at it. */
  descriptionId: string | undefined;
  required: boolean;
  /**
   * The kind of input. A `'checkbox'` goes before its label. `'radio'` and `'checkboxes'` are several inputs, which
   * need a `<fieldset>` and a `<legend>`. Others are `'text'`, `'textarea'`, `'select'`, `'custom'` and the like.
   */
  control: string;
  /** The error, once it is time to show it. `<ErrorMessage name>` draws the same with the right id and role. */
  error?: string;
  /** The id to give an element of your own that shows `error`. */
  errorId?: string;
  /** The first warning's message, if there is one. */
  warning?: string;
  /**
   * The id to give the warning. A field with a `warning` rule has it all along, as a screen reader announces a
   * `role="status"` only if that was there before its text.
   */
  warningId?: string;
  /** The input, or the inputs with their own labels. */
  children: ReactNode;
}

export type Frame = ComponentType<FrameProps>;

export const FrameContext = /* @__PURE__ */ createContext<Frame | undefined>(undefined);
