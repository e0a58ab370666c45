export { AutoForm, type AutoFormProps } from './AutoForm';
export { AutoFormConfig, type AutoFormConfigProps } from './AutoFormConfig';
export type {
  AutoButtonProps,
  AutoComponents,
  AutoField,
  AutoFields,
  ControlProps,
  FieldFrameProps,
  GroupFrameProps,
  ToolButtonProps,
} from './options';
