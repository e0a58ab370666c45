import type { FieldNode } from 'formgrove/core';
import { forwardRef, type ReactNode, type Ref, useImperativeHandle } from 'react';
import type { Props } from '../field/FieldBinding';
import type { FieldState } from '../field/state';
import type { FieldProps, FieldWiring, ProxyProps } from '../field/types';
import { proxyPropsOf, useBinding } from '../field/useField';

export interface DemonProps<
  P = FieldProps,
  Shown = string,
  OnChange extends string = 'onChange',
  Value extends string = 'value',
> extends FieldWiring<OnChange, Value> {
  /** The custom input's own props. They hold `name` and the rules. */
  forwardedProps?: P;
  name?: string | number;
  children: (proxyProps: ProxyProps<P, Shown, OnChange, Value>, state: FieldState) => ReactNode;
}

/**
 * Plugs any widget into the form. Its `ref` is the field's node.
 *
 * @example
 * const Text = (props) => <Demon forwardedProps={props}>{(proxyProps) => <input {...proxyProps} />}</Demon>;
 */
export const Demon = /* @__PURE__ */ forwardRef<FieldNode, DemonProps>(function Demon(props, ref) {
  const { forwardedProps, name, children } = props;
  const own = name === undefined && forwardedProps ? forwardedProps : { ...forwardedProps, name };
  const [binding, frame] = useBinding('Demon', own as Props, props, props);
  const proxyProps = proxyPropsOf(binding, frame) as ProxyProps;
  const { node, snapshot } = frame;
  useImperativeHandle(ref, () => node as FieldNode, [node]);
  return binding.track(frame, () => children(proxyProps, snapshot.state));
}) as <
  Shown = string,
  P extends FieldProps<never> = FieldProps,
  OnChange extends string = 'onChange',
  Value extends string = 'value',
>(
  props: DemonProps<P, Shown, OnChange, Value> & { ref?: Ref<FieldNode> },
) => ReactNode;
