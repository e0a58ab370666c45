import type { AnyNode, ArrayNode } from 'formgrove';
import { edits, type PathKey } from '../core';
import { forkOf, narrow } from '../model/branches';
import { keyNote } from '../model/entries';
import { slotInList, viewOf } from '../model/groups';
import type { ObjectView } from '../model/ObjectView';
import { nodeOf, type Slot } from '../model/slot';
import { kindOf } from '../schema/kinds';
import type { Shape } from '../schema/Shape';

export const isActive = (node: AnyNode | undefined): node is AnyNode =>
  !!node && !!edits.read(node).presence.counts;

/** The node that draws a place in the data, and how it does. It holds for one moment. */
export class Spot {
  readonly #below = new Map<string, Spot | undefined>();

  /** `steps` lead to it through the tree, by the keys of entries' nodes and the positions of rows in the data. */
  constructor(
    readonly node: AnyNode,
    readonly steps: readonly PathKey[],
    readonly shape?: Shape,
    readonly view?: ObjectView,
  ) {}

  static of = (view: ObjectView): Spot => new Spot(view.node, [], view.variant.shape, view);

  /** The spot of a place below it or, where that has no node, of the nearest group that has. */
  find(keys: readonly PathKey[], isAboutKey = false): [spot: Spot, rest: readonly PathKey[]] {
    if (!keys.length) return [this, keys];
    const key = String(keys[0]);
    const next = (isAboutKey && keys.length === 1 && this.#keyInput(key)) || this.#at(key);
    return next ? next.find(keys.slice(1), isAboutKey) : [this, keys];
  }

  #keyInput(key: string): Spot | undefined {
    const entry = this.view?.entryAt(key);
    const field = entry && keyNote(this.view!.node, entry.id).field;
    return isActive(field) ? new Spot(field, [...this.steps, field.key]) : undefined;
  }

  #at(key: string): Spot | undefined {
    if (!this.#below.has(key)) this.#below.set(key, this.#descend(key));
    return this.#below.get(key);
  }

  #descend(key: string): Spot | undefined {
    const whole = this.#slotAt(key);
    const node = whole && nodeOf(whole);
    if (!whole || !isActive(node)) return undefined;
    const steps = [...this.steps, this.node.kind === 'array' ? Number(key) : whole.key];
    const fork = forkOf(whole);
    // A control of the programmer's own takes a union whole, and has no switch.
    const slot = narrow(whole, isActive(fork?.note.field) ? fork : undefined);
    if (node.kind !== 'object' || kindOf(slot.shape) !== 'object') return new Spot(node, steps, slot.shape);
    const view = viewOf(slot);
    return new Spot(node, steps, view.variant.shape, view);
  }

  #slotAt(key: string): Slot | undefined {
    const { node, shape, view } = this;
    if (view) {
      const entry = view.entryAt(key);
      return entry
        ? view.slotOfEntry(entry)
        : view.variant.properties.has(key)
          ? view.slotOf(key)
          : undefined;
    }
    if (node.kind !== 'array') return undefined;
    const position = Number(key);
    const row = position < shape!.tupleSize ? position : edits.read(node).rowInData(position);
    return row === undefined ? undefined : slotInList(node as ArrayNode, shape!, row);
  }
}
