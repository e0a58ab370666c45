import { choiceText, isCheckable, isObject, reachesInput } from '../core';
import { choiceIdOf, errorIdOf } from '../form/names';
import type { FieldBinding } from './FieldBinding';
import type { FieldFrame } from './frame';

/** Puts together what the input is handed, and notes its id in the frame. */
export function proxyPropsOf(binding: FieldBinding, frame: FieldFrame): Record<string, unknown> {
  const { userProps, wiring, props, node, view } = frame;
  const { type, value } = props;
  const proxy: Record<string, unknown> = {};
  for (const key in userProps) if (reachesInput(key)) proxy[key] = userProps[key];

  let id = frame.baseId;
  if (isCheckable(props)) {
    if (type === 'radio' || node.kind === 'array') id = choiceIdOf(id, value);
    if (value === null || isObject(value)) proxy.value = choiceText(value);
    proxy[wiring.propValue ?? 'checked'] = view.isChecked;
  } else if (type !== 'file' || wiring.propValue) {
    proxy[wiring.propValue ?? 'value'] = wiring.valueAsNumber
      ? view.value === ''
        ? NaN
        : Number(view.value)
      : view.value;
  }
  if (view.ordinal) id += `--${view.ordinal}`;
  proxy.id = frame.id = props.id ?? id;
  proxy.name = binding.element.isStrayRadio ? frame.baseId : frame.name;
  proxy[wiring.propOnChange ?? 'onChange'] = binding.onChange;
  proxy[wiring.propOnKeyPress ?? 'onKeyPress'] = binding.onKeyPress;
  proxy[wiring.propOnBlur ?? 'onBlur'] = binding.onBlur;
  proxy.onFocus = binding.onFocus;
  if (view.isDisabled) proxy.disabled = true;
  if (view.isReadOnly) proxy.readOnly = true;
  if (view.isRequired) proxy['aria-required'] = true;
  if (view.showsError) {
    proxy['aria-invalid'] = true;
    proxy['aria-describedby'] = [userProps['aria-describedby'], errorIdOf(frame.scope.host.id, node)]
      .filter(Boolean)
      .join(' ');
  }
  return proxy;
}
