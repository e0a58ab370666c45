import { type ArrayNode, type FieldNode, internal } from 'formgrove/core';
import { type SyntheticEvent, version } from 'react';
import { hasForeignFile, hasForeignText, replayInput, textElement } from '../dom/adopt';
import { discardBadInput, hasBadInput } from '../dom/badInput';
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
import { noteChosenFiles, showFiles } from '../dom/files';
import { keepPartialDate } from '../dom/partialDate';
import { undoRestoredValue } from '../dom/restored';
import { steadyInput } from '../dom/steady';
import type { Inputs } from '../form/Inputs';
import { flush } from '../store/commit';
import { isSame } from '../store/Snapshot';
import { toggleBox } from './checkboxList';
import { submitOnEnter } from './enter';
import { Face, faceOf, isCheckable, shownOf } from './face';
import { NodeBinding, type NodeFrame } from './NodeBinding';
import type { FieldState, Source } from './state';
import type { FieldWiring } from './types';

const { Mark } = internal;

export type Props = Readonly<Record<string, unknown>>;

export interface FieldFrame extends NodeFrame<Source, FieldState> {
  props: Props;
  wiring: FieldWiring;
  /** The DOM name, and the id that the input has unless it is given one. */
  name: string;
  baseId: string;
  id: string;
  shown: unknown;
  face: number;
  /** Text that the render found in the element, and that has yet to reach the node. */
  foreignText: string | undefined;
}

/** Carries events from an input to its node, and from the node to the element what React does not. */
export class FieldBinding extends NodeBinding<Source, FieldState, FieldFrame> {
  /** A select's own way of taking in a choice that came with no event. */
  adoptChoice: (() => void) | undefined;

  /** It is a radio with no form element around it, and so shares a group with all of its name in the page. */
  isStrayRadio = false;

  private target: unknown;
  private found: HTMLElement | undefined;
  private foundId: string | undefined;
  /** The arguments of a change that the user's own handler is seeing first. */
  private pendingChange: unknown[] | undefined;
  private cancelBlur: (() => void) | undefined;
  private hadBadInput = false;
  private inputs: Inputs | undefined;
  private isDisabledByFieldset = false;

  /** What takes focus: the target of the state's `ref`, or the element with the id. */
  get element(): unknown {
    if (this.target) return this.target;
    const { id, scope } = this.frame!;
    if (id !== this.foundId || !this.found?.isConnected) this.found = scope.host.elementById(id);
    this.foundId = id;
    return this.found;
  }

  readonly ref = (target: unknown): void => {
    this.target = target;
  };

  readonly setValue = (value: unknown): void => {
    if (this.options.type === 'checkbox' && typeof value === 'boolean') this.setChecked(value);
    else this.input(value);
  };

  readonly onChange: Handler = (...args) => {
    // Radix's widgets answer a `reset` event with their first value, even if the event is then cancelled.
    if (this.frame!.scope.host.isResetting) return;
    flush();
    const { props, wiring } = this.frame!;
    this.pendingChange = args;
    try {
      callHandler(props[wiring.propOnChange ?? 'onChange'], args);
    } finally {
      const input = textElement(targetOf(args[0]));
      if (input?.tagName === 'INPUT') {
        steadyInput(input, (args[0] as Partial<SyntheticEvent>).nativeEvent);
        keepPartialDate(input);
      }
      this.takeChange();
    }
  };

  readonly onFocus: Handler = (...args) => {
    const { props, node } = this.frame!;
    callHandler(props.onFocus, args);
    this.cancelBlur?.();
    const input = textElement(targetOf(args[0]));
    if (input) watchDroppedKeys(input);
    this.adopt();
    node.mark(Mark.Focused);
  };

