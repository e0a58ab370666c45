import { reaction } from 'mobx';
import type { GroupNode } from '../nodes';
import { ingest, newAtom, signal, untracked } from '../reactive';
import { isEqual, isObject, misuse } from '../values';
import type { Echoes } from './Echoes';

/** Decides what a form's `value` means: nothing new, an echo of its own edits, or a new pristine value. */
export class ValueSource {
  readonly #replaced = newAtom();
  readonly #form: GroupNode;
  readonly #echoes: Echoes;
  #prop: unknown;
  #last: unknown;

  constructor(form: GroupNode, echoes: Echoes) {
    this.#form = form;
    this.#echoes = echoes;
  }

  update(value: unknown): void {
    if (value === this.#prop) return;
    if (value != null && (!isObject(value) || Array.isArray(value)))
      throw misuse('The value of a form must be an object. Put a list under a key, and use <ArrayOf>.');
    const copy = untracked(() => ingest(value));
    this.#prop = value;
    signal(this.#replaced);
    this.#take(copy, false);
  }

  /** Follows the observable parts of the value for as long as the form is mounted. */
  follow(): void {
    const form = this.#form;
    reaction(
      () => {
        this.#replaced.reportObserved();
        return form.isActive ? [ingest(this.#prop)] : undefined;
      },
      (read) => read && form.tree.clock.batch(() => this.#take(read[0], true)),
      { fireImmediately: true },
    );
  }

  #take(value: unknown, onlyChanged: boolean): void {
    const form = this.#form;
    const isSame = isEqual(value ?? {}, this.#last ?? {});
    this.#last = value;
    if (isSame) return;
    const keepEdits = form.props.keepDirty;
    const news = untracked(() => this.#echoes.hear(form, value));
    if (news) {
      for (const { group, key, value: part, isAddition } of news) {
        for (const node of group.twinsOf(key))
          node.setPristine(part, { keepEdits: keepEdits || isAddition, keepTyping: true });
        group.patch(key, part);
      }
      return;
    }
    this.#echoes.forget();
    form.setPristine(value ?? undefined, { onlyChanged, keepEdits, keepTyping: true });
    if (!onlyChanged && !keepEdits) form.forgetErrors();
  }
}
