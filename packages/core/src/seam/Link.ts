import { runInAction } from 'mobx';
import { type FormTree, treeOf } from '../form';
import {
  type AnyNode,
  type Attachment,
  type BaseNode,
  type Condition,
  connect,
  disconnect,
  type GroupNode,
  Mark,
  reconfigure,
  warnIfDropped,
} from '../nodes';
import type { Props } from '../props';
import { afterAction } from '../reactive';
import type { Edit } from '../reading';

const inCommit = new Set<FormTree>();

/** Applies what one React commit has done, as one action. All that unmounts in it has left together. */
export function commit(work: () => void): void {
  runInAction(() => {
    try {
      work();
    } finally {
      inCommit.forEach((tree) => tree.didCommit());
      inCommit.clear();
    }
  });
}

/** A component's way to its node. It attaches, brings new props and detaches inside a `commit`. */
export class Link<Widget extends Attachment['widget'] = Attachment['widget']> implements Attachment {
  /** It stays after `detach`, since a widget may hand in a last value as it goes. */
  node: AnyNode | undefined;
  props!: Props;
  readonly widget: Widget;

  constructor(widget: Widget) {
    this.widget = widget;
  }

  attach(node: AnyNode, props: Props): void {
    this.node = node;
    this.props = props;
    inCommit.add(treeOf(node));
    connect(node, this);
    node.tree.clock.announce();
  }

  update(props: Props): void {
    if (props === this.props) return;
    this.props = props;
    this.node!.tree.clock.announce();
    reconfigure(this.node!);
  }

  /** `condition` is that of the `When`s around the component. */
  detach(condition: Condition | undefined): void {
    const node = this.node!;
    inCommit.add(treeOf(node));
    disconnect(node, this, condition);
    if (process.env.NODE_ENV !== 'production' && node.kind === 'field') {
      // A `When` may have unmounted along with the field, before it could render that it no longer holds.
      const isMeantToBe = (group: BaseNode) =>
        (group as GroupNode).keepsUnrendered && condition?.holds() !== false;
      afterAction(() => warnIfDropped(node, isMeantToBe));
    }
  }

  /** The person has changed the input. A list is handed the values of its ticked boxes. */
  input(value: unknown, details?: Omit<Edit['input'] & object, 'type'>): void {
    const { node } = this;
    if (node?.kind === 'field') node.input(value, details);
    else if (node?.kind === 'array')
      node.operate(
        (value as unknown[]).map((item) => node.list.create(item)),
        Mark.Touched,
      );
  }

  /** The person has taken back what was entered, which leaves the pristine value. */
  revert(): void {
    const { node } = this;
    if (node?.kind === 'field' && node.edit) node.tree.edit(node, () => node.setEdit(undefined));
  }

  /** Tells the field which options a select has, and which of them it shows while it has no value. */
  offer(options: readonly unknown[], first: unknown): void {
    if (this.node?.kind === 'field') this.node.setOptions(options, first);
  }

  setFocused(isFocused: boolean): void {
    this.node?.mark(isFocused ? Mark.Focused : 0, Mark.Focused);
  }

  /** The person has moved on, so its errors may show. */
  leave(): void {
    const { node } = this;
    node?.tree.clock.batch(() => node.touch(Mark.Touched | Mark.Left));
  }
}
