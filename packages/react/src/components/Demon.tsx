import type { FieldNode } from 'formgrove/core';
import { forwardRef, type ReactNode, type Ref, useImperativeHandle } from 'react';
import type { UserProps } from '../binding/frame';
import { proxyPropsOf } from '../binding/proxyProps';
import type { FieldState } from '../binding/state';
import type { FieldProps, FieldWiring, ProxyProps, Shown, ValueProp } from '../binding/types';
import { useBinding } from '../binding/useBinding';
import { assertRenderProp } from '../form/scope';

export interface DemonProps<
  P = FieldProps,
  Checkable extends boolean = false,
  OnChange extends string = 'onChange',
  Value extends string = ValueProp<Checkable>,
  OnBlur extends string = 'onBlur',
  AsNumber extends boolean = false,
> extends FieldWiring<OnChange, Value, OnBlur, Checkable, AsNumber> {
  /** The custom input's own props. They hold `name` and the rules. */
  forwardedProps?: P;
  /** The name of the field, where `forwardedProps` has none or another. */
  name?: string | number;
  /**
   * Draws the widget, with the props to spread on it and the field's state.
   *
   * @see docs/custom-inputs.md
   */
  children: (
    proxyProps: ProxyProps<P, Shown<P, Checkable, AsNumber>, OnChange, Value, OnBlur>,
    state: FieldState,
  ) => ReactNode;
}

/** A component of its own, so that the many fields with no ref pay for no hook. */
function NodeRef({ target, node }: { target: Ref<FieldNode>; node: FieldNode }) {
  useImperativeHandle(target, () => node, [node]);
  return null;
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
  const [binding, frame] = useBinding('Demon', own as UserProps, props, props);
  const proxyProps = proxyPropsOf(binding, frame) as ProxyProps;
  const { node, snapshot } = frame;
  assertRenderProp('Demon', children, frame.scope, frame.name);
  const input = binding.subscription.track(frame, () => children(proxyProps, snapshot.state));
  if (!ref) return input;
  return (
    <>
      {input}
      <NodeRef target={ref} node={node as FieldNode} />
    </>
  );
}) as <
  P extends FieldProps<never> = FieldProps,
  Checkable extends boolean = false,
  OnChange extends string = 'onChange',
  Value extends string = ValueProp<Checkable>,
  OnBlur extends string = 'onBlur',
  AsNumber extends boolean = false,
>(
  props: DemonProps<P, Checkable, OnChange, Value, OnBlur, AsNumber> & { ref?: Ref<FieldNode> },
) => ReactNode;
