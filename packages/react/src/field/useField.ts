import { internal } from 'formgrove/core';
import { untracked } from 'mobx';
import { choiceText } from '../dom/choices';
import { choiceIdOf, domNameOf, errorIdOf, idOf } from '../dom/names';
import { useScope } from '../scope';
import { useFrame, useVersion } from '../store/Observer';
import { useConstant } from '../store/useConstant';
import { isListBox } from './checkboxList';
import { Face, faceOf, isCheckable, shownOf } from './face';
import { FieldBinding, type FieldFrame, type Props } from './FieldBinding';
import type { Name } from './NodeBinding';
import { type FieldState, READERS } from './state';
import type { FieldProps, FieldWiring, ProxyProps, Shown, ValueProp } from './types';

export const NO_WIRING: FieldWiring = {};

const createBinding = () => new FieldBinding();

/** Puts together what the input is handed, and notes in the frame what of it the binding needs later. */
export function proxyPropsOf(binding: FieldBinding, frame: FieldFrame): Record<string, unknown> {
  const { props, wiring, options, node, face } = frame;
  const { type, value } = options;
  const proxy: Record<string, unknown> = {};
  for (const key in props) if (!internal.KIT_PROPS.has(key)) proxy[key] = props[key];

  let id = frame.baseId;
  if (isCheckable(options)) {
    if (type === 'radio' || node.kind === 'array') id = choiceIdOf(id, value);
    if (value === null || internal.isObject(value)) proxy.value = choiceText(value);
    proxy[wiring.propValue ?? 'checked'] = !!(face & Face.Checked);
  } else if (type !== 'file' || wiring.propValue) {
    proxy[wiring.propValue ?? 'value'] = frame.shown;
  }
  if (face >= Face.Ordinal) id += `--${Math.floor(face / Face.Ordinal)}`;
  proxy.id = frame.id = options.id ?? id;
  proxy.name = binding.isStrayRadio ? frame.baseId : frame.name;
  proxy[wiring.propOnChange ?? 'onChange'] = binding.onChange;
  proxy[wiring.propOnKeyPress ?? 'onKeyPress'] = binding.onKeyPress;
  proxy[wiring.propOnBlur ?? 'onBlur'] = binding.onBlur;
  proxy.onFocus = binding.onFocus;
  if (face & Face.Disabled) proxy.disabled = true;
  if (face & Face.ReadOnly) proxy.readOnly = true;
  if (face & Face.Required) proxy['aria-required'] = true;
  if (face & Face.ShowsError) {
    const errorId = errorIdOf(frame.scope.host.id, node);
    proxy['aria-invalid'] = true;
    proxy['aria-describedby'] = props['aria-describedby']
      ? `${String(props['aria-describedby'])} ${errorId}`
      : errorId;
  }
  return proxy;
}

/** Binds a component to its field. `element` is the props object that React rendered it with. */
export function useBinding(
  component: string,
  props: Props,
  wiring: FieldWiring,
  element: object = props,
  impliedType?: string,
): [FieldBinding, FieldFrame] {
  const name = props.name as Name | undefined;
  const scope = useScope(component, name);
  const binding = useConstant(createBinding);
  const version = useVersion(binding);

  const type =
    impliedType ??
    (wiring.isRadio || props.type === 'radio' ? 'radio' : wiring.checkable ? 'checkbox' : undefined);
  const options = (type && type !== props.type ? { ...props, type } : props) as internal.AnyOptions;
  const path = isListBox(scope, options, name) ? undefined : binding.pathFor(scope, name, element, component);
  const frame = untracked((): FieldFrame => {
    const node = path === undefined ? scope.node : binding.locate(scope, path, 'field', options);
    const { frame: committed } = binding;
    const last =
      committed?.snapshot.source.node === node && committed.scope === scope ? committed : undefined;
    return {
      version,
      reads: undefined,
      snapshot: binding.snapshotOf(READERS, last ? last.snapshot.source : { binding, node }, version),
      scope,
      path,
      isPositional: path !== undefined && path !== name,
      node,
      options,
      props,
      wiring,
      name: last ? last.name : domNameOf(node),
      baseId: last ? last.baseId : idOf(scope.host.id, node),
      id: '',
      shown: shownOf(node, options),
      face: faceOf(node, options, binding),
      foreignText: undefined,
    };
  });
  binding.rescueText(frame);
  useFrame(binding, frame, binding.afterLayout);
  return [binding, frame];
}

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
>(
  props: P,
  options?: FieldWiring<OnChange, Value, OnBlur, Checkable>,
): [ProxyProps<P, Shown<P, Checkable>, OnChange, Value, OnBlur>, FieldState] {
  const [binding, frame] = useBinding('useField', props as Props, options ?? NO_WIRING);
  const proxyProps = proxyPropsOf(binding, frame) as ProxyProps<
    P,
    Shown<P, Checkable>,
    OnChange,
    Value,
    OnBlur
  >;
  return [proxyProps, frame.snapshot.state];
}
