import { internal } from 'formgrove/core';
import { forwardRef, type LabelHTMLAttributes } from 'react';
import { choiceIdOf, idOf } from '../dom/names';
import type { FieldBinding } from '../field/FieldBinding';
import { useScope } from '../scope';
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
    throw internal.misuse(
      `Label in ${internal.quote(group.path)} has no name. Give it the name of its input.`,
    );
  }
  const locate = () => {
    const node = name === undefined ? group : internal.find(group, name, undefined);
    node.observe();
    const input = node.attachments.find(
      ({ adopt, options }) => adopt && (value === undefined || internal.isSameChoice(options.value, value)),
    );
    return [node, input as FieldBinding | undefined] as const;
  };
  const htmlFor = useSelection(host.form, () => {
    const [node, input] = locate();
    const id = idOf(host.id, node);
    return input?.frame!.id ?? (value === undefined ? (node.props.id ?? id) : choiceIdOf(id, value));
  });
  const text = useSelection(host.form, () => {
    const [node, input] = locate();
    const { label } = input?.options ?? node.props;
    return typeof label === 'string' ? label : undefined;
  });
  return (
    <label htmlFor={htmlFor} {...props} ref={ref}>
      {children ?? text}
    </label>
  );
});
