import { type AnyNode, inspect } from 'formgrove';
import type { IComputedValue } from 'mobx';
import { computed } from '../core';

const PART_SIZE = 100;

const haveSameItems = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const computedList = <T>(derive: () => readonly T[]) => computed(derive, { equals: haveSameItems });

/** All the nodes of a form, and searches among them that a keystroke does not start over. */
export class NodeIndex {
  readonly #all: IComputedValue<readonly AnyNode[]>;

  constructor(root: AnyNode) {
    this.#all = computedList(() => {
      const all: AnyNode[] = [];
      const visit = (node: AnyNode) => {
        all.push(node);
        inspect(node).children.forEach(visit);
      };
      visit(root);
      return all;
    });
  }

  /** Parents first. It changes only when nodes come, go or move. */
  get all(): readonly AnyNode[] {
    return this.#all.get();
  }

  /**
   * The nodes that pass a test. They are tested in parts, so that an edit repeats only the part that it is in, and
   * a new node only the parts from its own on.
   */
  where(test: (node: AnyNode) => boolean): IComputedValue<readonly AnyNode[]> {
    const parts: IComputedValue<readonly AnyNode[]>[] = [];
    const partAt = (index: number) => {
      const nodes = computedList(() => this.all.slice(index * PART_SIZE, (index + 1) * PART_SIZE));
      return computedList(() => nodes.get().filter(test));
    };
    return computedList(() => {
      const found: AnyNode[] = [];
      for (let index = 0; index * PART_SIZE < this.all.length; index++)
        found.push(...(parts[index] ??= partAt(index)).get());
      return found;
    });
  }
}
