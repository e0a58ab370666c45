import type { SyntheticEvent } from 'react';
import { isCheckable, isEmpty } from '../core';
import { textElement } from '../dom/adopt';
import { whenLeft } from '../dom/blur';
import { watchDroppedKeys } from '../dom/droppedKeys';
import {
  callHandler,
  checkedFromEvent,
  type Handler,
  keyFromEvent,
  targetOf,
  valueFromEvent,
} from '../dom/events';
import { noteChosenFiles } from '../dom/files';
import { keepPartialDate } from '../dom/partialDate';
import { keepPastedLinesApart } from '../dom/pastedLines';
import { steadyInput } from '../dom/steady';
import { flush } from '../store/commit';
import { type Client, Subscription } from '../store/Subscription';
import { submitOnEnter } from './enter';
import type { FieldFrame } from './frame';
import { InputElement } from './InputElement';
import { isReadOnly, setChecked } from './ticks';
import { isSameView, viewOf } from './view';

/** Carries an input's events to its node. Its subscription renders it, and its element keeps the DOM in step. */
export class FieldBinding implements Client<FieldFrame> {
  readonly subscription = new Subscription<FieldFrame>(this);
  readonly element = new InputElement(this.subscription);
  readonly link = this.element.placement.link;

  #cancelBlur: (() => void) | undefined;

  get readsAnew(): boolean {
    return this.element.placement.mayMove;
  }

  differs(frame: FieldFrame): boolean {
    const view = viewOf(frame.snapshot.source.status, frame.props, this.link);
    return this.element.placement.hasMoved(frame) || !isSameView(view, frame.view);
  }

  withdraw(next: FieldFrame | undefined): void {
    this.element.withdraw(next);
  }

  apply(frame: FieldFrame): void {
    this.element.apply(frame);
  }

  readonly afterLayout = (): void => {
    flush();
    this.element.afterLayout();
  };

  readonly ref = (target: unknown): void => {
    this.element.target = target;
  };

  readonly setValue = (value: unknown): void => {
    const frame = this.#committed;
    if (frame.props.type === 'checkbox' && typeof value === 'boolean') setChecked(this.link, frame, value);
    else if (frame.node.kind === 'field') this.element.input(value);
    else frame.node.setValue(value);
  };

  readonly onChange: Handler = (...args) => {
    const { element } = this;
    // Radix's widgets answer a `reset` event with their first value, even if the event is then cancelled.
    if (element.frame.scope.host.isResetting) return;
    const { userProps, wiring } = this.#committed;
    // The user's handler comes first. If it submits, the submit has to see this change.
    element.takePendingChange = () => this.#takeChange(args as [unknown]);
    try {
      callHandler(userProps[wiring.propOnChange ?? 'onChange'], args);
    } finally {
      const input = textElement(targetOf(args[0]));
      if (input?.tagName === 'INPUT') {
        steadyInput(input, (args[0] as Partial<SyntheticEvent>).nativeEvent);
        keepPartialDate(input);
      }
      element.takePendingChange?.();
    }
  };

  readonly onFocus: Handler = (...args) => {
    callHandler(this.#committed.userProps.onFocus, args);
    this.#cancelBlur?.();
    const input = textElement(targetOf(args[0]));
    if (input) watchDroppedKeys(input);
    const { format } = this.element.frame.props;
    if (input && (format === 'number' || format === 'integer')) keepPastedLinesApart(input);
    this.element.adopt();
    this.link.setFocused(true);
  };

  readonly onBlur: Handler = (...args) => {
    const { userProps, wiring, node, scope, snapshot } = this.element.frame;
    callHandler(userProps[wiring.propOnBlur ?? 'onBlur'], args);
    this.#cancelBlur?.();
    this.#cancelBlur = whenLeft(args[0], () => {
      if (this.subscription.isLeaving) return;
      this.element.adopt();
      const text = snapshot.source.status.edit && node.getValue();
      if (node.kind === 'field' && node.options.trim && typeof text === 'string' && text !== text.trim())
        this.element.input(text.trim());
      this.link.setFocused(false);
      scope.host.presses.afterRelease(() => this.link.leave());
    });
  };

  readonly onKeyPress: Handler = (...args) => {
    const { userProps, wiring, scope } = this.element.frame;
    callHandler(userProps[wiring.propOnKeyPress ?? 'onKeyPress'], args);
    if ((wiring.getKeyFromKeyPressEvent ?? keyFromEvent)(...(args as [unknown])) === 'Enter')
      submitOnEnter(scope, args[0]);
  };

  /** A widget's own layout effect may call in before the tree has heard of the commit. */
  get #committed(): FieldFrame {
    flush();
    return this.element.frame;
  }

  #takeChange(args: [unknown]): void {
    const { element, link } = this;
    const { frame } = element;
    const { wiring } = frame;
    element.takePendingChange = undefined;
    if (isReadOnly(frame)) return;
    if (isCheckable(frame.props))
      return setChecked(link, frame, (wiring.getCheckedFromChangeEvent ?? checkedFromEvent)(...args));

    const value = (wiring.getValueFromChangeEvent ?? valueFromEvent)(...args);
    const target = targetOf(args[0]);
    if (target?.type === 'file') {
      noteChosenFiles(target, value);
      // An empty file input stands for the saved value, which it cannot show. Emptying it takes back a choice.
      if (isEmpty(value) && !(frame.snapshot.source.status.start instanceof Blob)) return link.revert();
    }
    element.input(value, value === target?.value ? target : undefined);
  }
}
