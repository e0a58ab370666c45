import { isEqual } from './equal';
import { jsonOf } from './text';

/** Items filed under values that compare by `isEqual`, without comparing each with every other. */
export class Bag<Item> {
  readonly #shelves = new Map<string | undefined, [key: unknown, item: Item][]>();

  add(key: unknown, item: Item): void {
    const json = jsonOf(key);
    if (!this.#shelves.get(json)?.push([key, item])) this.#shelves.set(json, [[key, item]]);
  }

  /** Takes out the last item that was filed under an equal value. */
  take(key: unknown): Item | undefined {
    const shelf = this.#shelves.get(jsonOf(key)) ?? [];
    const at = shelf.findLastIndex(([other]) => isEqual(key, other));
    return at < 0 ? undefined : shelf.splice(at, 1)[0]![1];
  }
}
