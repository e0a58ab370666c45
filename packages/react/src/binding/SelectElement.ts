import { arrangeChoices, choiceText, includesChoice, isObject, toList } from '../core';
import { firstOption, hasForeignChoice, showChoice, wasChosenEarly } from '../dom/select';
import { enqueueWork } from '../store/commit';
import type { FieldBinding } from './FieldBinding';

/** Keeps a select element and its field in step, whenever either of them or the options change. */
export class SelectElement {
  readonly wiring = { getValueFromChangeEvent: () => this.#read() };

  /** The values of its `Option`s in the types that they were given in, by their text in the DOM. */
  readonly #values = new Map<string, unknown>();
  #binding!: FieldBinding;
  #isScheduled = false;
  /** Until hydration is over, the element may hold a choice that the field has not heard of. */
  #isHydrating: boolean | undefined;

  /** For each commit of the select, hidden or not. */
  update(binding: FieldBinding): void {
    this.#binding = binding;
    this.#isHydrating ??= binding.subscription.isFromServer;
    this.#schedule();
  }

  /** Returns the function that takes the option away. */
  addOption(text: string | undefined, value: unknown): () => void {
    if (text !== undefined) this.#values.set(text, value);
    this.#schedule();
    return () => this.#schedule();
  }

  /** Returns the function that stops watching the element. */
  watch(): () => void {
    const { element, subscription } = this.#binding;
    const select = this.#select!;
    const adopt = () => select.dispatchEvent(new Event('change', { bubbles: true }));
    element.adoptChoice = () =>
      !subscription.isBehind && !this.#isScheduled && hasForeignChoice(select, this.#wanted()) && adopt();
    if (this.#isHydrating && wasChosenEarly(select)) adopt();
    this.#isHydrating = false;
    this.#show();
    // Plain <option> elements can come and go with no render of the select.
    const observer = new MutationObserver(() => this.#show());
    observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value', 'disabled'] });
    return () => observer.disconnect();
  }

  get #select(): HTMLSelectElement | undefined {
    return this.#binding.element.element as HTMLSelectElement | undefined;
  }

  get #status() {
    return this.#binding.element.frame.snapshot.source.status;
  }

  readonly #valueOf = ({ value }: HTMLOptionElement): unknown =>
    this.#values.has(value) ? this.#values.get(value) : value;

  /** The value that its present choice stands for. */
  #read(): unknown {
    const { options, multiple } = this.#select!;
    const { node, start } = this.#status;
    const chosen = [...options].filter((option) => option.selected).map(this.#valueOf);
    if (!multiple) return chosen.length ? chosen[0] : '';
    return arrangeChoices(chosen, [...options].map(this.#valueOf), node.getValue(), start);
  }

  /** Tells which options the field's value names. */
  #wanted(): (option: HTMLOptionElement) => boolean {
    const shown = this.#status.node.getValue();
    const choices = this.#select!.multiple ? toList(shown) : [shown];
    const texts = new Set(choices.map(choiceText));
    return (option) => {
      const value = this.#valueOf(option);
      // A date that has been through JSON equals its option, though the two are written differently.
      return texts.has(option.value) || (isObject(value) && includesChoice(choices, value));
    };
  }

  #schedule(): void {
    if (!this.#isScheduled) enqueueWork(() => this.#show(), 'complete');
    this.#isScheduled = true;
  }

  #show(): void {
    this.#isScheduled = false;
    const select = this.#binding && this.#select;
    // Once it has unmounted, its id may lead to another kind of input that has taken over the field.
    if (!select?.options || !this.#status.isMounted || this.#isHydrating) return;
    const options = [...select.options];
    const first = firstOption(select);
    // With nothing to choose, it only says that its options are loading.
    const isLoading = options.every((option) => option.disabled || option.hidden || !option.value);
    this.#binding.link.offer(isLoading ? [] : options.map(this.#valueOf), first && this.#valueOf(first));
    showChoice(select, this.#wanted());
    const texts = new Set(options.map(({ value }) => value));
    for (const text of this.#values.keys()) if (!texts.has(text)) this.#values.delete(text);
  }
}
