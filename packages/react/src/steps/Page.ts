import type { AnyNode } from 'formgrove/core';
import { createAtom, Status } from '../core';
import type { Section } from '../form/Widget';
import type { Wizard } from './Wizard';

const isKept = (node: AnyNode) => new Status(node).isKept;

/** One step: the nodes that its components are attached to, and its element. */
export class Page implements Section {
  element: unknown;

  /** A list of holds, since the radios of one field each add the same node. */
  private readonly holds = new Set<[AnyNode]>();
  /** Nodes that have unmounted from it and still count, as under `keepUnmounted`. */
  private readonly left = new Set<AnyNode>();
  private readonly atom = createAtom('formgrove step');

  constructor(
    private readonly wizard: Wizard,
    private readonly outer: Section | undefined,
  ) {}

  readonly ref = (element: unknown): void => {
    if (element) this.element = element;
  };

  /** Also the rows of its lists that are out of view, and the groups around it that hold nothing else. */
  get nodes(): AnyNode[] {
    this.atom.reportObserved();
    const nodes = new Set([...this.holds].map(([node]) => node));
    for (const node of this.left) if (!isKept(node)) this.left.delete(node);
    for (const node of this.left) nodes.add(node);
    for (const node of nodes) for (const child of node.children) if (isKept(child)) nodes.add(child);
    const counts = new Map<AnyNode, number>();
    for (const node of nodes) {
      const parent = node.parent as AnyNode | undefined;
      if (!parent?.parent) continue;
      const missing = (counts.get(parent) ?? parent.children.length) - 1;
      counts.set(parent, missing);
      if (!missing) nodes.add(parent);
    }
    return [...nodes];
  }

  /** A group may span several steps, so only its own errors count. */
  get invalidNodes(): AnyNode[] {
    return this.nodes.filter((node) => new Status(node).isInvalid);
  }

  /** A server error may outlast its cause until the next submit, so it must not bar the way there. */
  get blockingNodes(): AnyNode[] {
    return this.nodes.filter((node) => new Status(node).errors.some(({ code }) => code !== 'server'));
  }

  add(node: AnyNode): () => void {
    const hold: [AnyNode] = [node];
    const leaveOuter = this.outer?.add(node);
    this.holds.add(hold);
    this.atom.reportChanged();
    return () => {
      leaveOuter?.();
      this.holds.delete(hold);
      // What is in a row is found through its list, for as long as the row is in it.
      if (!node.path.includes('[')) this.left.add(node);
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