  readonly onBlur: Handler = (...args) => {
    const { props, wiring, node, scope } = this.frame!;
    callHandler(props[wiring.propOnBlur ?? 'onBlur'], args);
    this.cancelBlur?.();
    this.cancelBlur = whenLeft(args[0], () => {
      if (this.isLeaving) return;
      this.adopt();
      const { edit } = node as FieldNode;
      if (node.props.trim && typeof edit === 'string' && edit !== edit.trim())
        (node as FieldNode).input(edit.trim());
      node.mark(0, Mark.Focused);
      scope.host.presses.afterRelease(() => node.form.batch(() => node.touch(Mark.Touched | Mark.Left)));
    });
  };

  readonly onKeyPress: Handler = (...args) => {
    const { props, wiring, scope } = this.frame!;
    callHandler(props[wiring.propOnKeyPress ?? 'onKeyPress'], args);
    if ((wiring.getKeyFromKeyPressEvent ?? keyFromEvent)(...(args as [unknown])) === 'Enter')
      submitOnEnter(scope, args[0]);
  };

  readonly afterLayout = (): void => {
    flush();
    const { node, options, scope, shown, face, foreignText } = this.frame!;
    const { isFromServer, hadBadInput } = this;
    this.isFromServer = false;
    this.frame!.foreignText = undefined;
    this.hadBadInput = !!(node as FieldNode).hasBadInput;
    // Its ref may have led to another element than its id did.
    this.followFieldset();
    if (isFromServer && foreignText === undefined) undoRestoredValue(this.element);
    // An input that is disabled loses focus with no event.
    if (face & Face.Disabled) node.mark(0, Mark.Focused);
    // Hydration has shown the input as the server saw it.
    if (isFromServer && (node.isTouched || node.isDirty)) this.rerender();
    if (options.type === 'radio' && !scope.host.isNative && !this.isStrayRadio) {
      this.isStrayRadio = textElement(this.element)?.form === null;
      if (this.isStrayRadio) this.rerender();
    }
    if (!(isFromServer || foreignText !== undefined || hadBadInput || options.type === 'file')) return;

    const input = textElement(this.element);
    if (!input) return;
    // It may have had focus before React was there to hear of it.
    if (isFromServer) watchDroppedKeys(input);
    if (foreignText !== undefined) {
      if (input.value !== foreignText) input.value = foreignText;
      replayInput(input);
      return this.watch();
    }
    if (isFromServer) return this.adoptFrom(input);
    if (options.type === 'file') showFiles(input, shown, node.isDirty);
    else if (!this.hadBadInput) discardBadInput(input);
  };

  override withdraw(): void {
    super.withdraw();
    if (this.isLeaving || this.inputs !== this.frame!.scope.host.inputs) this.inputs?.delete(this);
  }

  override apply(): void {
    if (this.isLeaving) return;
    const frame = this.frame!;
    (this.inputs = frame.scope.host.inputs).add(this);
    this.isDisabledByFieldset = this.inputs.isDisabledByFieldset(this);
    if (this.isDisabledByFieldset) frame.options = { ...frame.options, disabled: true };
    super.apply();
  }

  undoRestore(): void {
    undoRestoredValue(this.element);
    // The markup holds a choice as it was at first, and the field may have moved on.
    this.rerender();
  }

  followFieldset(): void {
    if (!this.inputs || this.inputs.isDisabledByFieldset(this) === this.isDisabledByFieldset) return;
    const frame = this.frame!;
    this.isDisabledByFieldset = !this.isDisabledByFieldset;
    const disabled = this.isDisabledByFieldset || !!frame.props.disabled;
    this.options = frame.options = { ...frame.options, disabled };
    frame.node.form.batch(() => frame.node.reconfigure());
  }

