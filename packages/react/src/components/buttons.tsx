import {
  type ButtonHTMLAttributes,
  forwardRef,
  type InputHTMLAttributes,
  type ReactNode,
  type Ref,
} from 'react';
import type { FieldWiring } from '../binding/types';
import { isObject } from '../core';
import {
  callHandler,
  type Handler,
  isElement,
  isPrevented,
  keyFromEvent,
  preventDefault,
} from '../dom/events';
import { isInDisabledFieldset } from '../dom/fieldsets';
import { isSubmitButton } from '../dom/formElement';
import { assertRenderProp, useScope } from '../form/scope';
import { useSelection } from '../store/useSelection';
import { useCommitEffect } from '../store/useSubscription';
import { useTracked } from '../store/useTracked';

type ButtonType = 'submit' | 'reset' | 'clear';

/** The props of `Submit`, `Reset` and `Clear`: those of a `<button>`. */
export type ButtonProps = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'type'>;

export interface DemonButtonProps<P = object, OnClick extends string = 'onClick'> extends Pick<
  FieldWiring,
  'propOnKeyPress' | 'getKeyFromKeyPressEvent'
> {
  /** `'submit'`, which is the default, `'reset'` or `'clear'`. */
  type?: ButtonType;
  /** The custom button's own props. */
  forwardedProps?: P;
  /** The widget's name for its click handler. Default `'onClick'`. */
  propOnClick?: OnClick;
  /** Draws the widget, with the props to spread on it. */
  children: (
    proxyProps: Omit<P, 'type' | OnClick | 'onKeyPress'> &
      Record<OnClick | 'onKeyPress', Handler> & { type: 'submit' | 'reset' | 'button'; disabled?: boolean },
  ) => ReactNode;
}

function useButton(
  component: string,
  type: ButtonType,
  props: object,
  wiring: Omit<DemonButtonProps<object, string>, 'children'> = {},
) {
  const {
    propOnClick = 'onClick',
    propOnKeyPress = 'onKeyPress',
    getKeyFromKeyPressEvent = keyFromEvent,
  } = wiring;
  const own = props as Record<string, unknown>;
  const { host } = useScope(component);
  const { form } = host;
  const isLocked = useSelection(
    form,
    () => !!(form.options.disabled || (type !== 'submit' && form.options.readOnly)),
  );
  const isDisabled = !!own.disabled || isLocked;
  useCommitEffect(() => {
    const button = { isDisabled };
    if (type === 'submit') host.submitButtons.add(button);
    return () => void host.submitButtons.delete(button);
  }, [host, type, isDisabled]);

  const elementOf = (event: unknown) => {
    const element = isObject(event) ? event.currentTarget : undefined;
    return isElement(element) ? (element as HTMLButtonElement) : undefined;
  };
  const act = (event: unknown) => {
    const element = elementOf(event);
    if (isDisabled || isInDisabledFieldset(element)) return;
    // A native button needs no help in our own form element, or in one that it names: that hears its event.
    const isNative = element?.form && (type === 'submit' ? isSubmitButton(element) : element.type === type);
    if (isNative && (element.form === host.element || element.hasAttribute('form'))) return;
    preventDefault(event);
    if (type === 'submit') host.submit(element);
    else if (type === 'reset') host.reset();
    else form.clear();
  };
  const onClick: Handler = (...args) => {
    callHandler(own[propOnClick], args);
    if (!isPrevented(args[0])) act(args[0]);
  };
  const onKeyPress: Handler = (...args) => {
    const [event] = args;
    callHandler(own[propOnKeyPress], args);
    const key = getKeyFromKeyPressEvent(...(args as [unknown]));
    const element = elementOf(event);
    const isNative = /^(BUTTON|INPUT)$/.test(element?.tagName ?? '');
    if (isPrevented(event) || !(key === 'Enter' || (key === ' ' && !isNative))) return;
    preventDefault(event);
    if (isObject(event) && event.repeat) return;
    if (isNative) element!.click();
    else act(event);
  };
  return {
    ...own,
    ...(isLocked && { disabled: true }),
    // Without a form element of its own, a submit button would belong to a form further out.
    type: type === 'clear' || !host.isNative ? ('button' as const) : type,
    [propOnClick]: onClick,
    [propOnKeyPress]: onKeyPress,
  };
}

/** Makes any widget a button that submits, resets or clears the whole form. */
export function DemonButton<P extends object = object, OnClick extends string = 'onClick'>(
  props: DemonButtonProps<P, OnClick>,
): ReactNode {
  const proxyProps = useButton('DemonButton', props.type ?? 'submit', props.forwardedProps ?? {}, props);
  assertRenderProp('DemonButton', props.children, useScope('DemonButton'));
  return useTracked(() => props.children(proxyProps as Parameters<typeof props.children>[0]));
}

/** What `Input` is for the types `submit`, `image` and `reset`. */
export function InputButton({
  inputRef,
  ...props
}: InputHTMLAttributes<HTMLInputElement> & { inputRef: Ref<HTMLInputElement> }): ReactNode {
  const buttonProps = useButton('Input', props.type === 'reset' ? 'reset' : 'submit', props);
  return <input {...buttonProps} type={props.type} ref={inputRef} />;
}

/** A button that submits the whole form. */
export const Submit = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(function Submit(props, ref) {
  return <button {...useButton('Submit', 'submit', props)} ref={ref} />;
});

/** A button that restores the pristine value. */
export const Reset = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(function Reset(props, ref) {
  return <button {...useButton('Reset', 'reset', props)} ref={ref} />;
});

/** A button that empties the form. `Reset` undoes it. */
export const Clear = /* @__PURE__ */ forwardRef<HTMLButtonElement, ButtonProps>(function Clear(props, ref) {
  return <button {...useButton('Clear', 'clear', props)} ref={ref} />;
});
