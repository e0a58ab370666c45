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

const { config } = ts.readConfigFile(`${root}tsconfig.json`, ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
// `formgrove` comes before core, so that what it re-exports is offered from it.
const offered = entries.filter(({ folder }) => folder !== 'server').sort((a, b) => b.client - a.client);
const program = ts.createProgram(offered.map(sourceOf), options);
const checker = program.getTypeChecker();

const docOf = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).split('\n\n')[0].replaceAll('\n', ' ');

function describeProp(symbol) {
  const declarations = symbol.declarations ?? [];
  const isOwn = declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));
  const isCommon = !isOwn && declarations.every((node) => COMMON_TYPES.test(node.parent.name?.text));
  if (symbol.name === 'children' || (isCommon && !COMMON_PROPS.test(symbol.name))) return [];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const parts = type.isUnion() ? type.types : [type];
  const has = (flags) => parts.some((part) => part.flags & flags);
  const values = parts.filter((part) => part.isStringLiteral()).map((part) => part.value);
  const takes = has(ts.TypeFlags.BooleanLike)
    ? 'flag'
    : has(ts.TypeFlags.StringLike) && !has(ts.TypeFlags.NumberLike)
      ? 'text'
      : 'expression';
  const text = checker.typeToString(type);
  const detail = type.getCallSignatures().length > 0 ? 'function' : text.length <= 24 ? text : '';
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
    if (api.has(name) || !(symbol.flags & ts.SymbolFlags.Value)) continue;
    api.set(name, { name, module: entry.id, doc: docOf(symbol), props: propsOf(symbol) });
  }
}
process.stdout.write(JSON.stringify([...api.values()]));
