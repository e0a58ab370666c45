import { runInAction, when } from 'mobx';
import { controlsOf, createAtom, reveal, Status } from '../core';
import { isElement } from '../dom/events';
import { inDocumentOrder, tryFocus } from '../dom/focus';
import type { Host } from '../form/Host';
import type { Page } from './Page';

/** The steps of one `<Steps>`, in document order, and which of them is open. */
export class Wizard {
  /** What to do once the open step has been rendered. */
  private afterOpen: (() => void) | undefined;
  private readonly atom = createAtom('formgrove steps');
  private pages: Page[] = [];
  private current: Page | undefined;
  /** Where to stand if the open step unmounts. */
  private lastIndex = 0;
  private moves = 0;
  private hasNewPages = false;
  private firstRendered: object | undefined;
  private pendingNext: { page: Page; promise: Promise<boolean> } | undefined;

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
    this.sort();
    const page = this.ordered[this.index];
    if (!page) return Promise.resolve(false);
    if (this.pendingNext?.page === page) return this.pendingNext.promise;
    reveal(page.nodes);
    const { moves } = this;
    const hasMovedOn = () => page !== this.ordered[this.index] || moves !== this.moves;
    const isDecided = () =>
      hasMovedOn() ||
      page.blockingNodes.some((node) => new Status(node).hasFailed) ||
      !page.nodes.some((node) => new Status(node).isUnsettled);
    const decide = () => {
      if (hasMovedOn()) return false;
      this.pendingNext = undefined;
      const { blockingNodes } = page;
      const fields = blockingNodes.filter((node) => node.kind === 'field');
      if (blockingNodes.length) controlsOf(this.host.form).focus(fields.length ? fields : blockingNodes);
      else this.goTo(this.index + 1);
      return !blockingNodes.length;
    };
    if (isDecided()) return Promise.resolve(decide());
    this.pendingNext = { page, promise: when(isDecided).then(decide) };
    return this.pendingNext.promise;
  };

  readonly back = (): void => {
    this.sort();
    this.goTo(this.index - 1);
  };

  /** Opens a step without validating. An index past either end means that end. */
  readonly goTo = (index: number): void => {
    this.sort();
    const page = this.ordered[Math.max(0, Math.min(index, this.ordered.length - 1))];
    if (page) this.open(page, () => tryFocus(page.element));
  };

  /** Goes back to the first step. Focus goes along only if it would be lost with the step that closes. */
  readonly restart = (): void => {
    const [first] = this.ordered;
    const closing = this.ordered[this.index]?.element;
    const hasFocus = isElement(closing) && closing.matches(':focus-within');
    if (first) this.open(first, () => hasFocus && tryFocus(first.element));
  };

  readonly openFirstInvalid = (then: () => void): boolean =>
    this.ordered.find((page) => page.invalidNodes.length)?.open(then) ?? false;

  /**
   * `element` is the step's props object. Until the steps have mounted, the first to render is the open one.
   */
  isOpen(page: Page, element: object): boolean {
    const { ordered } = this;
    return ordered.length ? ordered[this.index] === page : (this.firstRendered ??= element) === element;
  }

  open(page: Page, then: () => void): boolean {
    if (page === this.ordered[this.index]) return false;
    this.afterOpen = then;
    this.pendingNext = undefined;
    this.moves++;
    this.change(() => {
      this.current = page;
      this.lastIndex = this.pages.indexOf(page);
    });
    return true;
  }

  add(page: Page): void {
    this.change(() => this.pages.push(page));
    this.hasNewPages = true;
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

  /** Follows the order of the steps' elements. A new first step opens only while the person has not begun. */
  private sort(): void {
    const { pages, hasNewPages } = this;
    const isAfter = (a: unknown, b: unknown) =>
      isElement(a) && isElement(b) && a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING;
    if (pages.some((page) => !page.element)) return;
    this.hasNewPages = false;
    if (!pages.some((page, index) => isAfter(page.element, pages[index + 1]?.element))) return;
    const open = pages[this.index];
    const isInUse = open?.nodes.some((node) => node.isTouched || new Status(node).isFocused);
    this.change(() => {
      if (isInUse || !hasNewPages) this.current = open;
      this.pages = inDocumentOrder(pages, (page) => page.element);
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
