import { type ForwardedRef, useMemo } from 'react';
import type { FieldBinding } from '../binding/FieldBinding';
import type { FieldFrame } from '../binding/frame';
import { proxyPropsOf } from '../binding/proxyProps';
import { isCheckable, quote, warnOnce } from '../core';

/** A ref that sets both the kit's and the user's. */
export function useBothRefs<T>(own: (element: T | null) => void, userRef: ForwardedRef<T>) {
  return useMemo(() => {
    if (!userRef) return own;
    return (element: T | null) => {
      own(element);
      if (typeof userRef !== 'function') return void Object.assign(userRef, { current: element });
      const cleanUp: unknown = userRef(element);
      // React 19 calls a returned function instead of passing `null`.
      return typeof cleanUp === 'function' ? () => (own(null), void cleanUp()) : undefined;
    };
  }, [own, userRef]);
}

function warnIfControlled({ node, props, userProps }: FieldFrame): void {
  const takesValue = isCheckable(props) || props.type === 'hidden';
  const [prop, fix] = takesValue ? ['checked', 'defaultChecked'] : ['value', 'defaultValue'];
  if (userProps[prop] === undefined) return;
  warnOnce(node, `The input ${quote(node.path)} ignores its ${prop} prop. Use ${fix}, or the form's value.`);
}

/**
 * The props of a built-in input's element:
 * what a custom input gets, plus its ref and the attributes for styling.
 */
export function useElementProps<T>(
  binding: FieldBinding,
  frame: FieldFrame,
  ref: ForwardedRef<T>,
): Record<string, unknown> {
  const props = proxyPropsOf(binding, frame);
  const { snapshot } = frame;
  if (process.env.NODE_ENV !== 'production') warnIfControlled(frame);
  if ('label' in props) props.label = undefined;
  if (frame.view.showsError) props['data-invalid'] = '';
  if (snapshot.read('isTouched') && !binding.subscription.isFromServer) props['data-touched'] = '';
  if (snapshot.read('isDirty') && !binding.subscription.isFromServer) props['data-dirty'] = '';
  props.ref = useBothRefs<T>(binding.ref, ref);
  return props;
}
