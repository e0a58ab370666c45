import { dataRowsOf, holdsData } from '../data';
import { type ArrayNode, type FieldNode, isGroup, Mark, subtreeOf, type TreeNode } from '../nodes';
import { isEmpty } from '../values';

/**
 * Notes what goes out, which later blanks, errors and pristine values are measured against. Returns the nodes that
 * went out with a value before, and now go out empty.
 */
export function noteSent(form: TreeNode): TreeNode[] {
  const emptied: TreeNode[] = [];
  // All is read before anything is marked, since a mark may outdate the snapshots.
  const facts = (subtreeOf(form) as TreeNode[]).map((node) => {
    if (!isGroup(node)) {
      const { output, isDirty } = (node as FieldNode).reading;
      return { node, hasValue: !isEmpty(output), isEdit: isDirty };
    }
    const snapshot = node.ownSnapshot;
    const list = node.kind === 'array' ? (node as ArrayNode).list : undefined;
    if (list) list.sent = dataRowsOf(snapshot.group!);
    return { node, hasValue: holdsData(snapshot), isEdit: list?.current !== list?.pristine };
  });
  for (const { node, hasValue, isEdit } of facts) {
    if (!hasValue && node.marks & Mark.SentValue) emptied.push(node);
    node.mark((hasValue ? Mark.SentValue : 0) | (isEdit ? Mark.SentEdit : 0), Mark.SentEdit);
  }
  return emptied;
}
