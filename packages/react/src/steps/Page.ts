import { internal } from 'formgrove/core';
import { createAtom } from 'mobx';
import type { Section } from '../scope';
import type { Wizard } from './Wizard';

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

  /** Also the rows of its lists that are out of view, and the groups around it that hold nothing else. */
  get nodes(): internal.TreeNode[] {
    this.atom.reportObserved();
    const nodes = new Set([...this.holds].map(([node]) => node));
    for (const node of nodes) for (const child of node.children) if (child.isParked) nodes.add(child);
    const counts = new Map<internal.TreeNode, number>();
    for (const { parent } of nodes) {
      if (!parent?.parent) continue;
      const missing = (counts.get(parent) ?? parent.children.length) - 1;
      counts.set(parent, missing);
      if (!missing) nodes.add(parent);
    }
    return [...nodes];
  }

  /** A group may span several steps, so only its own errors count. */
  get invalidNodes(): internal.TreeNode[] {
    return this.nodes.filter((node) => internal.ownFailuresOf(node).length);
  }

  /** A server error may outlast its cause until the next submit, so it must not bar the way there. */
  get blockingNodes(): internal.TreeNode[] {
    return this.nodes.filter((node) => internal.ownFailuresOf(node).some(({ code }) => code !== 'server'));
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
