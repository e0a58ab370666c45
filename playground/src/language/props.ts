import ts from 'typescript';
import type { Suggestion } from './protocol';

// These take text as well, but are mostly given a number.
const NUMERIC = /^(min|max|step|width|height|(exclusiveM|m)(in|ax)imum)$/;

/** The JSX tag, if the name of one of its props is being written at a position. */
export function tagAt(node: ts.Node, position: number): ts.JsxOpeningLikeElement | undefined {
  const holds = ({ pos, end }: ts.Node) => pos < position && position <= end;
  if (ts.isJsxOpeningLikeElement(node) && position > node.tagName.end) {
    const attribute = node.attributes.properties.find(holds);
    if (!attribute || (ts.isJsxAttribute(attribute) && position <= attribute.name.end)) return node;
  }
  return node.forEachChild((child) => (holds(child) ? tagAt(child, position) : undefined));
}

/** How a prop is mostly written, judged by its type. */
export function spellingOf(
  prop: ts.Symbol,
  tag: ts.JsxOpeningLikeElement,
  checker: ts.TypeChecker,
): Suggestion['takes'] {
  if (NUMERIC.test(prop.name)) return 'expression';
  // A prop from which a type is inferred, such as `format`, is a type parameter of its component. Its bound has the values.
  const generic = checker
    .getTypeAtLocation(tag.tagName)
    .getCallSignatures()
    .flatMap(
      ({ parameters: [props] }) => (props && checker.getTypeOfSymbol(props).getProperty(prop.name)) ?? [],
    );
  const parts = [prop, ...generic]
    .map((symbol) => checker.getTypeOfSymbol(symbol))
    .map((type) => checker.getBaseConstraintOfType(type) ?? type)
    .flatMap((type) => (type.isUnion() ? type.types : [type]));
  const has = (flags: ts.TypeFlags) => parts.some((part) => part.flags & flags);
  if (has(ts.TypeFlags.BooleanLike) && !has(ts.TypeFlags.String)) return 'flag';
  if (has(ts.TypeFlags.StringLiteral)) return 'choice';
  return has(ts.TypeFlags.StringLike) ? 'text' : 'expression';
}
