export { ArrayNode, check, createForm, FieldNode, FormNode, ObjectNode, readable } from 'formgrove/core';
export { inspect, type InspectedEvent, type Inspection, type Omission } from 'formgrove/core';
export type {
  AnyNode,
  ArrayOptions,
  Change,
  Context,
  ErrorMap,
  FieldOptions,
  Format,
  FormError,
  FormOptions,
  Messages,
  ObjectOptions,
  ShowErrors,
  SubmitInfo,
  Validator,
  ValidState,
} from 'formgrove/core';

export {
  type ButtonProps,
  Clear,
  DemonButton,
  type DemonButtonProps,
  Reset,
  Submit,
} from './components/buttons';
export {
  Value,
  type ValueProps,
  Watch,
  type WatchProps,
  When,
  type WhenProps,
} from './components/conditions';
export { Demon, type DemonProps } from './components/Demon';
export { ErrorMessage, type ErrorMessageProps } from './components/ErrorMessage';
export { ErrorSummary, type ErrorSummaryProps } from './components/ErrorSummary';
export { Form, type FormProps } from './components/Form';
export { FormConfig, type FormConfigProps } from './components/FormConfig';
export {
  type ArrayHelper,
  ArrayOf,
  type ArrayOfProps,
  ObjectOf,
  type ObjectOfProps,
} from './components/groups';
export { Checkbox, Input, type InputProps, Radio, TextArea, type TextAreaProps } from './components/inputs';
export { Label, type LabelProps } from './components/Label';
export { Option, type OptionProps, Select, type SelectProps } from './components/Select';
export { Field } from './field/Field';
export type { FrameProps } from './form/frame';
export type { FieldState } from './binding/state';
export type { FieldProps, FieldWiring, ProxyProps } from './binding/types';
export { useField } from './hooks/useField';
export { useForm } from './hooks/useForm';
export { type FormState, useFormState, useNode, useReadable, useWatch } from './hooks/watch';
export { Step, type StepProps, Steps, type StepsState, useSteps } from './steps/Steps';
export type { TypedScope } from './typed/scope';
export { type TypedForm, typedForm } from './typed/typedForm';

/** @internal */
export { edits } from 'formgrove/core';
/** @internal */
export { Framed } from './field/Framed';
