export type { Format } from './formats';
export { ArrayNode } from './nodes/ArrayNode';
export { FieldNode } from './nodes/FieldNode';
export { createForm, FormNode } from './nodes/FormNode';
export { ObjectNode } from './nodes/ObjectNode';
export type { AnyNode } from './nodes/TreeNode';
export type {
  ArrayOptions,
  Change,
  Context,
  ErrorMap,
  FieldOptions,
  FormError,
  FormOptions,
  Messages,
  ObjectOptions,
  ShowErrors,
  SubmitInfo,
  Validator,
  ValidState,
} from './options';
export { check } from './validation/check';

/** @internal */
export * as internal from './internal';

/** @internal */
export * as edits from './edits';
