import { internal } from 'formgrove/core';
import {
  createContext,
  forwardRef,
  type OptionHTMLAttributes,
  type SelectHTMLAttributes,
  useContext,
  useInsertionEffect,
  useState,
} from 'react';
import { choiceText } from '../dom/choices';
import type { Props } from '../field/FieldBinding';
import { SelectLink } from '../field/SelectLink';
import { useBinding } from '../field/useField';
import { useScope } from '../scope';
import { flush } from '../store/commit';
import { useCommitEffect } from '../store/Observer';
import { useConstant } from '../store/useConstant';
import type { SelectComponent } from '../typed/inference';
import type { WithField } from './inputs';
import { useElementProps } from './useElementProps';

export type SelectProps<T = unknown> = WithField<SelectHTMLAttributes<HTMLSelectElement>, T>;

export type OptionProps = Omit<OptionHTMLAttributes<HTMLOptionElement>, 'value' | 'selected'> & {
  /** Submitted in the type that it has here. Without it, the option's text is. */
  value?: unknown;
};

const LinkContext = /* @__PURE__ */ createContext<SelectLink | undefined>(undefined);

/** A value with no option is kept, and shows as no choice. An `undefined` one takes the first option. */
export const Select = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectProps>(function Select(props, ref) {
  const link = useConstant(() => new SelectLink());
  const [binding, frame] = useBinding('Select', props as Props, link.wiring, props, 'select');
  const [isFromServer, setFromServer] = useState(binding.isFromServer);
  useInsertionEffect(() => link.update(binding));
  useCommitEffect(() => {
    setFromServer(false);
    return link.watch();
  }, [link]);

  const { value, readOnly, children, ...elementProps } = useElementProps(binding, frame, ref);
  const text = props.multiple ? internal.toList(value).map(choiceText) : choiceText(value);
  // HTML cannot say "no choice". A real option of the same value comes later, and wins.
  const needsStandIn = isFromServer && !props.multiple && frame.node.given !== undefined;
  return (
    <LinkContext.Provider value={link}>
      <select aria-readonly={readOnly ? true : undefined} {...elementProps} value={text}>
        {needsStandIn && <option hidden value={text} />}
        {children as SelectProps['children']}
      </select>
    </LinkContext.Provider>
  );
}) as SelectComponent<SelectProps>;

export const Option = /* @__PURE__ */ forwardRef<HTMLOptionElement, OptionProps>(function Option(
  { value, ...props },
  ref,
) {
  useScope('Option');
  const link = useContext(LinkContext);
  const text = value === undefined ? undefined : choiceText(value);
  useInsertionEffect(() => link?.addOption(text, value), [link, text, value]);
  useCommitEffect(flush, [text]);
  return <option {...props} value={text} ref={ref} />;
});
