import { computed, type IAtom, type IComputedValue } from 'mobx';
import { type Capture, captureGroup, Presence, withSchemaOutput } from '../data/capture';
import { collect, dataOf, View } from '../data/collect';
import type { AnyOptions } from '../options';
import type { PathKey } from '../paths';
import { Memo } from '../reactive/Memo';
import { newAtom, signal } from '../reactive/signal';
import { Tally } from '../reactive/Tally';
import { type Failure, failureFrom } from '../validation/failure';
import { hasRules, judge, NO_VERDICT, type Verdict } from '../validation/verdict';
import { isEqual, isEmpty, MAX_DEPTH, misuse, quote } from '../values';
import type { ArrayNode } from './ArrayNode';
import { type Attachment, Effect } from './attachments';
import { Flag, Mark, Take, TOUCH_MARKS } from './bits';
import type { FieldNode } from './FieldNode';
import { find, kindOf } from './navigate';
import type { ObjectNode } from './ObjectNode';
import { retire } from './presence';
import { type AnyNode, type Kind, TreeNode } from './TreeNode';
import { warnIfContested, warnIfMisshapen } from './warnings';

/** What objects and lists share: children, and the state summed up over them. */
export abstract class GroupNode<T = unknown, Options extends object = object> extends TreeNode<T, Options> {
  /** @internal The pristine value after `inputFilter`, which is what the children are given. */
  input: unknown;
  /** @internal */
  inputFailure: Failure | undefined;
  /** @internal By key, the node that came or was attached last. Its twins hang from it. */
  readonly nodes = new Map<string, TreeNode>();
  /** @internal */
  readonly members = new Tally();

  private readonly depth: number = this.parent ? this.parent.depth + 1 : 0;
  private childrenAtom: IAtom | undefined;
  private captureMemo: IComputedValue<Capture> | undefined;
  private verdictMemo: Memo<Verdict> | undefined;
  private views: Memo<unknown>[] | undefined;

