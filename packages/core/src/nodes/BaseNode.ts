import type { IAtom } from 'mobx';
import type { Snapshot } from '../data';
import { joinPath, type PathKey } from '../paths';
import { type Callback, type Change, type Context, type Failure, NO_PROPS, type Props } from '../props';
import { newAtom, signal, type Sum } from '../reactive';
import { misuse, NONE, quote, warnOnce } from '../values';
import type { Checks } from './Checks';
import type { Findings } from './findings';
import { Mark, TOUCH_MARKS } from './marks';
import { Presence } from './presence';
import type { Tree } from './Tree';

export type Kind = 'field' | 'object' | 'array';

/** A component's hold on a node. */
export interface Attachment {
  readonly props: Props;
  /** An input has one. */
  readonly widget?: {
    /** What takes focus. */
    readonly element?: unknown;
    /** Takes in what has reached the input with no event. */
    adopt(): void;
  };
}

/** What a child needs of the group around it. */
export interface Parent extends BaseNode {
  /** The step of a path that leads to a child: its key, or in a list its position. */
  stepTo(key: string): PathKey;
  /** The child that a step leads to, if there is one yet. */
  lookUp(step: PathKey): BaseNode | undefined;
  /** Of a list: the name of the row at a position in its data. */
  rowInData?(index: number): string | undefined;
  /** The nodes of all kinds under one key. */
  twinsOf(key: string): readonly BaseNode[];
  /** Counts a child in its sums. */
  admit(child: BaseNode): void;
  childMounted(child: BaseNode): void;
  childUnmounted(child: BaseNode): void;
}

/** What every node stores, and how it tells its observers of a change. */
export abstract class BaseNode {
  /** Which kind of node it is. */
  abstract readonly kind: Kind;
  /** Its key in an object, or its row's name in a list. */
  readonly key: string;
  /** @internal */
  readonly parent: Parent | undefined;
  /** @internal */
  readonly tree: Tree;

  /** @internal The props in force, which outlast the attachment. */
  props: Props = NO_PROPS;
  /** @internal */
  pristine: unknown;
  /** @internal */
  attachments: readonly Attachment[] = NONE;
  /** @internal Only presence.ts writes it. */
  presence: Presence = Presence.Unseen;
  /** @internal How many attachments and mounted children keep it mounted. */
  mounts = 0;
  /** @internal */
  marks = 0;
  /** @internal The data version of its last change. */
  changedAt = 0;
  /** @internal The part of its parent's sums that it is in, once it has been attached or edited. */
  sum: Sum<Snapshot> | undefined;
  /** @internal Its schema and async validators at work. */
  checks: Checks | undefined;
  /** @internal */
  listeners: Set<Callback<[change: Change]>> | undefined;

  // Most nodes never need most of these, so each is made when first read.
  #atom: IAtom | undefined;
  #marksAtom: IAtom | undefined;
  #codeAtom: IAtom | undefined;
  #placedAtom: IAtom | undefined;

  /** @internal */
  constructor(tree: Tree, parent: Parent | undefined, key: string) {
    this.tree = tree;
    this.parent = parent;
    this.key = key;
  }

  /** What the inputs show. */
  abstract getValue(): unknown;
  /** The data at a path, as `ctx.get` gives it. */
  abstract get(path: string | number): unknown;
  /** The attached nodes directly below this one; of a list, in the order of its rows. */
  abstract get children(): readonly BaseNode[];
  /** @internal The nodes directly below it, whatever their presence. */
  abstract get allChildren(): readonly BaseNode[];
  /** @internal Its own and its descendants' `Flag`s. */
  abstract get flags(): number;
  /** @internal The `Flag`s of its descendants alone. */
  abstract get childFlags(): number;
  /** @internal What its own synchronous rules and its schema say. */
  abstract get findings(): Findings;
  /** @internal How it stands in its parent's data. */
  abstract get snapshot(): Snapshot;
  /** @internal A picture of it as though it were active, before its own schema. */
  abstract get ownSnapshot(): Snapshot;
  /** @internal The data before its own `outputFilter`. */
  abstract get ruleData(): unknown;
  /** @internal A failure that leaves no data to judge. */
  abstract get obstacle(): Failure | undefined;
  /** @internal */
  abstract get isBeyondMending(): boolean;
  /** @internal Takes the props that its attachments now ask for. */
  abstract configure(all: readonly Props[]): void;
  /** @internal */
  didMount?(): void;
  /** @internal A submit or `validate()` has shown its errors. */
  didReveal?(): void;

