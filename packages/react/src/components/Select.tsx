import { type FieldNode, internal } from 'formgrove/core';
import {
  createContext,
  forwardRef,
  type OptionHTMLAttributes,
  type SelectHTMLAttributes,
  useContext,
  useRef,
  useState,
} from 'react';
import { choiceText } from '../dom/choices';
import { hasForeignChoice, optionValues, readSelect, showValue, wasChosenEarly } from '../dom/select';
import type { FieldBinding, Props } from '../field/FieldBinding';
import { useBinding } from '../field/useField';
import { useScope } from '../scope';
import { useCommitEffect } from '../store/Observer';
import { useConstant } from '../store/useConstant';
import type { WithField } from './inputs';
import { useBothRefs, useElementProps } from './useElementProps';

export type SelectProps<T = unknown> = WithField<SelectHTMLAttributes<HTMLSelectElement>, T>;

export type OptionProps = Omit<OptionHTMLAttributes<HTMLOptionElement>, 'value' | 'selected'> & {
  /** Submitted in the type that it has here. Without it, the option's text is. */
  value?: unknown;
};

/** Keeps a select element and its field in step, whenever either of them or the options change. */
class SelectLink {
  private binding: FieldBinding | undefined;
  private isScheduled = false;

  readonly wiring = { getValueFromChangeEvent: () => readSelect(this.select!, this.field) };

  private get select(): HTMLSelectElement | undefined {
    return this.binding?.element as HTMLSelectElement | undefined;
  }

  private get field(): FieldNode {
    return this.binding!.frame!.node as FieldNode;
  }

  /** Returns the function that ends the link. */
  start(binding: FieldBinding, isHydrating: boolean): () => void {
    const isFirst = !this.binding;
    this.binding = binding;
    const select = this.select!;
    const adopt = () => select.dispatchEvent(new Event('change', { bubbles: true }));
    binding.adoptChoice = () =>
      !binding.isBehind && !this.isScheduled && hasForeignChoice(select, this.field) && adopt();
    if (isFirst && isHydrating && wasChosenEarly(select)) adopt();
    // Plain <option> elements can come and go with no render of the select.
    const observer = new MutationObserver(() => this.show());
    observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value', 'disabled'] });
    return () => observer.disconnect();
  }

  show(): void {
    this.isScheduled = false;
    const { select } = this;
    if (select && this.field.holds) showValue(select, this.field);
  }

  /** True for the first option to change since the select was last put right. */
  schedule(): boolean {
    if (!this.binding || this.isScheduled) return false;
    return (this.isScheduled = true);
  }
}

const OptionsChanged = /* @__PURE__ */ createContext<(() => void) | undefined>(undefined);

/** A value with no option is kept, and shows as no choice. An `undefined` one takes the first option. */
export const Select = /* @__PURE__ */ forwardRef<HTMLSelectElement, SelectProps>(function Select(props, ref) {
  const link = useConstant(() => new SelectLink());
  const [, rerender] = useState<object>();
  const onOptionsChanged = useConstant(() => () => void (link.schedule() && rerender({})));
  const [binding, frame] = useBinding('Select', props as Props, link.wiring, props, 'select');
  const [isHydrating] = useState(binding.isFromServer);
  useCommitEffect(() => link.start(binding, isHydrating), [link, binding, isHydrating]);
  useCommitEffect(() => link.show());

  const { value, readOnly, ...elementProps } = useElementProps(binding, frame, ref);
  const text = props.multiple ? internal.toList(value).map(choiceText) : choiceText(value);
  return (
    <OptionsChanged.Provider value={onOptionsChanged}>
      <select aria-readonly={readOnly ? true : undefined} {...elementProps} value={text} />
    </OptionsChanged.Provider>
  );
});

export const Option = /* @__PURE__ */ forwardRef<HTMLOptionElement, OptionProps>(function Option(
  { value, ...props },
  ref,
) {
  useScope('Option');
  const onOptionsChanged = useContext(OptionsChanged);
  const element = useRef<HTMLOptionElement | null>(null);
  const keepElement = useConstant(
    () => (option: HTMLOptionElement | null) => void (element.current = option),
  );
  const text = value === undefined ? undefined : choiceText(value);
  useCommitEffect(() => {
    if (value === undefined) optionValues.delete(element.current!);
    else optionValues.set(element.current!, value);
  }, [value]);
  useCommitEffect(() => {
    onOptionsChanged?.();
    return onOptionsChanged;
  }, [onOptionsChanged, text]);
  return <option {...props} value={text} ref={useBothRefs(keepElement, ref)} />;
});
