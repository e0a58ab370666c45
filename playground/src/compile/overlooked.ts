import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/javascript';
import type { Problem } from '../protocol';
import { lineAt } from './lines';

const tsx = parser.configure({ dialect: 'jsx ts' });

const declaresValue = (node: SyntaxNode) =>
  ['VariableDeclaration', 'FunctionDeclaration', 'ClassDeclaration'].some((name) => node.getChild(name));

/** Why a piece of valid TypeScript cannot run here. Sucrase would drop it, or garble it. */
function refusalOf(node: SyntaxNode): string | undefined {
  const { name, parent } = node;
  if (name === 'Decorator')
    return 'The playground cannot run decorators. With MobX, call makeAutoObservable(this).';
  if (name === 'NamespaceDeclaration' && parent?.name !== 'AmbientDeclaration')
    if (node.getChild('Block')?.getChildren('ExportDeclaration').some(declaresValue))
      return 'The playground cannot run a namespace. Use an object.';
  if (
    name === 'VariableDeclaration' &&
    parent?.name === 'ExportDeclaration' &&
    node.getChildren('Equals').length > 1
  )
    return 'The playground cannot export several variables in one statement. Give each its own.';
}

/**
 * Finds what Sucrase lets through in silence: syntax that it cannot compile, and a closing tag of the wrong name.
 * Past a token that does not parse, the tree is guesswork, so the search ends there.
 */
export function findOverlooked(source: string): Problem | undefined {
  const nameOf = (tag: SyntaxNode) => /^<\/?\s*([^\s<>]*)/.exec(source.slice(tag.from, tag.to))![1];
  const cursor = tsx.parse(source).cursor();
  while (cursor.next() && !cursor.type.isError) {
    const refusal = refusalOf(cursor.node);
    if (refusal) return { title: 'Syntax error', message: refusal, line: lineAt(source, cursor.from) };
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
