import type { FormNode } from 'formgrove';
import { createContext } from 'react';
import { reportSubmits } from './events';
import { mirrorInspector } from './inspector';
import { keepTyped, restoreTyped } from './typed';

/** One run of the code, and the forms that it has mounted. They are followed only once the run is on show. */
export class Run {
  /** A form that unmounts leaves a gap, so that the others keep their places. */
  readonly #forms: (FormNode | undefined)[] = [];
  readonly #stops = new Map<FormNode, () => void>();
  #isShown = false;

  /** Returns the function to call when the form unmounts. */
  add(form: FormNode): () => void {
    const gap = this.#forms.indexOf(undefined);
    const place = gap < 0 ? this.#forms.length : gap;
    this.#forms[place] = form;
    if (this.#isShown) this.#follow(form, place);
    return () => {
      this.#forms[place] = undefined;
      this.#stops.get(form)?.();
      this.#stops.delete(form);
    };
  }

  show() {
    this.#isShown = true;
    this.#forms.forEach((form, place) => form && this.#follow(form, place));
  }

  /** Saves what was typed, for the next run. */
  keepTyped() {
    if (this.#isShown) this.#forms.forEach((form, place) => form && keepTyped(form, place));
  }

  #follow(form: FormNode, place: number) {
    const stops = [restoreTyped(form, place), mirrorInspector(form), reportSubmits(form)];
    this.#stops.set(form, () => stops.forEach((stop) => stop()));
  }
}

export const RunContext = createContext<Run | undefined>(undefined);
