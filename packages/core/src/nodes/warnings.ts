import { isEmpty, isObject, quote, warnOnce } from '../values';
import type { GroupNode } from './GroupNode';
import type { TreeNode } from './TreeNode';

// Checks for development builds, of how components fit the data and each other.

export function warnIfMisshapen(group: GroupNode): void {
  const { input, kind } = group;
  const isList = Array.isArray(input);
  if (isEmpty(input) || (isObject(input) && isList === (kind === 'array'))) return;
  const [found, fix] = isList
    ? ['a list', '<ArrayOf>']
    : isObject(input)
      ? ['an object', '<ObjectOf>']
      : [`a ${typeof input}`, 'an input'];
  const wanted = kind === 'array' ? 'a list' : 'an object';
  warnOnce(
    group,
    `The value of ${quote(group.path)} is ${found}, not ${wanted}. Use ${fix}, or change the value.`,
  );
}

export function warnIfContested(group: GroupNode, node: TreeNode): void {
  const rival = group.twinsOf(node.key).find((twin) => twin !== node && twin.holds);
  if (rival)
    warnOnce(
      group,
      `${quote(node.path)} is used as both ${rival.kind} and ${node.kind}. Rename one of them.`,
    );
}
