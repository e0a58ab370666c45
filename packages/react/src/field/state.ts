import { type FieldNode, type FormError, internal } from 'formgrove/core';
import type { Readers } from '../store/Snapshot';
import type { FieldBinding } from './FieldBinding';

/** A field's state. A component re-renders only for the keys that it reads. */
export interface FieldState {
  /** The first error's message, or `''`, whether or not it is time to show it. */
  readonly errorMessage: string;
  readonly errors: readonly FormError[];
  readonly isValid: boolean;
  readonly isInvalid: boolean;
  /** There is an error, and `showErrors` says that it is time to show it. */
  readonly showError: boolean;
  /** The first warning's message, or `''`. */
  readonly warning: string;
  readonly isTouched: boolean;
  readonly isDirty: boolean;
  readonly isFocused: boolean;
  readonly isValidating: boolean;
  readonly isRequired: boolean;
  /** Changes the value as the person at the input would. */
  readonly setValue: (value: unknown) => void;
  /** For the element or handle that takes focus, where that is not the one with the `id`. */
  readonly ref: (target: unknown) => void;
}

export interface Source {
  readonly binding: FieldBinding;
  /** A field, or the list that a checkbox adds its value to. */
  readonly node: internal.TreeNode;
}

function firstFailureOf(node: internal.TreeNode) {
  const failures = internal.ownFailuresOf(node);
  // Before the first commit, a path with no field may only be one whose field has yet to render.
  return node.form.isRendering ? failures.find(({ rest }) => !rest?.length) : failures[0];
}

/** The message of a node's first own error, or `''`. */
export function errorMessageOf(node: internal.TreeNode): string {
  const failure = firstFailureOf(node);
  return failure ? internal.messageFor(node, failure) : '';
}

export function isErrorShown(node: internal.TreeNode): boolean {
  const failure = firstFailureOf(node);
  return !!failure && internal.isShown(node, failure);
}

export const READERS: Readers<Source, FieldState> = {
  errorMessage: ({ node }) => errorMessageOf(node),
  errors: ({ node }) =>
    node.isActive
      ? node.errors
      : internal.ownFailuresOf(node).map((failure) => internal.errorFor(node, failure)),
  isValid: ({ node }) => !internal.ownFailuresOf(node).length,
  isInvalid: ({ node }) => !!internal.ownFailuresOf(node).length,
  showError: ({ node }) => isErrorShown(node),
  warning({ node }) {
    const { warning } = node.verdict;
    return warning ? internal.messageFor(node, warning) : '';
  },
  isTouched: ({ node }) => node.isTouched,
  isDirty: ({ node }) => (node.kind === 'field' ? (node as FieldNode).reading.isDirty : node.isDirty),
  isFocused: ({ node }) => node.hasMark(internal.Mark.Focused),
  isValidating: ({ node }) => node.isValidating,
  isRequired: ({ node }) => node.verdict.isRequired,
  setValue: ({ binding }) => binding.setValue,
  ref: ({ binding }) => binding.ref,
};
