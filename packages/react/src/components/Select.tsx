import {
  createContext,
  forwardRef,
  type OptionHTMLAttributes,
  type SelectHTMLAttributes,
  useContext,
  useInsertionEffect,
  useState,
} from 'react';
import type { UserProps } from '../binding/frame';
import { SelectElement } from '../binding/SelectElement';
import { useBinding } from '../binding/useBinding';
import { choiceText, toList } from '../core';
import { useScope } from '../form/scope';
import { flush } from '../store/commit';
import { useConstant } from '../store/useConstant';
import { useCommitEffect } from '../store/useSubscription';
import type { SelectComponent } from './inference';
import type { WithField } from './inputs';
import { useElementProps } from './useElementProps';

export type SelectProps<T = unknown> = WithField<SelectHTMLAttributes<HTMLSelectElement>, T>;

export type OptionProps = Omit<OptionHTMLAttributes<HTMLOptionElement>, 'value' | 'selected'> & {
  /** Submitted in the type that it has here. Without it, the option's text is. */
  value?: unknown;
};

const SelectContext = /* @__PURE__ */ createContext<SelectElement | undefined>(undefined);

/**
 * A `<select>` that is a field. A value with no option is kept, and shows as no choice. An `undefined` one takes the
 * first option. Other props go to the element, which is also its `ref`.
 */
export const Select = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectProps>(function Select(props, ref) {
  const select = useConstant(() => new SelectElement());
  const [binding, frame] = useBinding('Select', props as UserProps, select.wiring, props, 'select');
  const [isFromServer, setFromServer] = useState(binding.subscription.isFromServer);
  useInsertionEffect(() => select.update(binding));
  useCommitEffect(() => {
    setFromServer(false);
    return select.watch();
  }, [select]);

  const { value, readOnly, children, ...elementProps } = useElementProps(binding, frame, ref);
  const text = props.multiple ? toList(value).map(choiceText) : choiceText(value);
  // HTML cannot say "no choice". A real option of the same value comes later, and wins.
  const needsStandIn =
    isFromServer && !props.multiple && (frame.node.getPristineValue() !== undefined || frame.node.isDirty);
  return (
    <SelectContext.Provider value={select}>
      <select aria-readonly={readOnly ? true : undefined} {...elementProps} value={text}>
        {needsStandIn && <option hidden value={text} />}
        {children as SelectProps['children']}
      </select>
    </SelectContext.Provider>
  );
}) as SelectComponent<SelectProps>;

/** An `<option>` of a `Select`, whose `value` may be of any type. */
export const Option = /* @__PURE__ */ forwardRef<HTMLOptionElement, OptionProps>(function Option(
  { value, ...props },
  ref,
) {
  useScope('Option');
  const select = useContext(SelectContext);
  const text = value === undefined ? undefined : choiceText(value);
  useInsertionEffect(() => select?.addOption(text, value), [select, text, value]);
  useCommitEffect(flush, [text]);
  return <option {...props} value={text} ref={ref} />;
});
