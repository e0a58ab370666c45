import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import type { Problem } from '../protocol';
import { lineAt } from './lines';

const tsx = parser.configure({ dialect: 'jsx ts' });

/**
 * Finds what Sucrase lets through in silence: decorators, and a closing tag of the wrong name.
 * Past a token that does not parse, the tree is guesswork, so the search ends there.
 */
export function findOverlooked(source: string): Problem | undefined {
  const nameOf = (tag: SyntaxNode) => /^<\/?\s*([^\s<>]*)/.exec(source.slice(tag.from, tag.to))![1];
  const cursor = tsx.parse(source).cursor();
  while (cursor.next() && !cursor.type.isError) {
    if (cursor.name === 'Decorator') {
      const message = 'The playground cannot run decorators. With MobX, call makeAutoObservable(this).';
      return { title: 'Syntax error', message, line: lineAt(source, cursor.from) };
    }
    if (cursor.name !== 'JSXCloseTag') continue;
    const opening = cursor.node.parent!.firstChild!;
    const [opened, closed] = [nameOf(opening), nameOf(cursor.node)];
    if (opened !== closed) {
      const message = `<${opened}> is not closed: line ${lineAt(source, cursor.from)} has </${closed}>.`;
      return { title: 'Syntax error', message, line: lineAt(source, opening.from) };
    }
  }
}

/** Where the source first fails to parse, for the errors that Sucrase reports without a place. */
export function firstUnparsedLine(source: string): number | undefined {
  const cursor = tsx.parse(source).cursor();
  while (cursor.next()) {
    // What is missing belongs after the last token before it, however much space follows.
    if (cursor.type.isError) return lineAt(source, source.slice(0, cursor.from).trimEnd().length);
  }
}
