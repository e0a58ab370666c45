// Prints the browser entries' exports and each component's props as JSON, read from the kit's own types.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { entries } from '../../scripts/entries.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
const sourceOf = ({ folder }) => `${root}packages/${folder}/src/index.ts`;

// Hundreds of attributes are common to all elements. These are the ones that a form tends to use.
const COMMON_TYPES = /^(AriaAttributes|DOMAttributes|HTMLAttributes|RefAttributes|Attributes)$/;
const COMMON_PROPS =
  /^(id|className|style|ref|key|autoFocus|inputMode|aria-label|onBlur|onChange|onClick|onFocus)$/;
// These take text as well, but are mostly given a number.
const NUMERIC_PROPS = /^(min|max|step|width|height|(exclusiveM|m)(in|ax)imum)$/;
// What the entries export for each other.
const PRIVATE_EXPORTS = ['internal', 'edits'];

const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
// `formgrove` comes before core, so that what it re-exports is offered from it.
const offered = entries.filter(({ folder }) => folder !== 'server').sort((a, b) => b.client - a.client);
const program = ts.createProgram(offered.map(sourceOf), options);
const checker = program.getTypeChecker();

const docOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).split('\n\n')[0].replaceAll('\n', ' ');

/** How a prop of these types is mostly written: `a`, `a="…"` or `a={…}`. */
function spellingOf(types) {
  const has = (flags) => types.some((type) => type.flags & flags);
  if (has(ts.TypeFlags.String)) return 'text';
  if (has(ts.TypeFlags.BooleanLike)) return 'flag';
  return has(ts.TypeFlags.StringLike) ? 'text' : 'expression';
}

function describeProp(symbol) {
  const declarations = symbol.declarations ?? [];
  const isOwn = declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));
  const isCommon = !isOwn && declarations.every((node) => COMMON_TYPES.test(node.parent.name?.text));
  if (symbol.name === 'children' || (isCommon && !COMMON_PROPS.test(symbol.name))) return [];
  const declared = checker.getTypeOfSymbol(symbol);
  // A prop from which a type is inferred, such as `format`, is a type parameter. Its bound has the values.
  const type = checker.getNonNullableType(checker.getBaseConstraintOfType(declared) ?? declared);
  const parts = type.isUnion() ? type.types : [type];
  const values = parts.filter((part) => part.isStringLiteral()).map((part) => part.value);
  const takes = NUMERIC_PROPS.test(symbol.name) ? 'expression' : spellingOf(parts);
  const text = checker.typeToString(type);
  const detail =
    type.getCallSignatures().length > 0 ? 'function' : text.length <= 24 && text !== '{}' ? text : '';
  return { name: symbol.name, detail, doc: isOwn ? docOf(symbol) : '', isOwn, takes, values };
}

function propsOf(symbol) {
  const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  if (!signature || !/^[A-Z]/.test(symbol.name)) return undefined;
  const [parameter] = signature.parameters;
  const type = parameter && checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
  return type
    ? checker.getAllPossiblePropertiesOfTypes(type.isUnion() ? type.types : [type]).flatMap(describeProp)
    : [];
}

const api = new Map();
for (const entry of offered) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)));
  for (const exported of checker.getExportsOfModule(module)) {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (api.has(name) || PRIVATE_EXPORTS.includes(name) || !(symbol.flags & ts.SymbolFlags.Value)) continue;
    api.set(name, { name, module: entry.id, doc: docOf(symbol), props: propsOf(symbol) });
  }
}
process.stdout.write(JSON.stringify([...api.values()]));
