import { computed, type IAtom, type IComputedValue } from 'mobx';
import { differsFromPristine } from '../data/listDirty';
import type { AnyOptions, ArrayOptions } from '../options';
import { isIndex, type PathKey } from '../paths';
import { newAtom, signal } from '../reactive/signal';
import { ingestValue } from '../reactive/ingest';
import { isObject, isSameChoice, misuse, NONE, quote } from '../values';
import { Flag, Mark, Take, TOUCH_MARKS } from './bits';
import { Claims } from './Claims';
import { GroupNode } from './GroupNode';
import { reconcileRows } from './reconcileRows';
import { haveSameNames, matchRows, positionIn, type Row, ROW_NAME } from './rows';
import type { AnyNode, TreeNode } from './TreeNode';

/** How far past its end a name such as `a[9]` may stretch a list. */
const MAX_GAP = 10_000;

/** A click or key event, as `onClick={push}` passes. */
const isEvent = (value: unknown) => isObject(value) && typeof value.preventDefault === 'function';

/** A list. Each row has a name that stays with it, whatever happens to the rows around it. */
export class ArrayNode<Item = unknown> extends GroupNode<Item[], ArrayOptions<Item>> {
  /** @internal What `reset` brings back. */
  pristineRows: readonly Row[] = NONE;
  /** @internal The rows in the data that was last submitted, which server errors count. */
  sentRows: readonly Row[] | undefined;

  /** @internal The rows, read with no observer hearing of it. */
  current: readonly Row[] = NONE;

  private readonly removers = new Map<string, () => void>();
  private rowsAtom: IAtom | undefined;
  private cachedNames: readonly string[] | undefined;
  private nextName = 0;
  private claims: Claims | undefined;
  private dirtyMemo: IComputedValue<boolean> | undefined;

  get kind(): 'array' {
    return 'array';
  }

  /** A stable, unique string for each row, to use as `key` and `name`. */
  get names(): readonly string[] {
    const { rows } = this;
    return (this.cachedNames ??= Object.freeze(rows.map((row) => row.name)));
  }

  override get children(): readonly AnyNode[] {
    this.observeChildren();
    return this.rows
      .map(({ name }) => this.nodes.get(name))
      .filter((node) => node?.holds || node?.isParked) as AnyNode[];
  }

  /** Adds a row at the end. Given nothing, or an event, it adds `defaultItem` or a blank row. */
  readonly push = (value?: unknown): void => this.insert(this.current.length, value);

  readonly insert = (index: number, value?: unknown): void => {
    const { defaultItem } = this.props;
    const isBlank = value === undefined || isEvent(value);
    const given: unknown = !isBlank ? value : typeof defaultItem === 'function' ? defaultItem() : defaultItem;
    const rows = [...this.current];
    rows.splice(this.checkIndex(index), 0, this.newRow(ingestValue(given), true));
    this.operate(rows);
  };

  /** Does nothing if the row has gone already. */
  readonly remove = (name: string): void => {
    if (this.positionOf(this.checkName(name)) >= 0)
      this.operate(this.current.filter((row) => row.name !== name));
  };

  /** A handler that removes the row: `onClick={removeBy(name)}`. */
  readonly removeBy = (name: string): (() => void) => {
    const handler = this.removers.get(name) ?? (() => this.remove(name));
    this.removers.set(name, handler);
    return handler;
  };

  /** An index past either end means that end. */
  readonly move = (name: string, toIndex: number): void => {
    const from = this.positionOf(this.checkName(name));
    if (from < 0) return;
    const rows = [...this.current];
    rows.splice(this.checkIndex(toIndex), 0, ...rows.splice(from, 1));
    this.operate(rows);
  };

  readonly swap = (nameA: string, nameB: string): void => {
    const a = this.positionOf(this.checkName(nameA));
    const b = this.positionOf(this.checkName(nameB));
    if (a < 0 || b < 0) return;
    const rows = [...this.current];
    [rows[a], rows[b]] = [rows[b]!, rows[a]!];
    this.operate(rows);
  };

