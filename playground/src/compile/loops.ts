import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import { LOOP_GUARD } from '../protocol';
import { lineAt } from './lines';

const LOOPS = ['ForStatement', 'WhileStatement', 'DoStatement'];

function bodyOf(loop: SyntaxNode): SyntaxNode {
  return loop.name === 'DoStatement' ? loop.getChild('Statement')! : loop.lastChild!;
}

function parsesCleanly(loop: SyntaxNode): boolean {
  let isClean = true;
  loop.toTree().iterate({ enter: ({ type }) => void (isClean &&= !type.isError) });
  return isClean;
}

/** Rewrites `loop body` as `{ const tick = guard(line); loop { tick(); body } }`, adding no lines. */
export function guardLoops(code: string): string {
  const insertions: [position: number, text: string][] = [];
  const isLoop = (node: SyntaxNode) => LOOPS.includes(node.name) && parsesCleanly(node);

  parser.parse(code).iterate({
    enter({ node }) {
      if (!isLoop(node)) return;
      // A label has to stay on its loop, or `continue label` would not compile.
      let start = node;
      while (start.parent?.name === 'LabeledStatement') start = start.parent;
      insertions.push(
        [start.from, `{const __tick=${LOOP_GUARD}(${lineAt(code, node.from)});`],
        [bodyOf(node).from, '{__tick();'],
      );
    },
    leave({ node }) {
      if (isLoop(node)) insertions.push([bodyOf(node).to, '}'], [node.to, '}']);
    },
  });

  // The sort is stable, so insertions at one position stay in the order of the walk.
  insertions.sort(([a], [b]) => a - b);
  let guarded = '';
  let copied = 0;
  for (const [position, text] of insertions) {
    guarded += code.slice(copied, position) + text;
    copied = position;
  }
  return guarded + code.slice(copied);
}
