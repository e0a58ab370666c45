import { autorun, isObservable, runInAction } from 'mobx';
import { type PathKey, readKey } from '../paths';
import { mergeShared, type ObjectOptions, type Props } from '../props';
import { ingest } from '../reactive';
import { type Dictionary, isEqual, isObject } from '../values';
import { GroupNode } from './GroupNode';
import { TOUCH_MARKS } from './marks';
import type { PristineOptions } from './TreeNode';

const keysOf = (value: unknown) => (isObject(value) ? Object.keys(value) : []);

/** A group of named children. */
export class ObjectNode<T = Dictionary, Options extends object = ObjectOptions<T>> extends GroupNode<
  T,
  Options
> {
  #isFollowing = false;

  get kind(): 'object' {
    return 'object';
  }

  /** @internal */
  get rows(): undefined {
    return undefined;
  }

  /** @internal */
  get keepsUnrendered(): boolean {
    return (!this.presence.counts && (!!this.parent || this.tree.isRendering)) || this.preserves;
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
  startOf(key: string): unknown {
    return readKey(this.start, key);
  }

  /** @internal */
  configure(all: readonly Props[]): void {
    this.setProps(mergeShared(all));
  }

  /** @internal */
  patch(key: string, value: unknown): void {
    this.setStart({ ...(this.start as Dictionary), [key]: value });
    // What a filter was given cannot be worked out from what it gave.
    if (this.props.inputFilter && this.pristine !== undefined) return;
    this.pristine = this.start;
    this.parent?.patch(this.key, this.pristine);
  }

  /** @internal */
  assign(value: unknown, isWhole: boolean): void {
    const known = this.branches.map(({ key }) => key);
    for (const key of new Set([...known, ...keysOf(value), ...(isWhole ? keysOf(this.start) : [])])) {
      const node = this.nodes.get(key);
      const item = readKey(value, key);
      const applies = node
        ? isWhole || node.isActive || item !== undefined
        : !isEqual(item, this.startOf(key));
      if (applies) this.assignChild(key, item, isWhole);
    }
  }

  /** @internal */
  restore(): void {
    for (const node of this.allChildren) node.restore();
    this.mark(0, TOUCH_MARKS);
  }

  /** @internal */
  empty(): void {
    for (const node of this.children) if (node.isEditable) node.empty();
  }

  /** @internal A MobX class instance reaches its group by reference, and is followed from here. */
  override didMount(): void {
    if (this.#isFollowing || !isObservable(this.pristine)) return;
    this.#isFollowing = true;
    // It reads the store only while the node is live, so it needs no disposing of.
    autorun(() => {
      if (!this.isLive || !isObservable(this.pristine)) return;
      ingest(this.pristine);
      const { keepDirty } = this.tree.root.props;
      runInAction(() => this.refilter({ onlyChanged: true, keepTyping: true, keepEdits: keepDirty }));
    });
  }

  /** @internal */
  override refilter(options: PristineOptions): void {
    super.refilter(options, isObservable(this.pristine) ? ingest(this.pristine) : this.pristine);
  }

  /** @internal */
  distribute(options: PristineOptions): void {
    for (const node of this.allChildren) node.setPristine(this.startOf(node.key), options);
    if (this.mounts && this.parent) this.didMount();
  }

  /** @internal `preserve` holds here. */
  get preserves(): boolean {
    const { parent, props } = this;
    if (props.preserve !== undefined || !parent) return !!props.preserve;
    return parent.kind === 'array' ? parent.props.preserve !== false : (parent as ObjectNode).preserves;
  }
}