  /** Replaces all rows by new ones. */
  readonly replace = (values: readonly unknown[]): void => {
    if (!Array.isArray(values)) throw misuse(`replace() on ${quote(this.path)} needs a list of values.`);
    this.operate((ingestValue(values) as unknown[]).map((value) => this.newRow(value, true)));
  };

  /** @internal */
  get rows(): readonly Row[] {
    (this.rowsAtom ??= newAtom()).reportObserved();
    return this.current;
  }

  /** @internal */
  get keepsUnrendered(): boolean {
    return true;
  }

  /** @internal */
  override get childFlags(): number {
    const { flags } = this.members;
    if (this.rows === this.pristineRows) return flags;
    const isDirty = (this.dirtyMemo ??= computed(() => differsFromPristine(this as ArrayNode))).get();
    return isDirty ? flags | Flag.Dirty : flags & ~Flag.Dirty;
  }

  /** @internal */
  keyOf(step: PathKey, claim = false): string | undefined {
    if (!isIndex(step)) {
      if (claim) return this.checkName(step);
      return this.positionOf(String(step)) < 0 ? void this.rows : String(step);
    }
    const index = Number(step);
    const row = this.rows[index];
    if (row || !claim) return row?.name;
    if (index > this.current.length + MAX_GAP) {
      throw misuse(
        `${quote(this.path)} is a list, and has no position ${index}. For an object key, write .${index}.`,
      );
    }
    return (this.claims ??= new Claims(() => this.newRow(undefined, true))).at(index).name;
  }

  /** @internal */
  stepTo(key: string): PathKey {
    const index = this.rows.length ? this.positionOf(key) : -1;
    return index >= 0 ? index : (this.claims?.positionOf(key) ?? key);
  }

  /** @internal */
  givenAt(key: string): unknown {
    return (this.current[this.positionOf(key)] ?? this.pristineRows[positionIn(this.pristineRows, key)])
      ?.given;
  }

  /** @internal */
  patch(key: string, given: unknown): void {
    const isAsGiven = this.current === this.pristineRows;
    const update = (rows: readonly Row[]) => rows.map((row) => (row.name === key ? { ...row, given } : row));
    this.pristineRows = update(this.pristineRows);
    this.setRows(isAsGiven ? this.pristineRows : update(this.current));
    if (this.props.inputFilter) return;
    this.given = this.input = this.pristineRows.filter((row) => !row.isAdded).map((row) => row.given);
    this.changed();
    this.parent?.patch(this.key, this.given);
  }

  /** @internal */
  assign(value: unknown): void {
    const items: readonly unknown[] = Array.isArray(value) ? value : NONE;
    const rows = matchRows(this.current, items).map((row) => row ?? this.newRow(undefined, true));
    this.editRows(rows.concat(this.pinnedFrom(rows.length).filter((row) => !rows.includes(row))));
    this.current.forEach((row, index) => {
      if (this.nodes.has(row.name) || row.given !== items[index])
        this.assignChild(row.name, items[index], true);
    });
  }

  /** @internal */
  restore(): void {
    this.editRows(this.pristineRows);
    for (const node of this.everyNode) node.restore();
    this.mark(0, TOUCH_MARKS);
  }

  /** @internal */
  empty(): void {
    const boxes = this.attachments.map(({ options }) => options).filter(({ type }) => type === 'checkbox');
    const canUntick = ({ name }: Row) =>
      boxes.some((box) => !box.disabled && !box.readOnly && isSameChoice(box.value, this.rawAt(name)));
    this.editRows(boxes.length ? this.current.filter((row) => !canUntick(row)) : this.pinnedFrom(0));
    for (const node of this.children) if (node.isEditable) node.empty();
  }

  /** @internal */
  newRow(given: unknown, isAdded: boolean): Row {
    return { name: `row-${this.nextName++}`, given, isAdded };
  }

  /** @internal The rows from a position up to the last one that an input holds in place. */
  pinnedFrom(index: number): Row[] {
    const last = this.current.findLastIndex((row) => row.isPinned && this.nodes.get(row.name)?.holds);
    return this.current.slice(index, last + 1);
  }

