// Finds the error codes in the source: where an error is made, as in `{ code: 'mask', message, params }`; in the
// tables of default messages; and in comments of the form `@error mask {param} When it arises.`
import { dirname, resolve, sep } from 'node:path';
import ts from 'typescript';

const TAG = /@error +(\S+)((?: +\{\w+\})*) *(.*?)(?: *\*\/)?$/gm;
const SENTENCE = /^[A-Z{].* .*\.$/;
/** These codes name a caption or a heading, which `messages` replaces as it does an error. */
const WORDING = /^(auto|summary)\./;

/** The texts that an expression can have, as far as its type or its declaration tells. */
function textsOf(node, checker) {
  if (!node) return [];
  const type = checker.getTypeAtLocation(node);
  const parts = type.isUnion() ? type.types : [type];
  if (parts.every((part) => part.isStringLiteral())) return parts.map(({ value }) => value).filter(Boolean);
  if (!ts.isIdentifier(node)) return [];
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return textsOf(symbol?.valueDeclaration?.initializer, checker);
}

function propertiesOf(literal) {
  const named = literal.properties.filter(({ name }) => name?.text);
  return new Map(named.map((property) => [property.name.text, property.initializer ?? property.name]));
}

/** The codes of the kit, each as `{ code, entry, when, params, messages }`. */
export function readErrorCodes(program, sources) {
  const checker = program.getTypeChecker();
  const codes = new Map();
  const tables = [];

  function note(code, entry, { when, params = [], messages = [] }) {
    const known = codes.get(code) ?? { code, entry, params: [], messages: [] };
    if (when) Object.assign(known, { when, entry });
    // Another entry that raises the same code may word it otherwise. The first one's words are the default.
    if (known.entry === entry || known.messages.length === 0)
      known.messages = [...new Set([...known.messages, ...messages])];
    const placeholders = known.messages.flatMap((message) => message.match(/(?<=\{)\w+(?=\})/g) ?? []);
    known.params = [...new Set([...known.params, ...params, ...placeholders])].filter(
      (name) => name !== 'label',
    );
    codes.set(code, known);
  }

  function visit(node, entry) {
    ts.forEachChild(node, (child) => visit(child, entry));
    if (!ts.isObjectLiteralExpression(node)) return;
    const properties = propertiesOf(node);
    const params = properties.get('params');
    const named = textsOf(properties.get('code'), checker);
    for (const code of named) {
      note(code, entry, {
        params: params && ts.isObjectLiteralExpression(params) ? [...propertiesOf(params).keys()] : [],
        // Where it may be one of several codes, nothing tells which message is whose.
        messages:
          named.length > 1 ? [] : textsOf(properties.get('message') ?? properties.get('template'), checker),
      });
    }
    const rows = [...properties].map(([key, value]) => [key, textsOf(value, checker)]);
    if (rows.every(([, texts]) => texts.length === 1) && rows.some(([, [text]]) => SENTENCE.test(text)))
      tables.push({ entry, rows, name: ts.findAncestor(node, ts.isVariableDeclaration)?.name.text ?? '' });
  }

  // The packs of `formgrove/messages` word the same codes in other languages.
  for (const entry of sources.filter(({ folder }) => folder !== 'messages')) {
    const isInEntry = ({ fileName }) => resolve(fileName).startsWith(dirname(entry.file) + sep);
    const files = program.getSourceFiles().filter(isInEntry);
    for (const file of files.sort((a, b) => (a.fileName < b.fileName ? -1 : 1))) {
      for (const [, code, params, when] of file.text.replaceAll('\r\n', '\n').matchAll(TAG))
        note(code, entry, { when, params: params.match(/\w+/g) ?? [] });
      visit(file, entry);
    }
  }

  // An object of texts is a table of messages if its name says so, or a code is among its keys. Then all its keys are codes.
  const isOfMessages = ({ name, rows }) => /messages$/i.test(name) || rows.some(([key]) => codes.has(key));
  for (const { entry, rows } of tables.filter(isOfMessages))
    for (const [code, messages] of rows) note(code, entry, { messages });

  return [...codes.values()].sort((a, b) => a.code.localeCompare(b.code, 'en'));
}

function renderCode({ code, when, params, messages }) {
  const head = [`**\`${code}\`**`, ...params.map((name) => `\`{${name}}\``)].join(' ');
  const defaults = messages.map((message) => `_${message.replace(/[_*<[\\]/g, '\\$&')}_`).join(' or ');
  return `- ${[head, when, defaults && `Default: ${defaults}`].filter(Boolean).join('\\\n  ')}`;
}

export function renderErrorCodes(codes) {
  const [RULES, FORMATS, WORDS] = ['Rules and checks', 'Formats', 'Buttons and headings'];
  function titleOf({ code, entry }) {
    if (WORDING.test(code)) return WORDS;
    if (entry.folder !== 'core') return `From ${entry.id}`;
    return code.startsWith('format.') ? FORMATS : RULES;
  }
  const used = codes.map(titleOf);
  const ofEntries = used.filter((title) => title.startsWith('From')).sort();
  const titles = [...new Set([RULES, FORMATS, ...ofEntries, WORDS])].filter((title) => used.includes(title));
  return [
    '# Error codes',
    'An error is `{ path, code, message, params }`. To change a sentence, name its code in `messages`:',
    "```tsx fragment\n<Form messages={{ minLength: '{label} needs {min} characters.' }}>\n```",
    'Each code is listed with the params that its message may use. Every message may also use `{label}`.',
    ...titles.flatMap((title) => [
      `## ${title}`,
      codes
        .filter((code) => titleOf(code) === title)
        .map(renderCode)
        .join('\n'),
    ]),
  ].join('\n\n');
}
