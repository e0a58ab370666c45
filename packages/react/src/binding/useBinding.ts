import { describe, type Props, Status, untracked } from '../core';
import { domNameOf, idOf } from '../form/names';
import { useScope } from '../form/scope';
import { useConstant } from '../store/useConstant';
import { useFrame, useVersion } from '../store/useSubscription';
import { FieldBinding } from './FieldBinding';
import type { FieldFrame, UserProps } from './frame';
import type { Name } from './Placement';
import { READERS } from './state';
import { isListBox } from './ticks';
import type { FieldWiring } from './types';
import { viewOf } from './view';

export const NO_WIRING: FieldWiring = {};

const createBinding = () => new FieldBinding();

/** The props as the node is to see them. */
function propsFor(userProps: UserProps, wiring: FieldWiring, impliedType: string | undefined): Props {
  const type =
    impliedType ??
    (wiring.valueAsNumber ? 'number' : undefined) ??
    (wiring.isRadio || userProps.type === 'radio' ? 'radio' : wiring.checkable ? 'checkbox' : undefined);
  // As in HTML, a radio with no value stands for "on".
  if (type === 'radio' && userProps.value === undefined) return { ...userProps, type, value: 'on' };
  return type && type !== userProps.type ? { ...userProps, type } : userProps;
}

/** Binds a component to its field. `element` is the props object that React rendered it with. */
export function useBinding(
  component: string,
  userProps: UserProps,
  wiring: FieldWiring,
  element: object = userProps,
  impliedType?: string,
): [FieldBinding, FieldFrame] {
  const name = userProps.name as Name | undefined;
  const scope = useScope(component, name);
  const binding = useConstant(createBinding);
  const { subscription } = binding;
  const { placement } = binding.element;
  const version = useVersion(subscription);

  const committed = subscription.frame;
  const isAsBefore = committed?.userProps === userProps && committed.wiring === wiring;
  const props = isAsBefore ? committed.props : propsFor(userProps, wiring, impliedType);
  const path = isListBox(scope, props, name) ? undefined : placement.pathFor(scope, name, element, component);
  const frame = untracked((): FieldFrame => {
    const node = path === undefined ? scope.node : placement.locate(scope, path, 'field', props);
    if (path === undefined) describe(node, props);
    const last =
      committed?.snapshot.source.status.node === node && committed.scope === scope ? committed : undefined;
    const source = last ? last.snapshot.source : { binding, status: new Status(node) };
    return {
      version,
      reads: undefined,
      snapshot: subscription.snapshotOf(READERS, source, version),
      scope,
      path,
      isPositional: path !== undefined && path !== name,
      node,
      props,
      userProps,
      wiring,
      name: last ? last.name : domNameOf(node),
      baseId: last ? last.baseId : idOf(scope.host.id, node),
      id: '',
      view: viewOf(source.status, props, binding.link),
      foreignText: undefined,
    };
  });
  binding.element.rescueText(frame);
  useFrame(subscription, frame, binding.afterLayout);
  return [binding, frame];
}
