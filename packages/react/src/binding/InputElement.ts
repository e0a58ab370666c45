import { version } from 'react';
import type { Props } from '../core';
import { hasForeignFile, hasForeignText, replayInput, textElement } from '../dom/adopt';
import { discardBadInput, hasBadInput } from '../dom/badInput';
import { watchDroppedKeys } from '../dom/droppedKeys';
import { showFiles } from '../dom/files';
import { undoRestoredValue } from '../dom/restored';
import type { Inputs } from '../form/Inputs';
import type { Widget } from '../form/Widget';
import type { Subscription } from '../store/Subscription';
import type { FieldFrame } from './frame';
import { Placement } from './Placement';
import { setChecked } from './ticks';

/** Keeps an input's element and its field in agreement, wherever React and the element's events do not. */
export class InputElement implements Widget {
  readonly placement = new Placement(this);
  /** The target of the state's `ref`. */
  target: unknown;
  /** Takes the place of `adopt` while a change is on its way through the user's handler. */
  takePendingChange: (() => void) | undefined;
  /** A select's own way of taking in a choice that came with no event. */
  adoptChoice: (() => void) | undefined;
  /** It is a radio with no form element around it, and so shares a group with all of its name in the page. */
  isStrayRadio = false;

  readonly #subscription: Subscription<FieldFrame>;
  #found: HTMLElement | undefined;
  #foundId: string | undefined;
  #inputs: Inputs | undefined;
  #isDisabledByFieldset = false;
  #wasUnreadable = false;

  constructor(subscription: Subscription<FieldFrame>) {
    this.#subscription = subscription;
  }

  get frame(): FieldFrame {
    return this.#subscription.frame!;
  }

