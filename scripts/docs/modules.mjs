// A sample as a module. Its code is kept as lines that know their place on the page, so that errors can name it.
import ts from 'typescript';

const WIDTH = 80;

export const toLines = (code, firstLine) =>
  code
    .trimEnd()
    .split('\n')
    .map((text, index) => ({ text, pageLine: firstLine + index }));

const parse = (code) => ts.createSourceFile('sample.tsx', code, ts.ScriptTarget.Latest, true);

const hasModifier = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind);

const isDefaultExport = (node) =>
  ts.isExportAssignment(node) || hasModifier(node, ts.SyntaxKind.DefaultKeyword);

const namesIn = (binding) =>
  ts.isIdentifier(binding)
    ? [binding.text]
    : binding.elements.flatMap(({ name }) => (name ? namesIn(name) : []));

function namesDeclaredBy(node) {
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  // A type may share its name with a value.
  if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) return [`type ${node.name.text}`];
  return [node.name?.text, isDefaultExport(node) && 'default'].filter(Boolean);
}

/** The export that a live sample shows: the default one, or else the last whose name is a component's. */
export function componentOf(code) {
  const { statements } = parse(code);
  if (statements.some(isDefaultExport)) return 'default';
  return statements
    .filter((node) => hasModifier(node, ts.SyntaxKind.ExportKeyword))
    .flatMap(namesDeclaredBy)
    .findLast((name) => /^[A-Z]/.test(name));
}

export const importsOf = (code) => ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);

/** Cuts a module into its statements, each with the comments above it. */
function split(lines) {
  const file = parse(lines.map(({ text }) => text).join('\n'));
  let next = 0;
  const parts = file.statements.map((node) => {
    const own = lines.slice(next, (next = file.getLineAndCharacterOfPosition(node.end).line + 1));
    return { node, names: namesDeclaredBy(node), lines: own.slice(own.findIndex(({ text }) => text.trim())) };
  });
  const isImport = ({ node }) => ts.isImportDeclaration(node);
  return { imports: parts.filter(isImport), rest: parts.filter((part) => !isImport(part)) };
}

function writeImport({ from, keyword, names }) {
  const sorted = [...names].sort((a, b) => a.localeCompare(b, 'en'));
  const line = `${keyword} { ${sorted.join(', ')} } from ${from};`;
  if (line.length <= WIDTH) return [line];
  const rows = `${sorted.join(', ')},`.match(new RegExp(`\\S.{0,${WIDTH - 4}},`, 'g'));
  return [`${keyword} {`, ...rows.map((row) => `  ${row}`), `} from ${from};`];
}

/** One statement for the named imports of each module, and any other import once. */
function mergeImports(parts) {
  const merged = new Map();
  for (const { node, lines } of parts) {
    const { name, namedBindings, isTypeOnly } = node.importClause ?? {};
    const { pageLine } = lines.at(-1);
    if (name || !namedBindings || !ts.isNamedImports(namedBindings)) {
      merged.set(node.getText(), lines);
      continue;
    }
    const [from, keyword] = [node.moduleSpecifier.getText(), isTypeOnly ? 'import type' : 'import'];
    const earlier = merged.get(keyword + from)?.names ?? [];
    const names = new Set([...earlier, ...namedBindings.elements.map((element) => element.getText())]);
    merged.set(keyword + from, { from, keyword, names, pageLine });
  }
  return [...merged.values()].flatMap((item) =>
    item.names ? writeImport(item).map((text) => ({ text, pageLine: item.pageLine })) : item,
  );
}

/**
 * Joins a block to the module before it. A declaration takes the place of the earlier one of its name, and brings
 * along the new statements above it, which it may need. Other new statements go to the end.
 */
export function continueModule(earlierLines, laterLines) {
  const [earlier, later] = [split(earlierLines), split(laterLines)];
  const statements = earlier.rest;
  let waiting = [];
  for (const part of later.rest) {
    waiting.push(part);
    const at = statements.findIndex(({ names }) => names.some((name) => part.names.includes(name)));
    if (at < 0) continue;
    statements.splice(at, 1, ...waiting);
    waiting = [];
  }
  return [
    mergeImports([...earlier.imports, ...later.imports]),
    ...[...statements, ...waiting].map(({ lines }) => lines),
  ]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : [{ ...lines[0], text: '' }, ...lines]));
}
