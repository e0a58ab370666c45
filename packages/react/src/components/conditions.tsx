import { type Context, internal, type ObjectNode } from 'formgrove/core';
import type { ReactNode } from 'react';
import type { Props } from '../field/FieldBinding';
import type { FieldProps } from '../field/types';
import { NO_WIRING, useBinding } from '../field/useField';
import { assertRenderProp, useScope } from '../scope';
import { useSelection } from '../store/useSelection';
import { useTracked } from '../store/useTracked';

export interface WhenProps {
  test: (ctx: Context) => unknown;
  children?: ReactNode;
}

/** Renders its children while `test` holds. Their fields keep their text for when they return. */
export function When({ test, children }: WhenProps): ReactNode {
  const { node } = useScope('When');
  return useSelection(node.form, () => !!test(internal.contextFor(node, undefined, node))) ? children : null;
}

export interface ValueProps<T = unknown> extends Omit<FieldProps<T>, 'type' | 'value'> {
  /** Without one, the field holds its pristine value, or whatever is set on it. */
  value?: FieldProps['defaultValue'];
}

/** A field with no input. */
export function Value(props: ValueProps): ReactNode {
  useBinding('Value', props as Props, NO_WIRING, props, 'hidden');
  return null;
}

export interface WatchProps {
  /** Gets the enclosing group's node. Whatever it reads re-renders it. */
  children: (scope: ObjectNode) => ReactNode;
}

/** The render-prop form of `useWatch`. */
export function Watch({ children }: WatchProps): ReactNode {
  const scope = useScope('Watch');
  assertRenderProp('Watch', children, scope);
  return useTracked(() => children(scope.node as ObjectNode));
}