  /**
   * React is about to write the node's value over text that came with no event: typed before hydration, or
   * autofilled. So this render shows that text, and its commit hands it to the node.
   */
  rescueText(frame: FieldFrame): void {
    const { shown, options, scope, baseId } = frame;
    const isSteady = this.frame?.node === frame.node && this.frame.shown === shown;
    if (!(isSteady || this.isFromServer) || shown === undefined || options.type === 'file') return;
    const input = textElement(isSteady ? this.element : scope.host.elementById(options.id ?? baseId));
    if (!isSteady) undoRestoredValue(input);
    if (!input || !hasForeignText(input, shown)) return;
    // In a focused input the difference is a keystroke that a handler has refused.
    if (isSteady && input.matches(':focus')) return;
    frame.foreignText = input.value;
    // React 18 compares a textarea's value with the server's, and fails to hydrate if they differ.
    const isChecked = !isSteady && input.tagName === 'TEXTAREA' && version.startsWith('18');
    if (input.defaultValue === String(shown) && !isChecked) frame.shown = input.value;
  }

  /** Takes in what has reached the input with no event. */
  adopt(): void {
    this.inputs?.catchUp();
    if (this.pendingChange) this.takeChange();
    else if (this.adoptChoice) this.adoptChoice();
    // An input that is about to re-render differs from its node for another reason.
    else if (!this.isBehind && !this.showsItsText()) this.adoptFrom(textElement(this.element));
  }

  protected override differs(frame: FieldFrame): boolean {
    const { node, options } = frame;
    const shown = shownOf(node, options);
    const face = faceOf(node, options, this);
    return super.differs(frame) || face !== frame.face || !isSame(shown, frame.shown);
  }

  /** One of the inputs that share a node may be read-only by itself. */
  private get isReadOnly(): boolean {
    const { node, options } = this.frame!;
    return node.isReadOnly || !!options.readOnly;
  }

  /** True of most inputs at a submit, where each further look at the DOM would add up. */
  private showsItsText(): boolean {
    const { shown, options } = this.frame!;
    // A number input can show its text and still have dropped a key.
    if (options.type === 'number') return false;
    return !!shown && (this.element as Partial<HTMLInputElement> | undefined)?.value === shown;
  }

  private adoptFrom(input: HTMLInputElement | undefined): void {
    if (!input) return;
    const { options, shown, face, node } = this.frame!;
    const { type } = input;
    if (type === 'checkbox' || type === 'radio') {
      if (options.type === type && input.checked !== !!(face & Face.Checked)) this.setChecked(input.checked);
    } else if (type === 'file') {
      if (hasForeignFile(input, shown)) input.dispatchEvent(new Event('change', { bubbles: true }));
    } else if (hasForeignText(input, shown)) {
      replayInput(input);
    } else if (node.kind === 'field' && hasBadInput(input) !== (node as FieldNode).hasBadInput) {
      // No event tells of a dropped key, or of a date that goes from empty to half typed or back.
      this.input(input.value, hasBadInput(input));
    }
  }

  private takeChange(): void {
    const args = this.pendingChange as [unknown] | undefined;
    this.pendingChange = undefined;
    // HTML has no read-only checkbox, radio or select, and many a widget has no such mode either.
    if (!args || this.isReadOnly) return;
    const { options, wiring } = this.frame!;
    if (isCheckable(options)) {
      this.setChecked((wiring.getCheckedFromChangeEvent ?? checkedFromEvent)(...args));
    } else {
      const value = (wiring.getValueFromChangeEvent ?? valueFromEvent)(...args);
      const target = targetOf(args[0]);
      if (target?.type === 'file') noteChosenFiles(target, value);
      this.input(value, !!target && value === target.value && hasBadInput(target));
    }
  }

  private setChecked(isChecked: boolean): void {
    const { node, options } = this.frame!;
    if (this.isReadOnly) return;
    if (node.kind === 'array') toggleBox(node as ArrayNode, this, isChecked);
    else if (internal.isToggle(options)) this.input(isChecked);
    else if (isChecked) this.input(options.value);
    else if (options.type === 'checkbox') this.input(null);
  }

  private input(value: unknown, isBad = false): void {
    const { node } = this.frame!;
    // A reset may undo this before the next render, and the element has to be wiped all the same.
    this.hadBadInput ||= isBad;
    if (node.kind === 'field') (node as FieldNode).input(value, isBad);
    else node.setValue(value);
  }
}
