import type { IComputedValue } from 'mobx';
import {
  dataRowsOf,
  haveSameNames,
  matchRows,
  positionIn,
  reconcileRows,
  type Row,
  rowsInPlace,
} from '../data';
import { isIndex, type PathKey } from '../paths';
import { type ArrayOptions, mergeForList, type Props } from '../props';
import { computed, ingestValue } from '../reactive';
import { isObject, isSameChoice, misuse, NONE, quote } from '../values';
import { GroupNode } from './GroupNode';
import { Flag, Mark, TOUCH_MARKS } from './marks';
import { isNew, Presence, setRemoved } from './presence';
import { Rows } from './Rows';
import type { PristineOptions, TreeNode } from './TreeNode';

/** A click or key event, as `onClick={push}` passes. */
const isEvent = (value: unknown) => isObject(value) && typeof value.preventDefault === 'function';

const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : NONE);

/** A list. Each row has a name that stays with it, whatever happens to the rows around it. */
export class ArrayNode<Item = unknown> extends GroupNode<Item[], ArrayOptions<Item>> {
  /** @internal */
  readonly list = new Rows(this);

  readonly #removers = new Map<string, () => void>();
  #isDirty: IComputedValue<boolean> | undefined;

  get kind(): 'array' {
    return 'array';
  }

  /** A stable, unique string for each row, to use as `key` and `name`. */
  get names(): readonly string[] {
    return this.list.names;
  }

  /** Adds a row at the end. Given nothing, or an event, it adds `defaultItem` or a blank row. */
  readonly push = (value?: unknown): void => this.insert(this.list.current.length, value);

  /** Like `push`, at an index. */
  readonly insert = (index: number, value?: unknown): void => {
    const { defaultItem } = this.props;
    const isBlank = value === undefined || isEvent(value);
    const start: unknown = !isBlank ? value : typeof defaultItem === 'function' ? defaultItem() : defaultItem;
    const rows = [...this.list.current];
    rows.splice(this.list.checkIndex(index), 0, this.list.create(ingestValue(start)));
    this.operate(rows);
  };

  /** Removes a row. It does nothing if the row has gone already. */
  readonly remove = (name: string): void => {
    const position = this.list.find(name);
    if (position >= 0) this.operate(this.list.current.filter((_, at) => at !== position));
  };

