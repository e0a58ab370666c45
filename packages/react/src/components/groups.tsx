import {
  type ArrayNode,
  type ArrayOptions,
  internal,
  type ObjectNode,
  type ObjectOptions,
} from 'formgrove/core';
import { untracked } from 'mobx';
import { type ForwardedRef, forwardRef, type ReactNode, type Ref, useImperativeHandle, useMemo } from 'react';
import { type Name, NodeBinding, type NodeFrame } from '../field/NodeBinding';
import { Positions } from '../field/Positions';
import { type Scope, ScopeContext, useScope } from '../scope';
import { useFrame, useWakefulVersion } from '../store/Observer';
import { useConstant } from '../store/useConstant';

export interface ObjectOfProps<T = Record<string, unknown>> extends ObjectOptions<T> {
  /** A key or a path. Only the plain children of `ArrayOf` need none. */
  name?: string | number;
  children?: ReactNode;
}

/** The operations on a list. Each keeps its identity from render to render. */
export type ArrayHelper = Pick<
  ArrayNode,
  'push' | 'insert' | 'remove' | 'removeBy' | 'move' | 'swap' | 'replace'
>;

export interface ArrayOfProps<Item = unknown> extends ArrayOptions<Item> {
  name?: string | number;
  /** A function draws the rows by their names. Plain children take one position each. */
  children?: ReactNode | ((names: readonly string[], helper: ArrayHelper) => ReactNode);
}

interface GroupState {
  names: readonly string[];
}

type GroupBinding = NodeBinding<internal.TreeNode, GroupState>;

const READERS = { names: (node: internal.TreeNode) => (node as ArrayNode).names };

const createBinding = (): GroupBinding => new NodeBinding();

function useGroup<Node>(
  component: string,
  kind: internal.Kind,
  props: { name?: Name },
  ref: ForwardedRef<Node>,
) {
  const { name } = props;
  const options = props as internal.AnyOptions;
  const scope = useScope(component, name);
  const binding = useConstant(createBinding);
  const version = useWakefulVersion(binding);
  const path = binding.pathFor(scope, name, props, component);
  const node = untracked(() => binding.locate(scope, path, kind, options)) as internal.GroupNode;
  const snapshot = binding.snapshotOf(READERS, node, version);
  const frame: NodeFrame<internal.TreeNode, GroupState> = {
    version,
    reads: undefined,
    snapshot,
    scope,
    path,
    isPositional: path !== name,
    node,
    options,
  };
  useFrame(binding, frame);
  useImperativeHandle(ref, () => node as Node, [node]);
  const inner = useMemo<Scope>(
    () => ({ ...scope, node, positions: node.kind === 'array' ? new Positions() : undefined }),
    [scope, node],
  );
  return [inner, binding, frame] as const;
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
  const [scope, binding, frame] = useGroup('ArrayOf', 'array', props, ref);
  const { push, insert, remove, removeBy, move, swap, replace } = scope.node as ArrayNode;
  const helper = useMemo(
    () => ({ push, insert, remove, removeBy, move, swap, replace }),
    [push, insert, remove, removeBy, move, swap, replace],
  );
  const { children } = props;
  const content =
    typeof children === 'function'
      ? binding.track(frame, () => children(frame.snapshot.read('names'), helper))
      : children;
  return <ScopeContext.Provider value={scope}>{content}</ScopeContext.Provider>;
}) as <Item = unknown>(props: ArrayOfProps<Item> & { ref?: Ref<ArrayNode<Item>> }) => ReactNode;
