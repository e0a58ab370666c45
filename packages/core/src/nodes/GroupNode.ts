import type { IAtom, IComputedValue } from 'mobx';
import { assemble, dataOf, filtered, type Row, type Snapshot, Standing, type View } from '../data';
import type { PathKey } from '../paths';
import { Effect, type Failure, type Props } from '../props';
import { computed, Memo, newAtom, signal, Sum } from '../reactive';
import { filterInput } from '../reading';
import { hasGroupRules, PASSED } from '../rules';
import { isEmpty, isEqual, MAX_DEPTH, misuse, quote } from '../values';
import type { ArrayNode } from './ArrayNode';
import type { Kind } from './BaseNode';
import { Children } from './Children';
import type { FieldNode } from './FieldNode';
import { examine, type Findings, flagsOf } from './findings';
import type { AnyNode } from './FormRoot';
import { Flag, Mark, TOUCH_MARKS } from './marks';
import { find, kindOf } from './navigate';
import type { ObjectNode } from './ObjectNode';
import { isNew, Presence, retire } from './presence';
import { type PristineOptions, TreeNode } from './TreeNode';
import { warnIfContested, warnIfMisshapen } from './warnings';

/** What objects and lists share: children, and the state summed up over them. */
export abstract class GroupNode<T = unknown, Options extends object = object> extends TreeNode<T, Options> {
  /** @internal The pristine value after `inputFilter`, which is what the children are given. */
  start: unknown;
  /** @internal */
  readonly nodes = new Children<TreeNode>();
  /** @internal */
  readonly members = new Sum<Snapshot>();

  readonly #depth: number = this.parent ? this.parent.#depth + 1 : 0;
  readonly #views: Partial<Record<View, Memo<unknown>>> = {};
  #startFailure: Failure | undefined;
  /** Listing an object's keys to see if it has any is too slow for each edit in a large group. */
  #hasStart = false;
  #childrenAtom: IAtom | undefined;
  #snapshot: IComputedValue<Snapshot> | undefined;
  #findings: Memo<Findings> | undefined;

  /** @internal A child's key for a step of a path. With `claim`, a list sets a position aside for it. */
  abstract keyOf(step: PathKey, claim?: boolean): string | undefined;
  /** @internal */
  abstract stepTo(key: string): PathKey;
  /** @internal The pristine value of a child. */
  abstract startOf(key: string): unknown;
  /** @internal Takes over a pristine value that was set on a child. */
  abstract patch(key: string, value: unknown): void;
  /** @internal Whether children that were never rendered count in its data. */
  abstract get keepsUnrendered(): boolean;
  /** @internal Of a list. */
  abstract get rows(): readonly Row[] | undefined;
  /** @internal Of a list: the name of the row at a position in its data. */
  rowInData?(index: number): string | undefined;
  /** @internal */
  didCreate?(node: TreeNode): void;
  /** @internal Hands `start` on to the children. */
  abstract distribute(options: PristineOptions): void;

  /** The field at a path below this group. It is made if need be, and counts once it is attached. */
  field<Data = unknown>(name: string | number): FieldNode<Data> {
    return find(this, name, 'field') as FieldNode<Data>;
  }

  /** Like `field`, for an object. */
  object<Data = Record<string, unknown>>(name: string | number): ObjectNode<Data> {
    return find(this, name, 'object') as ObjectNode<Data>;
  }

  /** Like `field`, for a list. */
  array<Item = unknown>(name: string | number): ArrayNode<Item> {
    return find(this, name, 'array') as ArrayNode<Item>;
  }

  getValue(): unknown {
    return this.#view('value');
  }

  getData(): T {
    return this.#view('data') as T;
  }

  get children(): readonly AnyNode[] {
    this.observeChildren();
    return this.branches.filter((node) => node.presence.counts) as AnyNode[];
  }

  /** @internal */
  get branches(): readonly TreeNode[] {
    return this.nodes.firsts;
  }

  /** @internal */
  get allChildren(): readonly TreeNode[] {
    return this.nodes.all;
  }

  /** @internal */
  get ruleData(): unknown {
    return this.#view('rules');
  }

