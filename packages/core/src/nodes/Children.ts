import { NONE } from '../values';

/**
 * A group's child nodes by key. The branches of a union may draw one key as a field and as a group, so a key can
 * have a node of each kind. These are twins, and the one that came or mounted last stands first.
 */
export class Children<Node extends { readonly key: string }> {
  readonly #first = new Map<string, Node>();
  readonly #others = new Map<string, Node[]>();

  get(key: string): Node | undefined {
    return this.#first.get(key);
  }

  twinsOf(key: string): readonly Node[] {
    const first = this.#first.get(key);
    return first ? [first, ...(this.#others.get(key) ?? NONE)] : NONE;
  }

  /** The first of each key. */
  get firsts(): Node[] {
    return [...this.#first.values()];
  }

  get all(): Node[] {
    return this.firsts.concat(...this.#others.values());
  }

  /** Adds a node behind its twins. */
  add(node: Node): void {
    const { key } = node;
    if (this.#first.has(key)) this.#others.set(key, [...(this.#others.get(key) ?? NONE), node]);
    else this.#first.set(key, node);
  }

  putFirst(node: Node): void {
    const { key } = node;
    if (this.#first.get(key) === node) return;
    const others = this.twinsOf(key).filter((twin) => twin !== node);
    if (others.length) this.#others.set(key, others);
    this.#first.set(key, node);
  }

  delete(key: string): void {
    this.#first.delete(key);
    this.#others.delete(key);
  }
}