  /** The target of the `ref`, or the element with the id. */
  get element(): unknown {
    if (this.target) return this.target;
    const { id, scope } = this.frame;
    if (id !== this.#foundId || !this.#found?.isConnected) this.#found = scope.host.elementById(id);
    this.#foundId = id;
    return this.#found;
  }

  withdraw(next: FieldFrame | undefined): void {
    this.placement.withdraw(next);
    if (this.#inputs !== next?.scope.host.inputs) this.#inputs?.delete(this);
  }

  apply(frame: FieldFrame): void {
    (this.#inputs = frame.scope.host.inputs).add(this);
    this.#isDisabledByFieldset = this.#inputs.isDisabledByFieldset(this);
    if (this.placement.apply(frame, this.#props)) this.#subscription.rerender();
  }

  followFieldset(): void {
    if (!this.#inputs || this.#inputs.isDisabledByFieldset(this) === this.#isDisabledByFieldset) return;
    this.#isDisabledByFieldset = !this.#isDisabledByFieldset;
    this.placement.link.update(this.#props);
  }

  undoRestore(): void {
    undoRestoredValue(this.element);
    // The markup holds a choice as it was at first, and the field may have moved on.
    this.#subscription.rerender();
  }

  /** Hands the field a value. `source` is the element, if the value is its text. */
  input(value: unknown, source?: HTMLInputElement): void {
    const isUnreadable = !!source && hasBadInput(source);
    // A reset may undo this before the next render, and the element has to be wiped all the same.
    this.#wasUnreadable ||= isUnreadable;
    this.placement.link.input(value, { isUnreadable, isOneLine: source?.tagName === 'INPUT' });
  }

  adopt(): void {
    this.#inputs?.catchUp();
    const own = this.takePendingChange ?? this.adoptChoice;
    if (own) own();
    // An input that is about to re-render differs from its node for another reason.
    else if (!this.#subscription.isBehind && !this.#showsItsText())
      this.#adoptFrom(textElement(this.element));
  }

  /**
   * React is about to write the node's value over text that came with no event: typed before hydration, or
   * autofilled. So this render shows that text, and its commit hands it to the node.
   */
  rescueText(frame: FieldFrame): void {
    const { view, props, scope, baseId } = frame;
    const { frame: committed, isFromServer } = this.#subscription;
    const isSteady = committed?.node === frame.node && committed.view.value === view.value;
    if (!(isSteady || isFromServer) || view.value === undefined || props.type === 'file') return;
    const input = textElement(isSteady ? this.element : scope.host.elementById(props.id ?? baseId));
    if (!isSteady) undoRestoredValue(input);
    if (!input || !hasForeignText(input, view.value)) return;
    // In a focused input the difference is a keystroke that a handler has refused.
    if (isSteady && input.matches(':focus')) return;
    frame.foreignText = input.value;
    // React 18 compares a textarea's value with the server's, and fails to hydrate if they differ.
    const isCompared = !isSteady && input.tagName === 'TEXTAREA' && version.startsWith('18');
    if (input.defaultValue === String(view.value) && !isCompared)
      frame.view = { ...view, value: input.value };
  }

  /** After each commit, once the tree has taken it in. */
  afterLayout(): void {
    const subscription = this.#subscription;
    const { frame } = this;
    const { node, props, scope, view, foreignText, snapshot } = frame;
    const { isFromServer } = subscription;
    const wasUnreadable = this.#wasUnreadable;
    subscription.isFromServer = false;
    frame.foreignText = undefined;
    this.#wasUnreadable = !!snapshot.source.status.edit?.input?.isUnreadable;
    // Its ref may have led to another element than its id did.
    this.followFieldset();
    if (isFromServer && foreignText === undefined) undoRestoredValue(this.element);
    // An input that is disabled loses focus with no event.
    if (view.isDisabled) this.placement.link.setFocused(false);
    // Hydration has shown the input as the server saw it.
    if (isFromServer && (node.isTouched || node.isDirty)) subscription.rerender();
    if (props.type === 'radio' && !scope.host.isNative && !this.isStrayRadio) {
      this.isStrayRadio = textElement(this.element)?.form === null;
      if (this.isStrayRadio) subscription.rerender();
    }

    const needsLook = isFromServer || foreignText !== undefined || wasUnreadable || props.type === 'file';
    const input = needsLook && textElement(this.element);
    if (!input) return;
    // It may have had focus before React was there to hear of it.
    if (isFromServer) watchDroppedKeys(input);
    if (foreignText !== undefined) {
      if (input.value !== foreignText) input.value = foreignText;
      replayInput(input);
      subscription.watch();
    } else if (isFromServer) {
      this.#adoptFrom(input);
    } else if (props.type === 'file') {
      showFiles(input, view.value, node.isDirty);
    } else if (!this.#wasUnreadable) {
      discardBadInput(input);
    }
  }

  get #props(): Props {
    const { props } = this.frame;
    return this.#isDisabledByFieldset ? { ...props, disabled: true } : props;
  }

  /** True of most inputs at a submit, where each further look at the DOM would add up. */
  #showsItsText(): boolean {
    const { view, props } = this.frame;
    // A number input can show its text and still have dropped a key.
    if (props.type === 'number' || !view.value) return false;
    return (this.element as Partial<HTMLInputElement> | undefined)?.value === view.value;
  }

  #adoptFrom(input: HTMLInputElement | undefined): void {
    if (!input) return;
    const { frame } = this;
    const { props, view, snapshot } = frame;
    const { type } = input;
    if (type === 'checkbox' || type === 'radio') {
      if (props.type === type && input.checked !== view.isChecked)
        setChecked(this.placement.link, frame, input.checked);
    } else if (type === 'file') {
      if (hasForeignFile(input, view.value)) input.dispatchEvent(new Event('change', { bubbles: true }));
    } else if (hasForeignText(input, view.value)) {
      replayInput(input);
    } else if (hasBadInput(input) !== !!snapshot.source.status.edit?.input?.isUnreadable) {
      // No event tells of a dropped key, or of a date that goes from empty to half typed or back.
      this.input(input.value, input);
    }
  }
}