  /** @internal */
  get held(): unknown {
    this.observe();
    return this.sum || !this.parent ? assemble(this.#picture(Standing.Unrendered), 'value') : this.pristine;
  }

  /** @internal */
  get ownSnapshot(): Snapshot {
    return (this.#snapshot ??= computed(() => this.#picture(Standing.Active))).get();
  }

  /** @internal */
  get snapshot(): Snapshot {
    if (this.isActive) return this.withSchemaOutput(this.ownSnapshot);
    return this.#picture(this.presence.isNew ? Standing.Unrendered : Standing.Gone);
  }

  /** @internal */
  get obstacle(): Failure | undefined {
    return this.#startFailure ?? (this.props.outputFilter && filtered(this.ownSnapshot, 'data').failure);
  }

  /** @internal */
  get isBeyondMending(): boolean {
    return this.isUnder('readOnly') && !(this.childFlags & Flag.Dirty);
  }

  /** @internal */
  get findings(): Findings {
    const { props } = this;
    if (!this.isActive || !(this.#startFailure || this.checks || props.outputFilter || hasGroupRules(props)))
      return PASSED;
    return (this.#findings ??= new Memo(this, () => (this.observe(), examine(this)))).get();
  }

  /** @internal */
  get flags(): number {
    if (this.isActive) return this.childFlags | flagsOf(this.findings) | (this.checks?.flags ?? 0);
    const isSubmitted = !this.parent || (this.presence.isNew && this.parent.keepsUnrendered);
    return isSubmitted ? this.childFlags & Flag.Dirty : 0;
  }

  /** @internal */
  get childFlags(): number {
    return this.members.flags;
  }

  /** @internal */
  twinsOf(key: string): readonly TreeNode[] {
    return this.nodes.twinsOf(key);
  }

  /** @internal */
  lookUp(step: PathKey): TreeNode | undefined {
    const node = this.nodes.get(this.keyOf(step)!);
    if (!node?.isActive) this.observeChildren();
    return node;
  }

  /** @internal What a child holds, whether or not it has a node. */
  heldAt(step: PathKey): unknown {
    this.observe();
    const key = this.keyOf(step);
    if (key === undefined) return undefined;
    const node = this.nodes.get(key);
    return node ? node.held : this.startOf(key);
  }

  /** @internal Finds or makes a child. No observer hears of it, so this is safe during a render. */
  child(step: PathKey, kind: Kind): TreeNode {
    const key = this.keyOf(step, true)!;
    const first = this.nodes.get(key);
    if (first?.kind === kind) return first;
    const node = this.twinsOf(key).find((twin) => twin.kind === kind) ?? this.#create(key, kind, first);
    if (first && isNew(first)) this.tree.clock.quietly(() => this.#handOver(first, node));
    return node;
  }

  /** @internal Sets a child's value. A field can stand in for a node of any kind that no component has drawn. */
  assignChild(key: string, value: unknown, isWhole: boolean): void {
    const node = this.nodes.get(key);
    const fits = node && (node.isKnown || node.kind === kindOf(value) || value == null);
    (fits ? node : this.child(key, 'field')).assign(value, isWhole);
  }

  /** @internal */
  admit(node: TreeNode): void {
    if (node.presence !== Presence.Removed) this.members.add(node);
    signal(this.#childrenAtom);
  }

  /** @internal */
  childMounted(node: TreeNode): void {
    if (process.env.NODE_ENV !== 'production') warnIfContested(this, node);
    this.nodes.putFirst(node);
    signal(this.#childrenAtom);
  }

  /** @internal */
  childUnmounted({ key }: TreeNode): void {
    const mounted = this.twinsOf(key).find((twin) => twin.mounts);
    if (mounted) this.nodes.putFirst(mounted);
    signal(this.#childrenAtom);
  }

  /** @internal */
  setPristine(value: unknown, options: PristineOptions = {}): void {
    this.pristine = value;
    if (!options.onlyChanged) {
      this.mark(0, Mark.SentValue);
      if (!(options.keepEdits && this.sum)) retire(this);
    }
    this.changed();
    this.refilter(options);
    this.recountMarks();
  }

  /** @internal */
  override setProps(props: Props): number {
    const { inputFilter, defaultValue } = this.props;
    const effect = super.setProps(props);
    if (inputFilter !== props.inputFilter || !isEqual(defaultValue, props.defaultValue))
      this.refilter({ keepEdits: true, onlyChanged: true });
    if (effect === Effect.Descendants) this.changedBelow();
    if (process.env.NODE_ENV !== 'production' && this.attachments.length) warnIfMisshapen(this, this.start);
    return effect;
  }

  /** @internal Works out `start` anew, from the pristine value or from a copy of it. */
  refilter(options: PristineOptions, pristine = this.pristine): void {
    const { start, failure } = filterInput(pristine, this.props);
    if (options.onlyChanged && isEqual([start, failure], [this.start, this.#startFailure])) return;
    this.#startFailure = failure;
    this.setStart(start);
    this.distribute(options);
  }

  /** @internal */
  setStart(start: unknown): void {
    this.start = start;
    this.#hasStart = !isEmpty(start);
    this.changed();
  }

  /** @internal */
  observeChildren(): void {
    (this.#childrenAtom ??= newAtom()).reportObserved();
  }

  #create(key: string, kind: Kind, first: TreeNode | undefined): TreeNode {
    if (this.#depth >= MAX_DEPTH)
      throw misuse(`A name nests deeper than ${MAX_DEPTH} levels, below ${quote(this.path.slice(0, 40))}.`);
    const node = this.tree.createNode(kind, this, key) as TreeNode;
    const pristine = first ? first.pristine : this.startOf(key);
    if (kind === 'field') node.pristine = pristine;
    else this.tree.clock.quietly(() => node.setPristine(pristine));
    const { marks } = first ?? this;
    if (marks & Mark.RevealsOnMount) node.marks = marks & TOUCH_MARKS;
    this.nodes.add(node);
    this.didCreate?.(node);
    return node;
  }

  /** Hands the key, and any edit, from a node that no component has rendered to one of another kind. */
  #handOver(old: TreeNode, node: TreeNode): void {
    this.nodes.putFirst(node);
    signal(this.#childrenAtom);
    if (!old.sum) return;
    node.assign(old.held, true);
    old.sum.remove(old);
    node.enlist();
  }

  #picture(standing: number): Snapshot {
    const { key, props, withEmpty, start: held, rows } = this;
    const hadValue = this.#hasStart || this.hasMark(Mark.SentValue);
    this.observe();
    if (props.outputFilter) this.observeCode();
    const group = {
      children: this.members.snapshot,
      rows,
      keepsUnrendered: standing !== Standing.Active || this.keepsUnrendered,
      keepsBlankRows: this.tree.root.props.withEmpty === true,
      cache: { assembled: {}, filtered: {} },
    };
    return { key, standing, props, withEmpty, hadValue, held, group };
  }

  #view(view: View): unknown {
    const derive = () => (view === 'data' ? dataOf : assemble)(this.ownSnapshot, view);
    return (this.#views[view] ??= new Memo(this, derive)).get();
  }
}