  /** Written as `lines[0].quantity`; the root's is `''`. */
  get path(): string {
    return this.parent ? joinPath(this.parent.path, this.parent.stepTo(this.key)) : '';
  }

  /** @internal It takes part in validation and in the data, provided that its parent does. */
  get isActive(): boolean {
    this.observe();
    return !!this.presence.counts;
  }

  /** @internal It is active, and so is everything above it. */
  get isLive(): boolean {
    return this.isActive && (!this.parent || this.parent.isLive);
  }

  /** @internal Its kind and props can be relied on. Until the form mounts, a render is all there is to go by. */
  get isKnown(): boolean {
    this.observe();
    return !this.presence.isNew || (this.presence === Presence.Previewed && !this.tree.root.mounts);
  }

  /** @internal It, or a group around it, has this prop. */
  isUnder(prop: 'disabled' | 'readOnly'): boolean {
    return !!this.props[prop] || !!this.parent?.isUnder(prop);
  }

  /** @internal The nearest value of a prop that descendants inherit. */
  setting<Key extends 'locale' | 'timeZone' | 'showErrors' | 'keepUnmounted'>(key: Key): Props[Key] {
    return this.props[key] ?? this.parent?.setting(key);
  }

  /** @internal A form that disables its inputs while it submits must still finish the checks that it waits for. */
  get isExempt(): boolean {
    return this.isUnder('disabled') && !this.tree.isAwaited(this);
  }

  /** @internal Paths start from the group around a node; the form's own rules start from the form. */
  contextWith(raw: () => unknown, scope: BaseNode = this.parent ?? this): Context {
    return {
      get: (path) => scope.get(path),
      get raw() {
        return raw();
      },
      get signal() {
        return new AbortController().signal;
      },
    };
  }

  /** @internal */
  get context(): Context {
    return this.contextWith(() => this.getValue());
  }

  /** @internal */
  warn(message: string): void {
    warnOnce(this, message);
  }

  /** @internal Makes the running derivation depend on its value, props and presence. */
  observe(): void {
    (this.#atom ??= newAtom()).reportObserved();
  }

  /** @internal Its value or its props have changed. */
  changed(): void {
    this.report();
  }

  /** @internal A prop that its descendants inherit has changed. */
  changedBelow(): void {
    for (const node of this.allChildren) {
      node.changed();
      node.changedBelow();
    }
  }

  /** @internal Tells its observers, and keeps what it has cached. */
  report(): void {
    this.changedAt = this.tree.clock.tick();
    signal(this.#atom);
  }

  /** @internal Only for derivations that compare their results: a render may replace functions at any time. */
  observeCode(): void {
    (this.#codeAtom ??= newAtom()).reportObserved();
  }

  /** @internal */
  codeChanged(): void {
    this.tree.clock.codeVersion++;
    signal(this.#codeAtom);
  }

  /** @internal Makes the running reaction depend on the errors that the groups above put on it. */
  observePlaced(): void {
    (this.#placedAtom ??= newAtom()).reportObserved();
  }

  /** @internal */
  placedChanged(): void {
    signal(this.#placedAtom);
  }

  /** @internal */
  get dataVersion(): number {
    return this.tree.clock.dataVersion;
  }

  /** @internal */
  get codeVersion(): number {
    return this.tree.clock.codeVersion;
  }

  /** @internal */
  cycleError(): Error {
    this.tree.clock.observeEverything();
    return misuse(
      `The value of ${quote(this.path)} depends on itself. Let one of the derived values stop reading the other.`,
    );
  }

  /** @internal */
  hasMark(marks: number): boolean {
    (this.#marksAtom ??= newAtom()).reportObserved();
    return !!(this.marks & marks);
  }

  /** @internal */
  mark(add: number, remove = 0): void {
    const marks = (this.marks & ~remove) | add;
    if (marks === this.marks) return;
    this.marks = marks;
    signal(this.#marksAtom);
  }

  /** @internal Marks it and the groups around it. */
  touch(marks: number = Mark.Touched): void {
    this.mark(marks);
    this.parent?.touch(marks);
  }

  /** @internal A group is touched for as long as something in it is. */
  recountMarks(): void {
    if (this.marks & TOUCH_MARKS)
      this.mark(0, TOUCH_MARKS & ~this.allChildren.reduce((all, node) => all | node.marks, 0));
  }

  /** @internal Joins its parent's sums. */
  enlist(): void {
    if (this.sum || !this.parent) return;
    this.parent.admit(this);
    this.parent.enlist();
  }

  /** @internal Whether it is this node, or lies below it. */
  isWithin(ancestor: BaseNode): boolean {
    return this === ancestor || !!this.parent?.isWithin(ancestor);
  }
}
