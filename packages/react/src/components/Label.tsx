import { forwardRef, type LabelHTMLAttributes } from 'react';
import { find, isSameChoice, misuse, type Props, quote } from '../core';
import { choiceIdOf, idOf } from '../form/names';
import { useScope } from '../form/scope';
import { widgetsOf } from '../form/Widget';
import { useSelection } from '../store/useSelection';

export interface LabelProps extends LabelHTMLAttributes<HTMLLabelElement> {
  /** The input's name. Only the label of a checkbox directly under `ArrayOf` needs none. */
  name?: string | number;
  /** Which radio or checkbox of the field it is for. */
  value?: unknown;
}

/** A `<label>` for the input of a name. With no children it shows that input's `label` prop. */
export const Label = /* @__PURE__ */ forwardRef<HTMLLabelElement, LabelProps>(function Label(
  { name, value, children, ...props },
  ref,
) {
  const { node: group, host } = useScope('Label', name);
  if (name === undefined && value === undefined && !props.htmlFor) {
    throw misuse(`Label in ${quote(group.path)} has no name. Give it the name of its input.`);
  }
  const { htmlFor, text } = useSelection(host.form, () => {
    const node = name === undefined ? group : find(group, name);
    const input = widgetsOf(node).find(
      ({ frame }) => value === undefined || isSameChoice(frame.props.value, value),
    );
    const own = node.options as Props;
    const id = idOf(host.id, node);
    const { label } = input?.frame.props ?? own;
    return {
      htmlFor: input?.frame.id ?? (value === undefined ? (own.id ?? id) : choiceIdOf(id, value)),
      text: typeof label === 'string' ? label : undefined,
    };
  });
  return (
    <label htmlFor={htmlFor} {...props} ref={ref}>
      {children ?? text}
    </label>
  );
});
