import type { FieldNode } from 'formgrove/core';
import { hasForeignChoice, readSelect, showValue, wasChosenEarly } from '../dom/select';
import { enqueueWork } from '../store/commit';
import type { FieldBinding } from './FieldBinding';

/** Keeps a select element and its field in step, whenever either of them or the options change. */
export class SelectLink {
  readonly wiring = { getValueFromChangeEvent: () => readSelect(this.select!, this.field, this.values) };

  private binding: FieldBinding | undefined;
  private readonly values = new Map<string, unknown>();
  private isScheduled = false;
  /** Until hydration is over, the element may hold a choice that the field has not heard of. */
  private isHydrating: boolean | undefined;

  private get select(): HTMLSelectElement | undefined {
    return this.binding?.element as HTMLSelectElement | undefined;
  }

  private get field(): FieldNode {
    return this.binding!.frame!.node as FieldNode;
  }

  /** For each commit of the select, hidden or not. */
  update(binding: FieldBinding): void {
    this.binding = binding;
    this.isHydrating ??= binding.isFromServer;
    this.schedule();
  }

  /** Returns the function that takes the option away. */
  addOption(text: string | undefined, value: unknown): () => void {
    if (text !== undefined) this.values.set(text, value);
    this.schedule();
    return () => this.schedule();
  }

  /** Returns the function that stops watching the element. */
  watch(): () => void {
    const { binding, select } = this;
    const adopt = () => select!.dispatchEvent(new Event('change', { bubbles: true }));
    binding!.adoptChoice = () =>
      !binding!.isBehind && !this.isScheduled && hasForeignChoice(select!, this.field) && adopt();
    if (this.isHydrating && wasChosenEarly(select!)) adopt();
    this.isHydrating = false;
    this.show();
    // Plain <option> elements can come and go with no render of the select.
    const observer = new MutationObserver(() => this.show());
    observer.observe(select!, { childList: true, subtree: true, attributeFilter: ['value', 'disabled'] });
    return () => observer.disconnect();
  }

  private schedule(): void {
    if (!this.isScheduled) enqueueWork(() => this.show(), 'resume');
    this.isScheduled = true;
  }

  private show(): void {
    this.isScheduled = false;
    const { select } = this;
    if (select && this.field.holds && !this.isHydrating) showValue(select, this.field, this.values);
  }
}
