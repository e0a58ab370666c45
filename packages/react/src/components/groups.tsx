import type { ArrayNode, ArrayOptions, ObjectNode, ObjectOptions } from 'formgrove/core';
import { type ForwardedRef, forwardRef, type ReactNode, type Ref, useImperativeHandle, useMemo } from 'react';
import { GroupBinding } from '../binding/GroupBinding';
import type { Name } from '../binding/Placement';
import { type GroupNode, type Props, untracked } from '../core';
import { Positions } from '../form/Positions';
import { type Scope, ScopeContext, useScope } from '../form/scope';
import { useConstant } from '../store/useConstant';
import { useFrame, useWakefulVersion } from '../store/useSubscription';

export interface ObjectOfProps<T = Record<string, unknown>> extends ObjectOptions<T> {
  /** A key or a path. Only the plain children of `ArrayOf` need none. */
  name?: string | number;
  children?: ReactNode;
}

/**
 * The operations on a list. Each keeps its identity from render to render.
 *
 * @expand
 */
export type ArrayHelper = Pick<
  ArrayNode,
  'push' | 'insert' | 'remove' | 'removeBy' | 'move' | 'swap' | 'replace'
>;

/** `Item` is the data of a row. */
export interface ArrayOfProps<Item = unknown> extends ArrayOptions<Item> {
  /** A key or a path. Only the plain children of another `ArrayOf` need none. */
  name?: string | number;
  /**
   * A function draws the rows by their names, and gets the list operations. Plain children take one position each.
   *
   * @see docs/lists.md
   */
  children?: ReactNode | ((names: readonly string[], helper: ArrayHelper) => ReactNode);
}

const READERS = { names: (node: GroupNode) => (node as ArrayNode).names };

const createBinding = () => new GroupBinding();

function useGroup<Node>(
  component: string,
  kind: GroupNode['kind'],
  userProps: { name?: Name },
  ref: ForwardedRef<Node>,
) {
  const { name } = userProps;
  const props = userProps as Props;
  const scope = useScope(component, name);
  const { placement, subscription } = useConstant(createBinding);
  const version = useWakefulVersion(subscription);
  const path = placement.pathFor(scope, name, props, component);
  const node = untracked(() => placement.locate(scope, path, kind, props)) as GroupNode;
  const snapshot = subscription.snapshotOf(READERS, node, version);
  const frame = { version, snapshot, scope, path, isPositional: path !== name, node, props };
  useFrame(subscription, frame);
  useImperativeHandle(ref, () => node as Node, [node]);
  const inner = useMemo<Scope>(() => {
    const isList = node.kind === 'array';
    // A `When` further out decides on a list or a row as a whole, and not on the fields in it.
    const condition = isList || node.parent?.kind === 'array' ? undefined : scope.condition;
    return { ...scope, node, condition, positions: isList ? new Positions() : undefined };
  }, [scope, node]);
  return [inner, subscription, frame] as const;
}

/** Nests its children's names under its own. It renders no element, and its `ref` is its node. */
export const ObjectOf = /* @__PURE__ */ forwardRef<ObjectNode, ObjectOfProps>(function ObjectOf(props, ref) {
  const [scope] = useGroup('ObjectOf', 'object', props, ref);
  return <ScopeContext.Provider value={scope}>{props.children}</ScopeContext.Provider>;
}) as <T = Record<string, unknown>>(
  props: ObjectOfProps<T & Record<string, unknown>> & { ref?: Ref<ObjectNode<T>> },
) => ReactNode;

/**
 * A list. It renders no element, and its `ref` is its node.
 *
 * @example
 * <ArrayOf name="tags">{(names) => names.map((name) => <Input key={name} name={name} />)}</ArrayOf>
 */
export const ArrayOf = /* @__PURE__ */ forwardRef<ArrayNode, ArrayOfProps>(function ArrayOf(props, ref) {
  const [scope, subscription, frame] = useGroup('ArrayOf', 'array', props, ref);
  const { push, insert, remove, removeBy, move, swap, replace } = scope.node as ArrayNode;
  const helper = useMemo(
    () => ({ push, insert, remove, removeBy, move, swap, replace }),
    [push, insert, remove, removeBy, move, swap, replace],
  );
  const { children } = props;
  const content =
    typeof children === 'function'
      ? subscription.track(frame, () => children(frame.snapshot.read('names'), helper))
      : children;
  return <ScopeContext.Provider value={scope}>{content}</ScopeContext.Provider>;
}) as <Item = unknown>(props: ArrayOfProps<Item> & { ref?: Ref<ArrayNode<Item>> }) => ReactNode;
