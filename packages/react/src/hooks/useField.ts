import type { UserProps } from '../binding/frame';
import { proxyPropsOf } from '../binding/proxyProps';
import type { FieldState } from '../binding/state';
import type { FieldProps, FieldWiring, ProxyProps, Shown, ValueProp } from '../binding/types';
import { NO_WIRING, useBinding } from '../binding/useBinding';

/**
 * Makes a component an input of the form. Returns the props for its widget, and the field's state.
 *
 * @example
 * const [proxyProps, { showError, errorMessage }] = useField(props);
 */
export function useField<
  P extends FieldProps<never> = FieldProps,
  Checkable extends boolean = false,
  OnChange extends string = 'onChange',
  Value extends string = ValueProp<Checkable>,
  OnBlur extends string = 'onBlur',
  AsNumber extends boolean = false,
>(
  props: P,
  options?: FieldWiring<OnChange, Value, OnBlur, Checkable, AsNumber>,
): [ProxyProps<P, Shown<P, Checkable, AsNumber>, OnChange, Value, OnBlur>, FieldState] {
  const [binding, frame] = useBinding('useField', props as UserProps, options ?? NO_WIRING);
  type Handed = ProxyProps<P, Shown<P, Checkable, AsNumber>, OnChange, Value, OnBlur>;
  return [proxyPropsOf(binding, frame) as Handed, frame.snapshot.state];
}
