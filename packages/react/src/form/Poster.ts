import type { AnyNode, FormNode } from 'formgrove/core';
import { DATA_ENTRY, FILE_KEY, isObject, NOTES_ENTRY, notesOf } from '../core';
import { isSubmitButton, memberOf, methodOf } from '../dom/formElement';
import { renumber } from './names';

export type Action = string | ((formData: FormData) => unknown);

/** Adds the whole data as JSON. A file in it points at the entry that carries it. */
function appendData(formData: FormData, data: unknown): void {
  const json = JSON.stringify(data, (_, value: unknown) => {
    if (typeof value === 'bigint') return String(value);
    if (!(value instanceof Blob)) return value;
    let name = [...formData].find((entry) => entry[1] === value)?.[0];
    if (name === undefined) formData.append((name = FILE_KEY), value);
    const entries = formData.getAll(name);
    return {
      [FILE_KEY]: [name, name === FILE_KEY ? entries.length - 1 : entries.indexOf(value as File)],
    };
  });
  formData.set(DATA_ENTRY, json);
}

/** Next.js navigates by throwing, to a boundary of its own. */
const isNavigation = (cause: unknown) => isObject(cause) && String(cause.digest).startsWith('NEXT_');

/**
 * Posts a valid form to its `action`.
 * That happens inside a submit event, where the browser and React expect it.
 */
export class Poster {
  action: Action | undefined;
  startTransition: ((work: () => void) => void) | undefined;
  /** The submit event that is being handled, and whether it is to take its course. */
  current: { event: Event; goesAhead: boolean } | undefined;

  private outgoing: { data: unknown; submitter: HTMLButtonElement | undefined } | undefined;
  private resume: (() => void) | undefined;
  private onTransitionEnd: (() => void) | undefined;
  private expectsReset = false;
  /** The button was disabled from the start, as one that is passed to `requestSubmit` can be. */
  private wasSubmitterDisabled = false;

  constructor(private readonly form: FormNode) {}

  /** Returns the function that stops listening. */
  listen(element: HTMLFormElement): () => void {
    const onFormData = (event: FormDataEvent) =>
      event.target === element && this.complete(element, event.formData);
    // React resets the element after a button's own action, which would wipe what was typed.
    const onReset = (event: Event) => {
      if (!this.expectsReset) return;
      event.preventDefault();
      this.endTransition();
    };
    memberOf(element, 'addEventListener')('formdata', onFormData);
    memberOf(element, 'addEventListener')('reset', onReset);
    return () => {
      if (this.expectsReset) this.endTransition();
      memberOf(element, 'removeEventListener')('formdata', onFormData);
      memberOf(element, 'removeEventListener')('reset', onReset);
    };
  }

  posts(element: HTMLFormElement, submitter: HTMLButtonElement | undefined): boolean {
    return (
      !!this.action || methodOf(element, submitter) === 'dialog' || !!submitter?.hasAttribute('formaction')
    );
  }

  post(element: HTMLFormElement, data: unknown, submitter: HTMLButtonElement | undefined): unknown {
    if (this.current) return this.deliver(element, data, submitter);
    // The browser ignores a submit asked for while the last one's event is still on its way.
    return new Promise((resolve) =>
      setTimeout(() => {
        // A widget may have drawn a plain button, which the browser refuses as a submitter.
        const button = submitter?.form === element && isSubmitButton(submitter) ? submitter : undefined;
        this.resume = () => resolve(this.deliver(element, data, button));
        if (memberOf(element, 'isConnected')) memberOf(element, 'requestSubmit')(button);
        this.resume = undefined;
        resolve(undefined);
      }),
    );
  }

  /** Handles a submit event: as a new submit, unless it was asked for by one that has passed its checks. */
  handle(event: Event, submit: () => void): void {
    if (!this.resume) this.wasSubmitterDisabled = !!(event as SubmitEvent).submitter?.matches(':disabled');
    const current = (this.current = { event, goesAhead: false });
    try {
      (this.resume ?? submit)();
    } finally {
      this.current = undefined;
      if (!current.goesAhead) event.preventDefault();
    }
  }

  /** React has finished the action's transition, or the form has gone. */
  endTransition(): void {
    this.expectsReset = false;
    this.onTransitionEnd?.();
    this.onTransitionEnd = undefined;
  }

  private deliver(
    element: HTMLFormElement,
    data: unknown,
    submitter: HTMLButtonElement | undefined,
  ): unknown {
    const { action } = this;
    const method = methodOf(element, submitter);
    // A listener that came before the form's own has cancelled the submit.
    if (this.current!.event.defaultPrevented) return undefined;
    if (method === 'dialog' && typeof action === 'function') {
      // Left to take its course, the event would reach React, which would call the action instead.
      return memberOf(element, 'closest')('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
    }
    const ownAction = submitter?.getAttribute('formaction');
    const isFunction = ownAction == null ? typeof action === 'function' : ownAction.startsWith('javascript:');
    // A query string is for people to read, and has no room for the data twice.
    if (isFunction || method === 'post') {
      this.outgoing = { data, submitter };
      setTimeout(() => (this.outgoing = undefined));
    }
    if (typeof action !== 'function' || ownAction != null) {
      this.current!.goesAhead = true;
      this.expectsReset = isFunction;
      return isFunction ? this.transitionEnd() : undefined;
    }

    // Called from here rather than by React, so that no reset follows and its answer is heard.
    const formData = new FormData(element, submitter);
    if (!formData.has(DATA_ENTRY)) this.complete(element, formData);
    const ended = this.transitionEnd();
    let answer: Promise<unknown> | undefined;
    this.startTransition!(async () => {
      answer = (async () => action(formData))();
      await answer.catch((cause: unknown) => {
        if (isNavigation(cause)) throw cause;
      });
    });
    return ended
      .then(() => answer)
      .catch((cause: unknown) => (isNavigation(cause) ? undefined : Promise.reject(cause as Error)));
  }

  private transitionEnd(): Promise<void> {
    return new Promise((resolve) => (this.onTransitionEnd = resolve));
  }

  private complete(element: HTMLFormElement, formData: FormData): void {
    renumber(this.form as AnyNode, formData);
    if (!this.outgoing) {
      // A script has read or sent the form without a submit, so a server will take it for a plain post.
      const posts = typeof this.action === 'function' || methodOf(element, undefined) === 'post';
      const notes = posts && notesOf(this.form as AnyNode);
      if (notes) formData.set(NOTES_ENTRY, notes);
      return;
    }
    const { data, submitter } = this.outgoing;
    // A button that is disabled while the form submits is left out by the browser.
    if (submitter?.name && submitter.matches(':disabled') && !this.wasSubmitterDisabled)
      formData.append(submitter.name, submitter.value);
    appendData(formData, data);
  }
}
