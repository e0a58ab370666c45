import ts from 'typescript';
import type { Suggestion } from './protocol';

// These take text as well, but are mostly given a number.
const NUMERIC = /^(min|max|step|width|height|(exclusiveM|m)(in|ax)imum)$/;

/** Whether a completion is the name of a JSX prop. */
export const isProp = ({ kind, symbol }: ts.CompletionEntry, position: number, file: ts.SourceFile) =>
  Boolean(symbol) && kind === ts.ScriptElementKind.memberVariableElement && isAmongProps(file, position);

function isAmongProps(node: ts.Node, position: number): boolean {
  const child = node.forEachChild((inner) =>
    inner.pos < position && position <= inner.end ? inner : undefined,
  );
  if (ts.isJsxAttribute(node)) return position <= node.name.end;
  if (ts.isJsxOpeningLikeElement(node) && (!child || child === node.attributes)) {
    const attribute = node.attributes.properties.find(({ pos, end }) => pos < position && position <= end);
    return !attribute || isAmongProps(attribute, position);
  }
  return Boolean(child && isAmongProps(child, position));
}

/** How a prop is mostly written, judged by its type. */
export function spellingOf(prop: ts.Symbol, checker: ts.TypeChecker): Suggestion['takes'] {
  if (NUMERIC.test(prop.name)) return 'expression';
  // A prop from which a type is inferred, such as `format`, is declared as a type parameter. Its bound has the values.
  const parts = [
    checker.getTypeOfSymbol(prop),
    ...(prop.declarations ?? []).map((node) => checker.getTypeAtLocation(node)),
  ]
    .map((type) => checker.getBaseConstraintOfType(type) ?? type)
    .flatMap((type) => (type.isUnion() ? type.types : [type]));
  const has = (flags: ts.TypeFlags) => parts.some((part) => part.flags & flags);
  if (has(ts.TypeFlags.BooleanLike) && !has(ts.TypeFlags.String)) return 'flag';
  if (has(ts.TypeFlags.StringLiteral)) return 'choice';
  return has(ts.TypeFlags.StringLike) ? 'text' : 'expression';
}
