import { type ForwardedRef, forwardRef, type InputHTMLAttributes, type TextareaHTMLAttributes } from 'react';
import type { UserProps } from '../binding/frame';
import type { FieldProps } from '../binding/types';
import { NO_WIRING, useBinding } from '../binding/useBinding';
import { isPlain, quote, reachesInput, warnOnce } from '../core';
import { InputButton } from './buttons';
import type { CheckboxComponent, RadioComponent, TextComponent } from './inference';
import { useElementProps } from './useElementProps';

/** An element's attributes, with the kit's meaning for those that it shares. */
export type WithField<Attributes, T> = Omit<Attributes, keyof FieldProps | 'checked'> & FieldProps<T>;

export type InputProps<T = unknown> = WithField<InputHTMLAttributes<HTMLInputElement>, T>;
export type TextAreaProps<T = unknown> = WithField<TextareaHTMLAttributes<HTMLTextAreaElement>, T>;

function useInput<E>(component: string, props: object, ref: ForwardedRef<E>, type?: string) {
  const [binding, frame] = useBinding(component, props as UserProps, NO_WIRING, props, type);
  const elementProps = useElementProps(binding, frame, ref);
  if (type) elementProps.type = type;
  if (process.env.NODE_ENV !== 'production') {
    const { node, props: options } = frame;
    const shown = elementProps.value;
    if (isPlain(shown) || (Array.isArray(shown) && !options.format && !options.multiple)) {
      const [found, fix] = Array.isArray(shown) ? ['a list', '<ArrayOf>'] : ['an object', '<ObjectOf>'];
      warnOnce(
        node,
        `The value of ${quote(node.path)} is ${found}, which ${component} cannot show. Use ${fix}, or an inputFilter.`,
      );
    }
  }
  return elementProps;
}

/** A button with a name and no `value` is a field, whose value is its caption. */
const isButton = ({ type = '', name, value }: InputProps) =>
  /^(submit|image|reset|button)$/.test(type) && (name == null || value !== undefined || type === 'image');

function InputField({ props, inputRef }: { props: InputProps; inputRef: ForwardedRef<HTMLInputElement> }) {
  return <input {...useInput('Input', props, inputRef)} />;
}

/**
 * An `<input>` that is a field. Other props go to the element, which is also its `ref`.
 *
 * @example
 * <Input name="age" format="integer" minimum={18} required />
 */
export const Input = /* @__PURE__ */ forwardRef<HTMLInputElement, InputProps>(function Input(props, ref) {
  if (!isButton(props)) return <InputField props={props} inputRef={ref} />;
  const attributes = Object.fromEntries(
    Object.entries(props).filter(([key]) => key === 'defaultValue' || reachesInput(key)),
  );
  if (props.type === 'button') return <input {...attributes} ref={ref} />;
  return <InputButton {...attributes} inputRef={ref} />;
}) as TextComponent<InputProps, HTMLInputElement>;

/** A `<textarea>` that is a field. Other props go to the element, which is also its `ref`. */
export const TextArea = /* @__PURE__ */ forwardRef<HTMLTextAreaElement, TextAreaProps>(
  function TextArea(props, ref) {
    return <textarea {...useInput('TextArea', props, ref)} />;
  },
) as TextComponent<TextAreaProps, HTMLTextAreaElement>;

/**
 * A checkbox. It submits `true` or `false`, or with `value`, that value. Directly under `ArrayOf`, it adds its value
 * to the list. Other props go to the element, which is also its `ref`.
 */
export const Checkbox = /* @__PURE__ */ forwardRef<HTMLInputElement, InputProps>(
  function Checkbox(props, ref) {
    return <input {...useInput('Checkbox', props, ref, 'checkbox')} />;
  },
) as CheckboxComponent<InputProps>;

/**
 * A radio button. Those of one name are one field, whose data is the checked one's `value`. Other props go to the
 * element, which is also its `ref`.
 */
export const Radio = /* @__PURE__ */ forwardRef<HTMLInputElement, InputProps>(function Radio(props, ref) {
  return <input {...useInput('Radio', props, ref, 'radio')} />;
}) as RadioComponent<InputProps>;
