import type { FormNode } from 'formgrove/core';
import type { SyntheticEvent } from 'react';
import { controlsOf, type Surface } from '../core';
import { resetPlainControls } from '../dom/defaults';
import { isElement } from '../dom/events';
import { inDocumentOrder, tryFocus } from '../dom/focus';
import { defaultButtonOf, memberOf } from '../dom/formElement';
import { Presses } from '../dom/Presses';
import { afterLateRestore } from '../dom/restored';
import { flush } from '../store/commit';
import { Inputs } from './Inputs';
import { Poster } from './Poster';
import type { Widget } from './Widget';

/** Whether an event is the form's own. One from a form in a portal bubbles here too, and goes no further. */
export function claimEvent(event: SyntheticEvent): boolean {
  if (event.target !== event.currentTarget) return false;
  // Stops it among React's parents only: listeners on the page still hear it.
  event.isPropagationStopped = () => true;
  return true;
}

/** What one `<Form>` does for its tree in the page. */
export class Host implements Surface {
  element: HTMLFormElement | undefined;
  /** The kit's own submit buttons, for a form with no element to ask. */
  readonly submitButtons = new Set<{ isDisabled: boolean }>();
  /** Each wizard's way to open its first invalid step, then call back. False if nothing had to be opened. */
  readonly wizards = new Set<(then: () => void) => boolean>();
  readonly presses = new Presses();
  readonly inputs = new Inputs(() => this.root);
  readonly poster: Poster;

  private lastReset: Event | undefined;

  constructor(
    readonly form: FormNode,
    readonly id: string,
    /** It renders a `<form>`. */
    readonly isNative: boolean,
    readonly rerender: () => void,
  ) {
    this.poster = new Poster(form);
  }

  /** A `reset` event of the form element is on its way. */
  get isResetting(): boolean {
    return !!this.lastReset?.eventPhase;
  }

  readonly ref = (element: HTMLFormElement | null): void => {
    if (element) this.element = element;
  };

  readonly onSubmit = (event: SyntheticEvent<HTMLFormElement>): void => {
    if (!claimEvent(event)) return;
    const submitter = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
    this.poster.handle(event.nativeEvent, () => this.submit(submitter ?? undefined));
  };

  /** Returns the function that stops listening. */
  listen(): () => void {
    const { element } = this;
    const page = this.page;
    const stops = [
      this.inputs.watch(),
      page && this.presses.watch(page),
      page?.defaultView && afterLateRestore(page.defaultView, () => this.inputs.undoRestore()),
      element && this.poster.listen(element),
      element && this.watchResets(element),
    ];
    return () => stops.forEach((stop) => stop?.());
  }

  elementById(id: string): HTMLElement | undefined {
    // The form may stand in a shadow root, and a portal of it outside.
    return this.root?.getElementById?.(id) ?? this.page?.getElementById(id) ?? undefined;
  }

  submit(submitter?: unknown): void {
    flush();
    const skipsChecks = isElement(submitter) && submitter.hasAttribute('formnovalidate');
    controlsOf(this.form).submit({ submitter, skipsChecks });
  }

  /** Resets the fields, and then the other controls of the form element. */
  reset(): void {
    const { element, inputs } = this;
    this.form.reset();
    if (element) resetPlainControls(memberOf(element, 'elements'), inputs.names);
  }

  /** What Enter does: presses the default button, so nothing happens if that one is disabled. */
  submitImplicitly(): void {
    const button = this.element && defaultButtonOf(this.element);
    if (button) button.click();
    else if (![...this.submitButtons][0]?.isDisabled) this.submit();
  }

  posts(submitter: unknown): boolean {
    return !!this.element && this.poster.posts(this.element, this.buttonOf(submitter));
  }

  post(data: unknown, submitter: unknown): unknown {
    return this.poster.post(this.element!, data, this.buttonOf(submitter));
  }

  focus(inputs: readonly { widget?: unknown }[], isAfterSubmit: boolean): void {
    const widgets = inDocumentOrder(
      inputs.map(({ widget }) => widget as Widget),
      (widget) => widget.element,
    );
    const attempt = (): boolean =>
      widgets.some((first) => {
        const { node, scope, props } = first.frame;
        // Tab enters a radio group at its checked radio.
        const checked =
          props.type === 'radio' && widgets.find(({ frame }) => frame.node === node && frame.view.isChecked);
        const focus = () => tryFocus((checked || first).element);
        return (!isAfterSubmit && scope.section?.open(focus)) || focus();
      });
    if (isAfterSubmit && [...this.wizards].some((open) => open(attempt))) return;
    // Inputs that are disabled while the form submits can take focus only after the next render.
    if (widgets.length && !attempt() && isAfterSubmit) setTimeout(attempt);
  }

  private get root(): (Node & ParentNode & Partial<Pick<Document, 'getElementById'>>) | undefined {
    return this.element ? (memberOf(this.element, 'getRootNode')() as Node & ParentNode) : this.page;
  }

  private get page(): Document | undefined {
    if (this.element) return memberOf(this.element, 'ownerDocument');
    return typeof document === 'undefined' ? undefined : document;
  }

  private watchResets(element: HTMLFormElement): () => void {
    const note = (event: Event) => void (this.lastReset = event);
    memberOf(element, 'addEventListener')('reset', note, true);
    return () => memberOf(element, 'removeEventListener')('reset', note, true);
  }

  private buttonOf(submitter: unknown): HTMLButtonElement | undefined {
    return isElement(submitter) ? (submitter as HTMLButtonElement) : undefined;
  }
}
