import type { Context, FieldProps } from 'formgrove';
import type { ComponentType, MouseEventHandler, ReactNode } from 'react';

/** What a control is given: the props of an input, to hand on to `Input`, `Demon` or `useField`. */
export interface ControlProps extends FieldProps {
  name: string;
  label: string;
  placeholder?: string;
  inputMode?: 'numeric' | 'decimal' | 'email' | 'url';
  'aria-describedby'?: string;
  /** On JSON text that is required, where `required` cannot tell a blank from `null` or `[]`. */
  'aria-required'?: boolean;
  /** Of a file: its `contentMediaType`. */
  accept?: string;
  /** `''` on the key of an entry and on the switch of a union, which keeps their inputs out of a post. */
  form?: string;
  /** Only for an enum, a boolean drawn as a choice, a union's tag or switch, or a list of enum values. */
  options?: readonly { value: unknown; label: string }[];
}

/** What stands around a control. */
export interface FieldFrameProps {
  /** For `<Label name>` and `<ErrorMessage name>`. */
  name: string;
  label: string;
  description: string | undefined;
  /** The id that the control's `aria-describedby` points at. */
  descriptionId: string | undefined;
  required: boolean;
  /** The control's name, or `'custom'` where `fields` gives a component. */
  control: string;
  children: ReactNode;
}

/** What stands around an object, a list, or the fields that share a `group`. */
export interface GroupFrameProps {
  kind: 'object' | 'list' | 'group';
  label: string;
  description?: string;
  descriptionId?: string;
  children: ReactNode;
}

/** A button that adds, removes or submits. */
export interface AutoButtonProps {
  action: 'add' | 'remove' | 'submit';
  /** The label of what is added or removed. */
  label: string;
  type: 'button' | 'submit';
  /** Focus is moved to the button by it. */
  id?: string;
  disabled?: boolean;
  onClick?: MouseEventHandler;
  /** Its text, from `messages`. */
  children?: ReactNode;
}

/** A button that changes no value: it moves a row, or opens a group that has saved data. */
export interface ToolButtonProps extends Omit<AutoButtonProps, 'action'> {
  /** What it does. `label` names the row or the group. */
  action: 'moveUp' | 'moveDown' | 'open';
}

type ControlName =
  | 'text'
  | 'textarea'
  | 'password'
  | 'number'
  | 'date'
  | 'time'
  | 'dateTime'
  | 'checkbox'
  | 'select'
  | 'radio'
  | 'checkboxes'
  | 'file'
  | 'json'
  | 'key'
  | 'branch';

/** Controls by name, which may be a new one that starts in lower case, and the parts around them. */
export type AutoComponents = {
  /** Without one, the `frame` of `FormConfig` is used. */
  Field?: ComponentType<FieldFrameProps>;
  Group?: ComponentType<GroupFrameProps>;
  Button?: ComponentType<AutoButtonProps>;
  ToolButton?: ComponentType<ToolButtonProps>;
} & { [name in ControlName]?: ComponentType<ControlProps> } & {
  [name: Uncapitalize<string>]: ComponentType<ControlProps> | undefined;
};

export type Condition = boolean | ((ctx: Context) => unknown);

/** How one field is drawn. */
export interface AutoField {
  label?: string;
  control?: ControlName | (string & {}) | ComponentType<ControlProps>;
  /** Fields with an order come first among their siblings, the lowest first. */
  order?: number;
  /** Siblings with the same group are drawn together, under that heading. */
  group?: string;
  placeholder?: string;
  before?: ReactNode;
  after?: ReactNode;
  /** A field that is not visible submits its saved value. */
  visible?: Condition;
  editable?: Condition;
}

/** By path, with `[]` for the rows of a list and `*` for the entries of a dictionary: `'lines[].quantity'`. */
export type AutoFields = Readonly<Record<string, AutoField | undefined>>;