  /** A handler that removes the row: `onClick={removeBy(name)}`. */
  readonly removeBy = (name: string): (() => void) => {
    if (!this.#removers.has(name)) this.#removers.set(name, () => this.remove(name));
    return this.#removers.get(name)!;
  };

  /** Moves a row to an index. One past either end means that end. */
  readonly move = (name: string, toIndex: number): void => {
    const from = this.list.find(name);
    if (from < 0) return;
    const rows = [...this.list.current];
    rows.splice(this.list.checkIndex(toIndex), 0, ...rows.splice(from, 1));
    this.operate(rows);
  };

  /** Makes two rows change places. */
  readonly swap = (nameA: string, nameB: string): void => {
    const [a, b] = [this.list.find(nameA), this.list.find(nameB)];
    if (a < 0 || b < 0) return;
    const rows = [...this.list.current];
    [rows[a], rows[b]] = [rows[b]!, rows[a]!];
    this.operate(rows);
  };

  /** Replaces all rows by new ones. */
  readonly replace = (values: readonly unknown[]): void => {
    if (!Array.isArray(values)) throw misuse(`replace() on ${quote(this.path)} needs a list of values.`);
    this.operate(itemsOf(ingestValue(values)).map((value) => this.list.create(value)));
  };

  /** @internal */
  get rows(): readonly Row[] {
    return this.list.observe();
  }

  /** @internal */
  override get branches(): readonly TreeNode[] {
    return this.rows.flatMap(({ name }) => this.nodes.get(name) ?? NONE);
  }

  /** @internal */
  get keepsUnrendered(): boolean {
    return true;
  }

  /** @internal */
  override get childFlags(): number {
    const { flags } = this.members;
    if (this.rows === this.list.pristine) return flags;
    this.#isDirty ??= computed(() => {
      const keepsBlankRows = this.tree.root.props.withEmpty === true;
      const inPlace = rowsInPlace(this.rows, this.list.pristine, (name) => this.lookUp(name), keepsBlankRows);
      return (
        !inPlace ||
        (!!(this.members.flags & Flag.Dirty) && inPlace.some(({ name }) => this.lookUp(name)?.isDirty))
      );
    });
    return this.#isDirty.get() ? flags | Flag.Dirty : flags & ~Flag.Dirty;
  }

  /** @internal */
  keyOf(step: PathKey, claim = false): string | undefined {
    const { rows, list } = this;
    if (isIndex(step)) return (rows[Number(step)] ?? (claim ? list.claim(Number(step)) : undefined))?.name;
    const name = String(step);
    return (claim ? list.find(name) : list.positionOf(name)) >= 0 || claim ? name : undefined;
  }

  /** @internal */
  stepTo(key: string): PathKey {
    this.list.observe();
    const position = this.list.positionOf(key);
    return position >= 0 ? position : (this.list.claimOf(key) ?? key);
  }

  /** @internal */
  override rowInData(index: number): string | undefined {
    return dataRowsOf(this.ownSnapshot.group!)[index]?.name;
  }

  /** @internal */
  startOf(key: string): unknown {
    const { current, pristine } = this.list;
    return (current[this.list.positionOf(key)] ?? pristine[positionIn(pristine, key)])?.start;
  }

  /** @internal */
  configure(all: readonly Props[]): void {
    this.setProps(mergeForList(all));
  }

  /** @internal */
  patch(key: string, start: unknown): void {
    const { list } = this;
    const update = (rows: readonly Row[]) => rows.map((row) => (row.name === key ? { ...row, start } : row));
    list.pristine = update(list.pristine);
    this.#setRows(update(list.current));
    if (this.props.inputFilter) return;
    this.setStart((this.pristine = list.pristine.filter((row) => !row.isAdded).map((row) => row.start)));
    this.parent?.patch(this.key, this.pristine);
  }

  /** @internal */
  assign(value: unknown): void {
    const items = itemsOf(value);
    this.arrange(matchRows(this.list.current, items));
    this.list.current.forEach(({ name, start }, index) => {
      if (this.nodes.get(name) || start !== items[index]) this.assignChild(name, items[index], true);
    });
  }

  /** @internal Takes these rows, with a new one for each gap, and keeps those that an input holds in place. */
  arrange(matches: readonly (Row | undefined)[]): void {
    const rows = matches.map((row) => row ?? this.list.create(undefined));
    this.editRows(rows.concat(this.#pinnedFrom(rows.length).filter((row) => !rows.includes(row))));
  }

  /** @internal */
  restore(): void {
    this.editRows(this.list.pristine);
    for (const node of this.allChildren) node.restore();
    this.mark(0, TOUCH_MARKS);
  }

  /** @internal */
  empty(): void {
    const boxes = this.attachments.map(({ props }) => props).filter(({ type }) => type === 'checkbox');
    const canUntick = ({ name }: Row) =>
      boxes.some((box) => !box.disabled && !box.readOnly && isSameChoice(box.value, this.heldAt(name)));
    this.editRows(boxes.length ? this.list.current.filter((row) => !canUntick(row)) : this.#pinnedFrom(0));
    for (const node of this.children) if (node.isEditable) node.empty();
  }

  /** @internal Changes the rows as part of an edit. */
  editRows(rows: readonly Row[]): void {
    if (haveSameNames(rows, this.list.current)) return;
    this.tree.willChange(this, rows);
    this.#setRows(rows);
    this.enlist();
    this.tree.didChange(this);
  }

  /** @internal An edit by the person at the list. */
  operate(rows: readonly Row[], marks: number = Mark.Touched | Mark.Left): void {
    this.tree.edit(this, () => {
      this.editRows(rows);
      this.touch(marks);
    });
  }

  /** @internal A component can outlive its row, for one render or for an exit animation. */
  override didCreate(node: TreeNode): void {
    if (this.stepTo(node.key) === node.key) this.tree.clock.quietly(() => setRemoved(node, true));
  }

  /** @internal A row that scrolls into view later shows its errors too. */
  override didReveal(): void {
    for (const { name } of this.rows) {
      const row = this.nodes.get(name) ?? this.child(name, 'field');
      if (isNew(row)) row.mark(TOUCH_MARKS);
    }
  }

  /** @internal */
  override childMounted(node: TreeNode): void {
    super.childMounted(node);
    const { list } = this;
    const rows = list.redeem(node.key);
    if (!rows) return;
    if (list.current === list.pristine) list.pristine = rows;
    this.#setRows(rows);
  }

  /** @internal */
  override childUnmounted(node: TreeNode): void {
    super.childUnmounted(node);
    if (node.presence === Presence.Removed) this.#forget(node.key);
  }

  /** @internal */
  distribute(options: PristineOptions): void {
    const { list, nodes } = this;
    const before = {
      ...list,
      sent: this.tree.hasFailed ? undefined : list.sent,
      isRearranged: list.current !== list.pristine || !!(this.marks & Mark.SentEdit),
      dataOf({ name, isAdded }: Row) {
        const node = nodes.get(name);
        return node?.isActive && (isAdded || node.isDirty) ? node.getData() : undefined;
      },
      keepsEditIn: ({ name }: Row) => !!options.keepEdits && !!nodes.get(name)?.isDirty,
      newRow: () => list.create(undefined),
      pinnedFrom: (index: number) => this.#pinnedFrom(index),
    };
    const { pristine, current } = reconcileRows(
      before,
      itemsOf(this.start),
      !!(options.keepEdits || options.onlyChanged),
    );
    list.pristine = [...pristine.values()];
    // The answer to the last submit may be still to come.
    if (!options.keepEdits || list.sent?.every((row) => pristine.has(row.name))) list.sent = undefined;
    this.mark(0, Mark.SentEdit);
    this.#setRows(current);
    for (const node of this.allChildren) {
      const row = pristine.get(node.key);
      if (row) node.setPristine(row.start, options);
      else if (node.presence === Presence.Removed) this.#forget(node.key);
    }
  }

  #setRows(rows: readonly Row[]): void {
    this.tree.clock.tick();
    for (const name of this.list.set(rows)) {
      const isRemoved = this.list.positionOf(name) < 0;
      for (const node of this.twinsOf(name)) setRemoved(node, isRemoved);
      if (isRemoved) this.#forget(name);
    }
  }

  /** Lets go of a removed row once nothing can bring its node back. */
  #forget(name: string): void {
    this.#removers.delete(name);
    if (positionIn(this.list.pristine, name) < 0 && !this.twinsOf(name).some((node) => node.mounts))
      this.nodes.delete(name);
  }

  /** The rows from a position up to the last one that an input holds in place. */
  #pinnedFrom(index: number): Row[] {
    const { current } = this.list;
    return current.slice(
      index,
      current.findLastIndex((row) => row.isPinned && this.nodes.get(row.name)?.mounts) + 1,
    );
  }
}