  /** @internal Changes the rows as an edit. */
  editRows(rows: readonly Row[]): void {
    if (haveSameNames(rows, this.current)) return;
    this.form.journal?.willArrange(this as ArrayNode, rows);
    this.setRows(rows);
    this.enlist();
    this.form.edits.note(this);
  }

  /** @internal An edit by the person at the list. */
  operate(rows: readonly Row[], marks: number = Mark.Touched | Mark.Left): void {
    this.form.edits.run(this, () => {
      this.editRows(rows);
      this.touch(marks);
    });
  }

  /** @internal */
  override child(step: PathKey, kind: AnyNode['kind']): TreeNode {
    const node = super.child(step, kind);
    // A component can outlive its row, for one render or for an exit animation.
    node.isRemoved = this.lacks(node.key);
    return node;
  }

  /** @internal */
  override childArrived(node: TreeNode): void {
    super.childArrived(node);
    const rows = this.claims?.redeem(this.current, node.key);
    if (!rows) return;
    if (this.current === this.pristineRows) this.pristineRows = rows;
    this.setRows(rows);
  }

  /** @internal */
  override childLeft(node: TreeNode): void {
    super.childLeft(node);
    if (node.isRemoved) this.forget(node.key);
  }

  /** @internal Checkboxes attach to their list, and bring it only their default. */
  protected override merge(all: AnyOptions[]): AnyOptions {
    const own = super.merge(all.filter(({ type }) => type !== 'checkbox'));
    const defaultValue = all.filter((box) => box.defaultChecked).map((box) => box.value);
    return defaultValue.length ? { ...own, defaultValue } : own;
  }

  /** @internal */
  protected distribute(take: number): void {
    const { pristine, current } = reconcileRows(
      this as ArrayNode,
      Array.isArray(this.input) ? this.input : NONE,
      take,
    );
    this.pristineRows = [...pristine.values()];
    // The answer to the last submit may be still to come.
    if (!(take & Take.KeepEdits) || this.sentRows?.every((row) => pristine.has(row.name)))
      this.sentRows = undefined;
    this.mark(0, Mark.SentEdit);
    this.setRows(current);
    for (const node of this.everyNode) {
      const row = pristine.get(node.key);
      if (row) node.receive(row.given, take);
      else if (node.isRemoved) this.forget(node.key);
    }
  }

  private setRows(rows: readonly Row[]): void {
    const before = this.current;
    if (!haveSameNames(rows, before)) this.cachedNames = undefined;
    // Rows in their pristine order are always that very list, which makes the common case one comparison.
    this.current = haveSameNames(rows, this.pristineRows) ? this.pristineRows : rows;
    this.form.revise();
    signal(this.rowsAtom);
    for (const node of this.everyNode) {
      const isRemoved = this.lacks(node.key);
      if (isRemoved === node.isRemoved) continue;
      node.isRemoved = isRemoved;
      node.changed();
      if (isRemoved) {
        node.tally?.remove(node);
        this.forget(node.key);
      } else {
        node.enlist();
      }
    }
  }

  /** Lets go of a removed row once nothing can bring its node back. */
  private forget(name: string): void {
    this.removers.delete(name);
    if (positionIn(this.pristineRows, name) < 0 && !this.twinsOf(name).some((node) => node.holds))
      this.nodes.delete(name);
  }

  private positionOf(name: string): number {
    return positionIn(this.current, name);
  }

  private lacks(name: string): boolean {
    return this.positionOf(name) < 0 && this.claims?.positionOf(name) === undefined;
  }

  private checkName(name: PathKey): string {
    if (Number(ROW_NAME.exec(String(name))?.[1]) < this.nextName) return String(name);
    throw misuse(
      `${quote(this.path)} is a list with no row named "${name}". Use one of its names, or <ObjectOf> for an object.`,
    );
  }

  private checkIndex(index: number): number {
    if (!Number.isInteger(index))
      throw misuse(`A position in ${quote(this.path)} must be a whole number, not ${index}.`);
    return Math.max(index, 0);
  }
}
