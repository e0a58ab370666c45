export { check, createForm, FormNode } from './form';
export type { Format } from './formats';
export { inspect, type InspectedEvent, type Inspection, type Omission } from './inspection';
export {
  type AnyNode,
  ArrayNode,
  FieldNode,
  type FormOptions,
  ObjectNode,
  readable,
  type SubmitInfo,
} from './nodes';
export type {
  ArrayOptions,
  Change,
  Context,
  ErrorMap,
  FieldOptions,
  FormError,
  Messages,
  ObjectOptions,
  ShowErrors,
  Validator,
  ValidState,
} from './props';

/** @internal */
export * from './internal';
