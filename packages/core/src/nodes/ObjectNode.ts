import { autorun, isObservable, runInAction } from 'mobx';
import { type PathKey, readKey } from '../paths';
import { ingest } from '../reactive/ingest';
import { type Dictionary, isEqual, isObject } from '../values';
import { Take, TOUCH_MARKS } from './bits';
import { GroupNode } from './GroupNode';
import type { ObjectOptions } from '../options';

const keysOf = (value: unknown) => (isObject(value) ? Object.keys(value) : []);

/** A group of named children. */
export class ObjectNode<T = Dictionary, Options extends object = ObjectOptions<T>> extends GroupNode<
  T,
  Options
> {
  private isFollowing = false;

  get kind(): 'object' {
    return 'object';
  }

  /** @internal */
  get keepsUnrendered(): boolean {
    if (!this.holds && !this.isParked && (this.parent || this.form.isRendering)) return true;
    return this.preserves;
  }

  /** @internal */
  keyOf(step: PathKey): string {
    return String(step);
  }

  /** @internal */
  stepTo(key: string): PathKey {
    return key;
  }

  /** @internal */
  givenAt(key: string): unknown {
    return readKey(this.input, key);
  }

  /** @internal */
  patch(key: string, value: unknown): void {
    const isFiltered = this.input !== this.given;
    this.input = { ...(this.input as Dictionary), [key]: value };
    this.changed();
    // What a filter was given cannot be worked out from what it gave.
    if (isFiltered && this.props.inputFilter) return;
    this.given = this.input;
    this.parent?.patch(this.key, this.given);
  }

  /** @internal */
  assign(value: unknown, isWhole: boolean): void {
    const keys = new Set([...this.nodes.keys(), ...keysOf(value), ...(isWhole ? keysOf(this.input) : [])]);
    for (const key of keys) {
      const node = this.nodes.get(key);
      const item = readKey(value, key);
      const applies = node
        ? isWhole || node.isActive || item !== undefined
        : !isEqual(item, this.givenAt(key));
      if (applies) this.assignChild(key, item, isWhole);
    }
  }

  /** @internal */
  restore(): void {
    for (const node of this.everyNode) node.restore();
    this.mark(0, TOUCH_MARKS);
  }

  /** @internal */
  empty(): void {
    for (const node of this.children) if (node.isEditable) node.empty();
  }

  /** @internal */
  override onMount(): void {
    if (this.isFollowing || !isObservable(this.given)) return;
    this.isFollowing = true;
    // It reads the store only while the node is live, so it needs no disposing of.
    autorun(() => {
      if (!this.isLive || !isObservable(this.given)) return;
      ingest(this.given);
      runInAction(() => this.refilter(Take.OnlyChanged | Take.KeepTyping | this.form.keepsEdits));
    });
  }

  /** @internal A MobX class instance reaches its group by reference, and is followed from here. */
  protected override get source(): unknown {
    return isObservable(this.given) ? ingest(this.given) : this.given;
  }

  /** @internal */
  protected distribute(take: number): void {
    for (const node of this.everyNode) node.receive(this.givenAt(node.key), take);
    if (this.holds && this.parent) this.onMount();
  }

  private get preserves(): boolean {
    const { parent } = this;
    return (
      this.props.preserve ??
      (!!parent &&
        (parent.kind === 'array' ? parent.props.preserve !== false : (parent as ObjectNode).preserves))
    );
  }
}
