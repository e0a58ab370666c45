import { internal } from 'formgrove/core';
import { createAtom, runInAction, when } from 'mobx';
import { inDocumentOrder, tryFocus } from '../dom/focus';
import type { Host } from '../form/Host';
import type { Section } from '../scope';

/** One step: the nodes that its components are attached to, and its element. */
export class Page implements Section {
  element: unknown;

  /** A list of holds, since the radios of one field each add the same node. */
  private readonly holds = new Set<[internal.TreeNode]>();
  private readonly atom = createAtom('formgrove step');

  constructor(
    private readonly wizard: Wizard,
    private readonly outer: Section | undefined,
  ) {}

  readonly ref = (element: unknown): void => {
    if (element) this.element = element;
  };

  /** With the rows of its lists that are out of view, which have no component to add them. */
  get nodes(): internal.TreeNode[] {
    this.atom.reportObserved();
    const nodes = new Set([...this.holds].map(([node]) => node));
    for (const node of nodes) for (const child of node.children) if (child.isParked) nodes.add(child);
    return [...nodes];
  }

  /** A group may span several steps, so only its own errors count. */
  get invalidNodes(): internal.TreeNode[] {
    return this.nodes.filter((node) => internal.ownFailuresOf(node).length);
  }

  add(node: internal.TreeNode): () => void {
    const hold: [internal.TreeNode] = [node];
    const leaveOuter = this.outer?.add(node);
    this.holds.add(hold);
    this.atom.reportChanged();
    return () => {
      leaveOuter?.();
      this.holds.delete(hold);
      this.atom.reportChanged();
    };
  }

  open(then: () => void): boolean {
    const openThis = () => this.wizard.open(this, then);
    return this.outer?.open(() => openThis() || then()) || openThis();
  }

  handleEnter(): boolean {
    const { wizard } = this;
    if (wizard.index >= wizard.count - 1) return this.outer?.handleEnter() ?? false;
    void wizard.next();
    return true;
  }
}

/** The steps of one `<Steps>`, in document order, and which of them is open. */
export class Wizard {
  /** What to do once the open step has been rendered. */
  private afterOpen: (() => void) | undefined;
  private readonly atom = createAtom('formgrove steps');
  private pages: Page[] = [];
  private isSorted = true;
  private current: Page | undefined;
  /** Where to stand if the open step unmounts. */
  private lastIndex = 0;
  private firstRendered: object | undefined;
  private pendingNext: Promise<boolean> | undefined;

  constructor(
    private readonly host: Host,
    /** How many steps there seem to be before any has mounted, as on the server. */
    private readonly expectedCount: number,
  ) {}

  get count(): number {
    return this.ordered.length || this.expectedCount;
  }

  get index(): number {
    const { ordered, current } = this;
    const index = current ? ordered.indexOf(current) : -1;
    return index >= 0 ? index : Math.max(0, Math.min(this.lastIndex, ordered.length - 1));
  }

  get invalid(): number[] {
    return this.ordered.flatMap((page, index) => (page.invalidNodes.length ? index : []));
  }

  /** Validates the open step, and moves on if it is valid. */
  readonly next = (): Promise<boolean> => {
    const page = this.ordered[this.index];
    if (!page) return Promise.resolve(false);
    if (this.pendingNext) return this.pendingNext;
    internal.reveal(page.nodes);
    const isDecided = () => !!page.invalidNodes.length || !page.nodes.some(internal.isUnsettled);
    const decide = () => {
      this.pendingNext = undefined;
      if (page !== this.ordered[this.index]) return false;
      const { invalidNodes } = page;
      const fields = invalidNodes.filter((node) => node.kind === 'field');
      if (invalidNodes.length) this.host.form.focusFirst(fields.length ? fields : invalidNodes);
      else this.goTo(this.index + 1);
      return !invalidNodes.length;
    };
    return isDecided() ? Promise.resolve(decide()) : (this.pendingNext = when(isDecided).then(decide));
  };

  readonly back = (): void => this.goTo(this.index - 1);

  /** Opens a step without validating. An index past either end means that end. */
  readonly goTo = (index: number): void => {
    const page = this.ordered[Math.max(0, Math.min(index, this.ordered.length - 1))];
    if (page) this.open(page, () => tryFocus(page.element));
  };

  readonly openFirstInvalid = (then: () => void): boolean =>
    this.ordered.find((page) => page.invalidNodes.length)?.open(then) ?? false;

  /** `element` is the step's props object. Until the steps have mounted, the first to render is the open one. */
  isOpen(page: Page, element: object): boolean {
    const { ordered } = this;
    return ordered.length ? ordered[this.index] === page : (this.firstRendered ??= element) === element;
  }

  open(page: Page, then: () => void): boolean {
    if (page === this.ordered[this.index]) return false;
    this.afterOpen = then;
    this.change(() => {
      this.current = page;
      this.lastIndex = this.pages.indexOf(page);
    });
    return true;
  }

  add(page: Page): void {
    this.change(() => this.pages.push(page));
    this.isSorted = false;
  }

  remove(page: Page): void {
    if (page === this.current) this.lastIndex = this.pages.indexOf(page);
    this.change(() => (this.pages = this.pages.filter((other) => other !== page)));
    this.firstRendered = undefined;
  }

  didRender(isOpen: boolean): void {
    this.sort();
    const { afterOpen } = this;
    if (!isOpen) return;
    this.afterOpen = undefined;
    afterOpen?.();
  }

  /** Puts new steps in their place, once they have elements. The open step stays open. */
  private sort(): void {
    if (this.isSorted || this.pages.some((page) => !page.element)) return;
    this.isSorted = true;
    this.change(() => {
      this.pages = inDocumentOrder(this.pages, (page) => page.element);
      this.current = this.pages[this.index];
    });
  }

  private get ordered(): readonly Page[] {
    this.atom.reportObserved();
    return this.pages;
  }

  private change(work: () => void): void {
    runInAction(() => {
      work();
      this.atom.reportChanged();
    });
  }
}
