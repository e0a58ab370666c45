import type { AnyNode } from 'formgrove';
import { runInAction } from 'mobx';
import { createAtom } from '../core';
import { addressOf, type HeldPart, type Part } from '../edits';

/** The parts of restored drafts that are not in the form. They stay in the draft until they are applied or answered. */
export class Held {
  private readonly atom = createAtom('formgrove');
  private list: readonly HeldPart[] = [];

  /** Observable. */
  get parts(): readonly HeldPart[] {
    this.atom.reportObserved();
    return this.list;
  }

  add(parts: readonly HeldPart[]): void {
    if (parts.length) this.set([...this.list, ...parts]);
  }

  /** Takes out the parts that pass a test, and gives them. */
  remove(test: (part: HeldPart) => boolean): HeldPart[] {
    const removed = this.list.filter(test);
    if (removed.length) this.set(this.list.filter((part) => !test(part)));
    return removed;
  }

  /** An edit of a field answers the conflicts over it. One of a list's rows says nothing of another draft's. */
  noteChange(node: AnyNode): void {
    if (node.kind === 'field') this.remove((part) => part.node === node);
  }

  /** The parts by address, in as many layers as it takes for none to lie at or inside another of its layer. */
  layers(isWanted: (part: HeldPart) => boolean): Map<string, Part>[] {
    const layers: Map<string, Part>[] = [];
    for (const part of this.list.filter(isWanted)) {
      const address = addressOf(part.node);
      const isApart = (other: string) => !other.startsWith(address) && !address.startsWith(other);
      const layer = layers.find((parts) => [...parts.keys()].every(isApart));
      if (layer) layer.set(address, part);
      else layers.push(new Map([[address, part]]));
    }
    return layers;
  }

  private set(list: readonly HeldPart[]): void {
    this.list = list;
    runInAction(() => this.atom.reportChanged());
  }
}
