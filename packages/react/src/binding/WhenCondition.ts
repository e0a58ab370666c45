import type { Context } from 'formgrove/core';
import type { IAtom } from 'mobx';
import { type Condition, createAtom, Status } from '../core';
import type { Scope } from '../form/scope';
import { enqueueWork } from '../store/commit';

type Test = (ctx: Context) => unknown;

/** What a `When` tells the fields in it, so that they know why they have unmounted and when they would be back. */
export class WhenCondition implements Condition {
  readonly isInList: boolean;

  readonly #scope: Scope;
  #test!: Test;
  #isShown = true;
  #atom: IAtom | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.isInList = scope.node.kind === 'array';
  }

  get isShown(): boolean {
    return this.#isShown && this.#scope.condition?.isShown !== false;
  }

  holds(): boolean {
    const { node, condition } = this.#scope;
    (this.#atom ??= createAtom('formgrove')).reportObserved();
    return condition?.holds() !== false && !!this.#test(new Status(node).context);
  }

  /** For each commit of the `When`. */
  update(test: Test, isShown: boolean): void {
    const atom = this.#atom;
    this.#test = test;
    this.#isShown = isShown;
    if (atom) enqueueWork(() => atom.reportChanged());
  }
}