  /** @internal A child's key for a step of a path. With `claim`, a list sets a position aside for it. */
  abstract keyOf(step: PathKey, claim?: boolean): string | undefined;
  /** @internal The step of a path that leads to a child. */
  abstract stepTo(key: string): PathKey;
  /** @internal */
  abstract givenAt(key: string): unknown;
  /** @internal Takes over a pristine value that was set on a child. */
  abstract patch(key: string, value: unknown): void;
  /** @internal Whether children that were never rendered count in its data. */
  abstract get keepsUnrendered(): boolean;
  /** @internal Hands `input` on to the children. */
  protected abstract distribute(take: number): void;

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
    return this.view(View.Value);
  }

  getData(): T {
    return this.view(View.Data) as T;
  }

  get children(): readonly AnyNode[] {
    this.observeChildren();
    return [...this.nodes.values()].filter((node) => node.holds || node.isParked) as AnyNode[];
  }

  /** @internal */
  get ruleData(): unknown {
    return this.view(View.Rules);
  }

  /** @internal */
  get raw(): unknown {
    this.observe();
    return this.tally || !this.parent
      ? collect(captureGroup(this, Presence.Unrendered), View.Value)
      : this.given;
  }

  /** @internal Its own state as of now, whether or not it is attached. */
  get capture(): Capture {
    return (this.captureMemo ??= computed(() => captureGroup(this, Presence.Active))).get();
  }

  /** @internal */
  get part(): Capture {
    if (this.isActive) return withSchemaOutput(this.capture);
    return captureGroup(this, this.wasRendered ? Presence.Gone : Presence.Unrendered);
  }

  /** @internal */
  get verdict(): Verdict {
    if (!this.isActive || !(this.inputFailure || hasRules(this.props))) return NO_VERDICT;
    return (this.verdictMemo ??= new Memo(this, () => judge(this))).get();
  }

  /** @internal */
  get flags(): number {
    if (this.isActive) return this.childFlags | this.verdict.flags | (this.checks?.flags ?? 0);
    const counts = !this.parent || (!this.wasRendered && this.parent.keepsUnrendered);
    return counts ? this.childFlags & Flag.Dirty : 0;
  }

  /** @internal */
  get childFlags(): number {
    return this.members.flags;
  }

  /** @internal Attached or not, twins included. */
  get everyNode(): TreeNode[] {
    const all = [];
    for (const first of this.nodes.values()) {
      for (let node: TreeNode | undefined = first; node; node = node.twin) all.push(node);
    }
    return all;
  }

  /** @internal */
  twinsOf(key: string): TreeNode[] {
    const twins = [];
    for (let node = this.nodes.get(key); node; node = node.twin) twins.push(node);
    return twins;
  }

  /** @internal The child that a step leads to, if there is one yet. */
  lookUp(step: PathKey): TreeNode | undefined {
    const node = this.nodes.get(this.keyOf(step)!);
    if (!node?.isActive) this.observeChildren();
    return node;
  }

  /** @internal */
  rawAt(step: PathKey): unknown {
    this.observe();
    const key = this.keyOf(step);
    if (key === undefined) return undefined;
    const node = this.nodes.get(key);
    return node ? node.raw : this.givenAt(key);
  }

  /** @internal */
  hasRow(step: PathKey): boolean {
    return this.kind === 'array' && this.keyOf(step) !== undefined;
  }

  /** @internal Finds or makes a child. No observer hears of it, so this is safe during a render. */
  child(step: PathKey, kind: Kind): TreeNode {
    const key = this.keyOf(step, true)!;
    const first = this.nodes.get(key);
    if (first?.kind === kind) return first;
    const node =
      (first && this.twinsOf(key).find((twin) => twin.kind === kind)) ?? this.create(key, kind, first);
    if (first && !first.wasRendered) this.form.quietly(() => this.succeed(first, node));
    return node;
  }

  /** @internal The child under a key, of whatever kind. A field can stand in for any kind. */
  anyChild(key: string): TreeNode {
    return this.nodes.get(key) ?? this.child(key, 'field');
  }

  /**
   * @internal Sets a child's value.
   * A group that no component has attached gives way to a value of another kind.
   */
  protected assignChild(key: string, value: unknown, isWhole: boolean): void {
    const node = this.anyChild(key);
    const fits = node.isKnown || node.kind === kindOf(value) || value == null;
    (fits ? node : this.child(key, 'field')).assign(value, isWhole);
  }

  /** @internal */
  admit(node: TreeNode): void {
    if (!node.isRemoved) this.members.add(node);
    signal(this.childrenAtom);
  }

  /** @internal */
  childArrived(node: TreeNode): void {
    if (process.env.NODE_ENV !== 'production') warnIfContested(this, node);
    this.putFirst(node);
  }

  /** @internal */
  childLeft(node: TreeNode): void {
    this.putFirst(
      (node.twin && this.twinsOf(node.key).find((twin) => twin.holds)) ?? this.nodes.get(node.key) ?? node,
    );
  }

  /** @internal */
  receive(value: unknown, take: number): void {
    this.given = value;
    if (!(take & Take.OnlyChanged)) {
      this.mark(0, Mark.SentValue);
      if (!this.holds && !this.isParked && !(take & Take.KeepEdits && this.tally)) retire(this);
    }
    this.changed();
    this.refilter(take);
    this.recountMarks();
  }

  /** @internal A group is touched for as long as something in it is. */
  recountMarks(): void {
    if (!(this.marks & TOUCH_MARKS)) return;
    const marks = this.everyNode.reduce((all, node) => all | node.marks, 0);
    this.mark(0, TOUCH_MARKS & ~marks);
  }

  /** @internal */
  override connect(attachment: Attachment): void {
    super.connect(attachment);
    if (process.env.NODE_ENV !== 'production') warnIfMisshapen(this);
  }

  /** @internal */
  protected override configure(options: AnyOptions): number {
    const { inputFilter, defaultValue } = this.props;
    const effect = super.configure(options);
    if (inputFilter !== options.inputFilter || !isEqual(defaultValue, options.defaultValue)) {
      this.refilter(Take.KeepEdits | Take.OnlyChanged);
    }
    if (effect & Effect.Descendants) this.refreshDescendants();
    return effect;
  }

  /** @internal What `inputFilter` is handed. */
  protected get source(): unknown {
    return this.given;
  }

  /** @internal */
  protected refilter(take: number): void {
    const { inputFilter, defaultValue } = this.props;
    let input = this.source;
    let failure;
    try {
      if (inputFilter && input !== undefined) input = inputFilter(input);
    } catch (cause) {
      failure = failureFrom(cause, 'inputFilter');
    }
    if (isEmpty(input)) input = defaultValue ?? input;
    if (take & Take.OnlyChanged && isEqual([input, failure], [this.input, this.inputFailure])) return;
    this.input = input;
    this.inputFailure = failure;
    this.changed();
    this.distribute(take);
  }

  /** @internal */
  protected observeChildren(): void {
    (this.childrenAtom ??= newAtom()).reportObserved();
  }

  private create(key: string, kind: Kind, first: TreeNode | undefined): TreeNode {
    if (this.depth >= MAX_DEPTH) {
      throw misuse(`A name nests deeper than ${MAX_DEPTH} levels, below ${quote(this.path.slice(0, 40))}.`);
    }
    const node = this.form.createNode(kind, this, key);
    const given = first ? first.given : this.givenAt(key);
    if (kind === 'field') node.given = given;
    else this.form.quietly(() => node.receive(given, 0));
    const elder = first ?? this;
    if (elder.marks & Mark.Bequeaths) node.marks = elder.marks & TOUCH_MARKS;
    if (first) [node.twin, first.twin] = [first.twin, node];
    else this.nodes.set(key, node);
    return node;
  }

  /** Hands the key, and any edit, from a node that no component has rendered to one of another kind. */
  private succeed(old: TreeNode, node: TreeNode): void {
    node.isRemoved = old.isRemoved;
    this.putFirst(node);
    if (!old.tally) return;
    const { raw } = old;
    old.tally.remove(old);
    node.assign(raw, true);
    node.enlist();
  }

  private putFirst(node: TreeNode): void {
    if (this.nodes.get(node.key) !== node) {
      const others = this.twinsOf(node.key).filter((twin) => twin !== node);
      [node, ...others].forEach((twin, index) => (twin.twin = others[index]));
      this.nodes.set(node.key, node);
    }
    signal(this.childrenAtom);
  }

  private refreshDescendants(): void {
    for (const node of this.everyNode) {
      node.changed();
      if (node.kind !== 'field') (node as GroupNode).refreshDescendants();
    }
  }

  private view(view: View): unknown {
    const derive = () => (view === View.Data ? dataOf : collect)(this.capture, view);
    return ((this.views ??= [])[view] ??= new Memo(this, derive)).get();
  }
}
