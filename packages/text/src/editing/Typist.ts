import type { CompositionEvent, KeyboardEvent, SyntheticEvent } from 'react';
import type { Layout, Typed } from '../layouts/Layout';
import { type Clues, findEdit } from './findEdit';
import { type Direction, directionOf, History } from './History';

type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** The text for a value while it is being typed, before it takes its finished form. */
export interface Draft {
  value: string;
  /** The element's text, where that is not the value's: an IME is composing, or a key has been refused. */
  shown?: string;
}

/** The field, as it was last rendered. */
export interface View {
  layout: Layout;
  value: string;
  text: string;
}

function textElementOf(event: unknown): TextElement | undefined {
  const target = (event as Partial<SyntheticEvent> | undefined)?.target as Partial<TextElement> | undefined;
  return target?.setSelectionRange && target.type !== 'file' ? (target as TextElement) : undefined;
}

/** Rewrites each edit after the browser has made it, and before anyone else hears of it. */
export class Typist {
  /** What the field is to hold after the change that is being handled. */
  value = '';

  private readonly history = new History();
  private last: Typed | undefined;
  private beforeComposing: View | undefined;
  /** The outcome for an input event of our own. */
  private replayed: Typed | undefined;

  constructor(private readonly setDraft: (draft: Draft | undefined) => void) {}

  /** Takes the text that a widget reports. False if the field is not to hear of it. */
  change(view: View, text: string, event: unknown): boolean {
    const element = textElementOf(event);
    const native = (event as Partial<SyntheticEvent> | undefined)?.nativeEvent as
      Partial<InputEvent> | undefined;
    const { inputType, data, isComposing } = native ?? {};
    if (!this.replayed && (isComposing ?? this.beforeComposing)) {
      this.beforeComposing ??= view;
      this.setDraft({ value: (this.value = text), shown: text });
      return true;
    }
    this.beforeComposing = undefined;

    const caret = element?.selectionEnd;
    const typed =
      this.replayed ??
      (inputType?.startsWith('history')
        ? this.travel(view, inputType as Direction)
        : this.edit(view, text, { caret, inputType, data }));
    if (!typed) {
      // There is nothing to undo.
      write(element, view.text, Math.max(0, (caret ?? 0) - (data?.length ?? 1)));
      return false;
    }
    write(element, typed.shown ?? view.layout.show(typed.value), typed.caret);
    this.last = typed;
    this.value = typed.value;
    // Autofill reaches inputs that have no focus, and so will get no blur.
    this.setDraft(element?.matches(':focus') === false ? undefined : typed);
    return true;
  }

  startComposing(view: View): void {
    this.beforeComposing = view;
  }

  endComposing(event: CompositionEvent): void {
    const element = textElementOf(event);
    const view = this.beforeComposing;
    this.beforeComposing = undefined;
    if (!element || !view) return;
    const caret = element.selectionEnd ?? element.value.length;
    // In every engine a cancelled composition ends with no data. All it did was remove what was selected.
    const inputType = event.data ? 'insertText' : 'deleteByCut';
    this.replay(element, view, this.edit(view, element.value, { caret, inputType, data: event.data }));
  }

  keyDown(view: View, event: KeyboardEvent): void {
    const element = textElementOf(event);
    const direction = directionOf(event);
    if (!element || !direction || element.readOnly || event.defaultPrevented || this.beforeComposing) return;
    event.preventDefault();
    const typed = this.travel(view, direction);
    if (typed) this.replay(element, view, typed);
  }

  blur(event: unknown): void {
    const element = textElementOf(event);
    // The window has lost focus, and the person will come back to the same caret.
    if (element && element.ownerDocument.activeElement === element && !element.ownerDocument.hasFocus())
      return;
    this.last = undefined;
    this.setDraft(undefined);
  }

  private edit({ layout, value, text }: View, next: string, clues: Clues): Typed {
    const edit = findEdit(text, next, clues);
    const typed = layout.edit(edit, this.last?.value === value ? this.last : undefined);
    this.history.follow(value);
    if (typed.value !== value) {
      const settled = layout.show(value) === text ? value : layout.settle(value);
      this.history.record(settled, edit, typed);
    }
    return typed;
  }

  private travel(view: View, direction: Direction): Typed | undefined {
    this.history.follow(view.value);
    return this.history.go(direction);
  }

  /** Makes a change that has no input event, by firing one, so that it passes every handler on its way. */
  private replay(element: TextElement, { layout }: View, typed: Typed): void {
    const text = typed.shown ?? layout.show(typed.value);
    if (element.value === text) {
      this.last = typed;
      if (this.value === typed.value) return this.setDraft(typed);
      // React drops the event unless the text differs from the last that went through the element's own setter.
      element.value = `${text} `;
    }
    Reflect.set(Object.getPrototypeOf(element) as object, 'value', text, element);
    this.replayed = typed;
    try {
      element.dispatchEvent(new Event('input', { bubbles: true }));
    } finally {
      this.replayed = undefined;
    }
  }
}

function write(element: TextElement | undefined, text: string, caret: number): void {
  if (!element) return;
  if (element.value !== text) element.value = text;
  // Safari moves focus to an input whose selection is set.
  if (element.selectionEnd !== null && element.selectionEnd !== caret && element.matches(':focus'))
    element.setSelectionRange(caret, caret);
}
