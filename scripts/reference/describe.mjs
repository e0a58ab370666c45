// What the checker knows of one symbol, as text.
import ts from 'typescript';

const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType, WriteArrowStyleSignature } =
  ts.TypeFormatFlags;
const FLAGS =
  NoTruncation | UseSingleQuotesForStringLiteralType | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const MAX_TYPE = 120;

export const isOwn = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

export const isInternal = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** A doc comment: its paragraphs, its `@example`s, and the pages that `@see` names. `@expand` on a type lists its inherited members in full. */
export function commentOf(symbol, checker) {
  const tags = symbol.getJsDocTags(checker);
  const textsOf = (name) =>
    tags.filter((tag) => tag.name === name).map(({ text }) => ts.displayPartsToString(text));
  // A line break stands alone between the comments of two overloads.
  const text = symbol
    .getDocumentationComment(checker)
    .map((part) => (part.kind === 'lineBreak' ? '\n\n' : part.text.replaceAll('\r\n', '\n')))
    .join('');
  return {
    paragraphs: [
      ...textsOf('deprecated').map((reason) => `**Deprecated.** ${reason}`),
      ...text.split(/\n{2,}/).filter(Boolean),
    ].map((paragraph) => paragraph.replace(/\n(?!- )/g, ' ')),
    isExpanded: textsOf('expand').length > 0,
    examples: textsOf('example'),
    // TypeScript cuts the text of `@see` into a name and the rest.
    pages: textsOf('see')
      .map((page) => page.replaceAll(' ', ''))
      .filter((page) => page.startsWith('docs/')),
  };
}

const printer = ts.createPrinter({ removeComments: true });
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());

/** The machinery that infers a result from a path tells a reader less than the names of the parameters do. */
function outlineOf({ parameters }, checker) {
  const names = parameters.map(
    ({ name, valueDeclaration }) => name + (checker.isOptionalParameter(valueDeclaration) ? '?' : ''),
  );
  return `(${names.join(', ')}) => …`;
}

/** The type of a prop or member. A helper type that cannot be imported is spelt out. */
export function memberTypeOf(declaration, checker, isExported) {
  const type = checker.getTypeAtLocation(declaration);
  const defined = declaration.questionToken ? checker.getNonNullableType(type) : type;
  const written = declaration.parameters && !ts.isAccessor(declaration) ? undefined : declaration.type;
  const name = written && ts.isTypeReferenceNode(written) ? written.typeName : undefined;
  const alias = name && checker.getSymbolAtLocation(name);
  const target = alias?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  const helper = !isExported(name?.getText()) && target?.declarations?.find(ts.isTypeAliasDeclaration);
  if (written && !(helper && isOwn(helper))) return print(written).replace(/\s+/g, ' ');

  const signatures = defined.getCallSignatures();
  if (signatures.length === 0)
    return helper ? print(helper.type).replace(/\s+/g, ' ') : checker.typeToString(defined, undefined, FLAGS);
  const texts = signatures.map((one) => {
    const text = checker.signatureToString(one, undefined, FLAGS | WriteArrowStyleSignature);
    return text.length > MAX_TYPE && one.typeParameters ? outlineOf(one, checker) : text;
  });
  return texts.join('; ');
}

/** The declaration of a function, a constant or a type alias. */
export function signatureOf(symbol, checker) {
  const alias = symbol.declarations.find(ts.isTypeAliasDeclaration);
  if (alias) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const isChoice = type.isUnion() && type.types.every((part) => part.isLiteral());
    const spelt = `type ${symbol.name} = ${checker.typeToString(type, undefined, FLAGS | InTypeAlias)};`;
    return isChoice && !ts.isUnionTypeNode(alias.type) ? spelt : print(alias).replace(/^export /, '');
  }
  const type = checker.getTypeOfSymbol(symbol);
  // A constant's type goes by the name that it has in the source, or in the function that makes it.
  const { type: annotation, initializer } = ts.isVariableDeclaration(symbol.valueDeclaration)
    ? symbol.valueDeclaration
    : {};
  const maker =
    initializer && ts.isCallExpression(initializer) && checker.getResolvedSignature(initializer).declaration;
  const written = annotation ?? (maker && !maker.typeParameters && maker.type);
  if (written) return `const ${symbol.name}: ${print(written)};`;
  const signatures = type.aliasSymbol ? [] : type.getCallSignatures();
  if (signatures.length === 0)
    return `const ${symbol.name}: ${checker.typeToString(type, undefined, FLAGS)};`;
  return signatures.map((one) => `function ${symbol.name}${callOf(one, checker)};`).join('\n');
}

/** As it is written where that says all, since the checker would replace names of types by what they stand for. */
function callOf(signature, checker) {
  const { typeParameters, parameters = [], type } = signature.declaration ?? {};
  if (!type || parameters.some((parameter) => !parameter.type))
    return checker.signatureToString(signature, undefined, FLAGS);
  const list = parameters.map((parameter) => {
    const name = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
    const mark = parameter.questionToken || parameter.initializer ? '?' : '';
    return `${parameter.dotDotDotToken ? '...' : ''}${name}${mark}: ${print(parameter.type)}`;
  });
  return `${typeParameters ? `<${typeParameters.map(print).join(', ')}>` : ''}(${list.join(', ')}): ${print(type)}`;
}
