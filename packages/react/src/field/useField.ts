import { internal } from 'formgrove/core';
import { useState } from 'react';
import { choiceText } from '../dom/choices';
import { choiceIdOf, domNameOf, errorIdOf, idOf } from '../dom/names';
import { useScope } from '../scope';
import { useFrame, useVersion } from '../store/Observer';
import { isInList, isListBox } from './checkboxList';
import { FieldBinding, type FieldFrame, type Props } from './FieldBinding';
import type { Name } from './NodeBinding';
import { type FieldState, READERS } from './state';
import type { FieldProps, FieldWiring, ProxyProps } from './types';

export const NO_WIRING: FieldWiring = {};

const createBinding = () => new FieldBinding();

/** Inputs that can hold text which they do not hand over. */
const PARSING_TYPES = /^(number|date|time|month|week)/;

function isChecked({ node, options, snapshot }: FieldFrame): boolean {
  const shown = snapshot.read('shown');
  if (internal.isToggle(options)) return shown === true;
  if (node.kind === 'field')
    return internal.isSameChoice(shown, options.value) && (shown !== '' || options.type === 'radio');
  // A list learns its default only when the boxes attach.
  return (
    isInList(shown, options.value) ||
    (!!options.defaultChecked && !node.holds && !internal.toList(shown).length)
  );
}

/** Puts together what the input is handed, and notes in the frame what of it the binding needs later. */
export function proxyPropsOf(binding: FieldBinding, frame: FieldFrame): Record<string, unknown> {
  const { props, wiring, options, snapshot, node } = frame;
  const { type, value } = options;
  const proxy: Record<string, unknown> = {};
  for (const key in props) if (!internal.KIT_PROPS.has(key)) proxy[key] = props[key];

  let id = frame.baseId;
  if (type === 'checkbox' || type === 'radio') {
    if (type === 'radio' || node.kind === 'array') id = choiceIdOf(id, value);
    if (value === null || internal.isObject(value)) proxy.value = choiceText(value);
    proxy[wiring.propValue ?? 'checked'] = frame.isChecked = isChecked(frame);
  } else {
    const shown = snapshot.read('shown');
    if (type === 'file' && !wiring.propValue) delete proxy.value;
    else proxy[wiring.propValue ?? 'value'] = shown;
    if (type && PARSING_TYPES.test(type)) snapshot.read('hasBadInput');
  }
  if (id === frame.baseId && snapshot.read('ordinal')) id += `--${snapshot.read('ordinal')}`;
  proxy.id = frame.id = options.id ?? id;
  proxy.name = frame.name;
  proxy[wiring.propOnChange ?? 'onChange'] = binding.onChange;
  proxy[wiring.propOnKeyPress ?? 'onKeyPress'] = binding.onKeyPress;
  proxy[wiring.propOnBlur ?? 'onBlur'] = binding.onBlur;
  proxy.onFocus = binding.onFocus;
  if (snapshot.read('isDisabled')) proxy.disabled = true;
  if (snapshot.read('isReadOnly')) proxy.readOnly = true;
  // ARIA has no required radio, and no one box of a list is required.
  if (options.required && type !== 'radio' && node.kind === 'field' && snapshot.read('isRequired'))
    proxy['aria-required'] = true;
  if (snapshot.read('showError')) {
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
  const [binding] = useState(createBinding);
  const version = useVersion(binding);

  const type =
    impliedType ??
    (wiring.isRadio || props.type === 'radio' ? 'radio' : wiring.checkable ? 'checkbox' : undefined);
  const options = (type && type !== props.type ? { ...props, type } : props) as internal.AnyOptions;
  const path = isListBox(scope, options, name) ? undefined : binding.pathFor(scope, name, element, component);
  const node = path === undefined ? scope.node : binding.locate(scope, path, 'field', options);

  const last =
    binding.frame?.snapshot.source.node === node && binding.frame.scope === scope ? binding.frame : undefined;
  const frame: FieldFrame = {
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
    isChecked: false,
  };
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
  Shown = string,
  P extends FieldProps<never> = FieldProps,
  OnChange extends string = 'onChange',
  Value extends string = 'value',
>(props: P, options?: FieldWiring<OnChange, Value>): [ProxyProps<P, Shown, OnChange, Value>, FieldState] {
  const [binding, frame] = useBinding('useField', props as Props, options ?? NO_WIRING);
  return [proxyPropsOf(binding, frame) as ProxyProps<P, Shown, OnChange, Value>, frame.snapshot.state];
}
