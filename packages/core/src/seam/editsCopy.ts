// A form that needs no component, for finishing a save after the person has moved on.
import { createForm, type FormNode } from '../form';
import {
  type ArrayNode,
  type Condition,
  detach,
  type FieldNode,
  type GroupNode,
  Mark,
  mount,
  type TreeNode,
  unmount,
} from '../nodes';
import { NO_PROPS, type Props } from '../props';
import { untracked } from '../reactive';

const HIDDEN: Condition = { isShown: false, isInList: false, holds: () => false };

/** The app's listeners are about the form that it shows. A check that has answered is not asked again. */
function propsFor(node: TreeNode): Props {
  const { onChange, onValid, onInvalid, onValidChange, onInvalidSubmit, ...props } = node.props;
  if (!node.isValidating) delete props.asyncValidation;
  // It was disabled only because a submit began.
  if (node.tree.isAwaited(node)) delete props.disabled;
  return props;
}

function copyRows({ list }: ArrayNode, { list: own }: ArrayNode): void {
  // Both lists go on to give the same names to the same new rows.
  for (let count = 0; list.hasIssued(`row-${count}`); count++)
    if (!own.hasIssued(`row-${count}`)) own.create(undefined);
  own.pristine = list.pristine;
  own.set(list.current);
}

function copyNode(node: TreeNode, copy: TreeNode, mounted: TreeNode[], counts: boolean): void {
  const isThere = !node.presence.isNew || !node.parent;
  if (node.props !== NO_PROPS) copy.setProps(propsFor(node));
  copy.pristine = node.pristine;
  copy.marks = node.marks & ~Mark.Focused;
  if (isThere) mount(copy);
  else if (node.sum) copy.enlist();

  if (node.kind === 'field') {
    const { edit, offer } = node as FieldNode;
    Object.assign(copy, { edit, offer });
  } else {
    const group = copy as GroupNode;
    group.setStart((node as GroupNode).start);
    if (node.kind === 'array') copyRows(node as ArrayNode, copy as ArrayNode);
    for (const child of node.branches)
      copyNode(child, group.child(child.key, child.kind), mounted, counts && !!child.presence.counts);
  }
  copy.changed();

  if (counts) mounted.push(copy);
  else if (isThere) detach(copy, HIDDEN);
}

/** A form with the same props, pristine value, edits and row names. It checks itself until `release` is called. */
export function copyForm(form: TreeNode): { form: FormNode; release(): void } {
  const copy = createForm();
  const { clock, justLeft } = copy.tree;
  const mounted: TreeNode[] = [];
  clock.batch(() => {
    untracked(() => copyNode(form, copy, mounted, true));
    justLeft.clear();
    for (const node of mounted) node.checks?.start();
  });
  return { form: copy, release: () => clock.batch(() => mounted.splice(0).forEach(unmount)) };
}
