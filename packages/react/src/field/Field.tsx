import { type ElementType, forwardRef, type ReactNode, useEffect } from 'react';
import { Checkbox, Input, Radio, TextArea } from '../components/inputs';
import { Select } from '../components/Select';
import {
  describe,
  find,
  isCheckable,
  isObject,
  misuse,
  type Props,
  quote,
  Status,
  untracked,
  warnOnce,
} from '../core';
import { type Scope, useScope } from '../form/scope';
import { memberOf } from '../dom/formElement';
import { Checkboxes, type Choice, Radios } from './Choices';
import { DefaultFrame } from './DefaultFrame';
import { Framed } from './Framed';
import type { FieldComponent, FrameOptions } from './types';

interface AnyFieldProps extends FrameOptions, Omit<Props, 'label'> {
  name?: string | number;
  as?: ElementType;
  options?: readonly Choice[];
  'aria-describedby'?: string;
}

/** The names that AutoForm gives its controls too, so that one frame serves both. */
function controlOf(input: unknown, { type = '', options }: AnyFieldProps): string {
  if (input === Checkbox || (input === Input && type === 'checkbox'))
    return options ? 'checkboxes' : 'checkbox';
  if (input === Radio || (input === Input && type === 'radio')) return 'radio';
  if (input === Select) return 'select';
  if (input === TextArea) return 'textarea';
  if (input !== Input) return 'custom';
  if (type === 'datetime-local') return 'dateTime';
  return /^(password|number|date|time)$/.test(type) ? type : 'text';
}

function faultOf(input: unknown, ownControl: string, { options }: AnyFieldProps): string | undefined {
  if (typeof input !== 'function' && !(isObject(input) && input.$$typeof))
    return 'has an "as" that is no component. Give it an input of the form, such as as={TextArea}.';
  if (ownControl === 'radio' || ownControl === 'checkboxes') {
    const isList = Array.isArray(options) && options.every((option) => isObject(option) && 'value' in option);
    return isList ? undefined : "needs its choices. Write options={[{ value: 'a', label: 'A' }]}.";
  }
  if (options && ownControl !== 'custom')
    return 'cannot draw its options. Add as={Radio} or as={Checkbox}, or give a Select its <Option> children.';
}

/** A library's widget that is no input of the form looks right, and what is typed into it goes nowhere. */
function warnIfUnbound({ node: group, host }: Scope, name: string): void {
  const node = find(group, name);
  if (new Status(node).isMounted || !host.element || !memberOf(host.element, 'elements').namedItem(name))
    return;
  warnOnce(
    node,
    `The "as" of Field ${quote(node.path)} is not connected to the form. Give it a component that calls useField.`,
  );
}

/**
 * An input with its label, description, error, warning and required mark, linked for screen readers. It draws an
 * `Input` unless `as` names another, built in or custom. Other props, and the `ref`, go to that input.
 * The `frame` of `FormConfig` replaces the markup around it.
 *
 * @example
 * <Field name="email" label="E-mail" description="We reply here." type="email" required />
 * <Field as={Radio} name="size" label="Size" options={[{ value: 'S', label: 'Small' }]} />
 */
export const Field = /* @__PURE__ */ forwardRef<unknown, AnyFieldProps>(
  function Field(userProps, ref): ReactNode {
    const { as: Control = Input, label, description, control, frame, ...rest } = userProps;
    const scope = useScope('Field', userProps.name);
    const { node: group } = scope;
    const name = String(userProps.name ?? '');
    if (!name) throw misuse(`Field in ${quote(group.path)} has no name. Give it a name prop.`);
    const ownControl = controlOf(Control, userProps);
    const fault = faultOf(Control, ownControl, userProps);
    if (fault) throw misuse(`Field "${name}" ${fault}`);

    useEffect(() => {
      if (process.env.NODE_ENV !== 'production') untracked(() => warnIfUnbound(scope, name));
    }, [scope, name, Control]);

    // Messages and the error summary name a field by this. For a label that is markup, the summary reads the page.
    const inputProps = typeof label === 'string' ? { ...rest, label } : rest;
    // The frame renders before the input, and on a server only once. This lets it show a warning there too.
    if ((Control === Input || Control === TextArea) && !isCheckable(rest))
      untracked(() => describe(find(group, name, 'field'), inputProps));

    const drawInput = (notes: string | undefined) => {
      const describedBy = [userProps['aria-describedby'], notes].filter(Boolean).join(' ');
      const all = describedBy ? { ...inputProps, 'aria-describedby': describedBy } : inputProps;
      if (ownControl !== 'radio' && ownControl !== 'checkboxes')
        return <Control {...all} {...(ref && { ref })} />;
      const { options, ...props } = all;
      const Group = ownControl === 'radio' ? Radios : Checkboxes;
      return <Group input={Control} options={options!} props={props} inputRef={ref} />;
    };
    return (
      <Framed
        {...{ name, label, description, frame }}
        control={control ?? ownControl}
        rules={rest}
        defaultFrame={DefaultFrame}
      >
        {drawInput}
      </Framed>
    );
  },
) as FieldComponent;
