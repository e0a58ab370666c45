import { controlsOf } from '../core';
import type { Host } from '../form/Host';
import type { Action } from '../form/Poster';
import { rerenderers } from '../store/commit';
import { type Client, type Frame, Subscription } from '../store/Subscription';
import { type Place, Placement } from './Placement';

interface FormFrame extends Frame, Place {
  readonly action: Action | undefined;
  readonly isPosting: boolean;
  readonly startTransition: (work: () => void) => void;
}

/** Attaches a `<Form>` to the root, and lends the tree its host for that long. */
export class FormBinding implements Client<FormFrame> {
  readonly subscription = new Subscription<FormFrame>(this);

  readonly #placement = new Placement();
  #host: Host | undefined;
  #wasPosting = false;

  withdraw(next: FormFrame | undefined): void {
    this.#placement.withdraw(next);
    const host = this.#host;
    if (!host || host === next?.scope.host) return;
    const controls = controlsOf(host.form);
    if (controls.surface === host) controls.surface = undefined;
    host.poster.endTransition();
    rerenderers.delete(host.rerender);
    this.#host = undefined;
  }

  apply(frame: FormFrame): void {
    const { scope, action, isPosting, startTransition } = frame;
    const host = (this.#host = scope.host);
    controlsOf(host.form).surface = host;
    rerenderers.add(host.rerender);
    Object.assign(host.poster, { action, startTransition });
    if (this.#wasPosting && !isPosting) host.poster.endTransition();
    this.#wasPosting = isPosting;
    this.#placement.apply(frame);
  }
}
