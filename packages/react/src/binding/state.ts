import type { FormError } from 'formgrove/core';
import type { Status } from '../core';
import type { Readers } from '../store/Snapshot';

/** A field's state. A component re-renders only for the keys that it reads. */
export interface FieldState {
  /** The first error's message, or `''`, whether or not it is time to show it. */
  readonly errorMessage: string;
  /** Every failed rule. */
  readonly errors: readonly FormError[];
  /** No rule fails. */
  readonly isValid: boolean;
  /** A rule fails, whether or not it is time to show that. */
  readonly isInvalid: boolean;
  /** There is an error, and `showErrors` says that it is time to show it. */
  readonly showError: boolean;
  /** The first warning's message, or `''`. */
  readonly warning: string;
  /** True after a change by the person, a blur or a submit. */
  readonly isTouched: boolean;
  /** Its data differs from what it would give unedited. */
  readonly isDirty: boolean;
  /** Its input has the focus. */
  readonly isFocused: boolean;
  /** An async check is waiting or running. */
  readonly isValidating: boolean;
  /** What its `required` prop comes to now. */
  readonly isRequired: boolean;
  /** Changes the value as the person at the input would. */
  readonly setValue: (value: unknown) => void;
  /** For the element or handle that takes focus, where that is not the one with the `id`. */
  readonly ref: (target: unknown) => void;
}

export interface StateSource {
  /** Of a field, or of the list that a checkbox adds its value to. */
  readonly status: Status;
  readonly binding: Pick<FieldState, 'setValue' | 'ref'>;
}

export const READERS: Readers<StateSource, FieldState> = {
  errorMessage: ({ status }) => status.errorMessage,
  errors: ({ status }) => (status.node.kind === 'field' ? status.errors : status.node.errors),
  isValid: ({ status }) => !status.isInvalid,
  isInvalid: ({ status }) => status.isInvalid,
  showError: ({ status }) => status.showError,
  warning: ({ status }) => status.warning,
  isTouched: ({ status }) => status.node.isTouched,
  isDirty: ({ status }) => status.isDirty,
  isFocused: ({ status }) => status.isFocused,
  isValidating: ({ status }) => status.node.isValidating,
  isRequired: ({ status }) => status.isRequired,
  setValue: ({ binding }) => binding.setValue,
  ref: ({ binding }) => binding.ref,
};
