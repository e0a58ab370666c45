import type { Context, ObjectNode } from 'formgrove/core';
import { type ReactNode, useInsertionEffect, useMemo } from 'react';
import type { UserProps } from '../binding/frame';
import type { FieldProps } from '../binding/types';
import { NO_WIRING, useBinding } from '../binding/useBinding';
import { WhenCondition } from '../binding/WhenCondition';
import { Status } from '../core';
import { assertRenderProp, ScopeContext, useScope } from '../form/scope';
import { useSelection } from '../store/useSelection';
import { useTracked } from '../store/useTracked';

export interface WhenProps {
  /** Whether to render the children. Whatever it reads reruns it. */
  test: (ctx: Context) => unknown;
  children?: ReactNode;
}

/** Renders its children while `test` holds. Their fields keep their text for when they return. */
export function When({ test, children }: WhenProps): ReactNode {
  const outer = useScope('When');
  const scope = useMemo(() => ({ ...outer, condition: new WhenCondition(outer) }), [outer]);
  const isShown = useSelection(outer.host.form, () => !!test(new Status(outer.node).context));
  useInsertionEffect(() => scope.condition.update(test, isShown));
  return isShown ? <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider> : null;
}

export interface ValueProps<T = unknown> extends Omit<FieldProps<T>, 'type' | 'value'> {
  /**
   * The value, or `(ctx) => …` to derive it. Without one, the field holds its pristine value, or whatever is set on
   * it.
   */
  value?: FieldProps['defaultValue'];
}

/** A field with no input. */
export function Value(props: ValueProps): ReactNode {
  useBinding('Value', props as UserProps, NO_WIRING, props, 'hidden');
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
