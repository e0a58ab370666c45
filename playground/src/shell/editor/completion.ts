import {
  insertCompletionText,
  pickedCompletion,
  snippet,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { SyntaxNode } from '@lezer/common';
import type { ApiExport, ApiProp } from 'virtual:api';
import { addImport } from './auto-import';

const loading = import('virtual:api');
const WORD = /[\w-]*/;
const TAGS = ['JSXOpenTag', 'JSXSelfClosingTag'];

/** A typed kit's `<F.Input>` has the props of `<Input>`, as has a component declared to take `InputProps`. */
function propsOf(tagText: string, code: string, api: ApiExport[]) {
  const tagName = /^<(?:\w+\.)*(\w+)/.exec(tagText)?.[1];
  const declaration = new RegExp(
    `(?:function ${tagName}|const ${tagName} =)\\s*\\([^)]*?:\\s*(\\w+)Props\\b`,
  );
  const component = declaration.exec(code)?.[1] ?? tagName;
  return api.find(({ name }) => name === component)?.props;
}

const describe = ({ name, doc }: ApiExport | ApiProp): Completion => ({
  label: name,
  info: doc.replaceAll('`', '') || undefined,
});

const withImport = (item: ApiExport): Completion => ({
  ...describe(item),
  detail: item.module,
  apply(view, completion, from, to) {
    const insertion = insertCompletionText(view.state, item.name, from, to);
    const changes = addImport(view.state, item.name, item.module);
    view.dispatch({ ...insertion, annotations: pickedCompletion.of(completion) }, { changes });
  },
});

const withValue = (prop: ApiProp): Completion => ({
  ...describe(prop),
  detail: prop.detail,
  boost: prop.isOwn ? 1 : 0,
  apply(view, completion, from, to) {
    const hasValue = view.state.sliceDoc(to, to + 1) === '=';
    const value = hasValue ? '' : { flag: '', text: '="${}"', expression: '={${}}' }[prop.takes];
    snippet(prop.name + value)(view, completion, from, to);
    if (value && prop.takes === 'text' && prop.values.length > 0) startCompletion(view);
  },
});

function optionsAt(context: CompletionContext, word: { from: number; text: string }, api: ApiExport[]) {
  const { state, pos, explicit } = context;
  const textOf = (node: SyntaxNode) => state.sliceDoc(node.from, node.to);
  const node = syntaxTree(state).resolveInner(pos, -1);
  const before = state.sliceDoc(Math.max(0, word.from - 1), word.from);
  const isAsked = explicit || word.text !== '';

  if (node.name.endsWith('Comment') || node.name.endsWith('String')) return;
  if (before === '<' && node.name.startsWith('JSX')) return api.filter(({ props }) => props).map(withImport);

  const group = [node, node.parent].find((candidate) => candidate?.name === 'ImportGroup');
  if (group) {
    const module = /from\s*['"](.*)['"]/.exec(textOf(group.parent!))?.[1];
    return isAsked ? api.filter((item) => item.module === module).map(describe) : undefined;
  }
  if (node.name === 'VariableName') return api.filter(({ props }) => !props).map(withImport);

  const attribute = node.parent?.name === 'JSXAttribute' ? node.parent : undefined;
  const tag = attribute?.parent ?? node;
  const props = TAGS.includes(tag.name) && propsOf(textOf(tag), state.doc.toString(), api);
  if (!props) return;
  if (node.name === 'JSXAttributeValue') {
    const prop = props.find(({ name }) => name === textOf(attribute!.firstChild!));
    return pos < node.to ? prop?.values.map((label) => ({ label })) : undefined;
  }
  if (!isAsked || !/\s/.test(before)) return;
  const others = tag.getChildren('JSXAttribute').filter(({ from }) => from !== attribute?.from);
  const used = others.map((other) => textOf(other.firstChild!));
  return props.filter(({ name }) => !used.includes(name)).map(withValue);
}

/** Completes the kit's components, props, prop values and functions, and imports what is picked. */
export async function completeKit(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(WORD)!;
  const options = optionsAt(context, word, (await loading).default);
  return options?.length ? { from: word.from, options, validFor: /^[\w-]*$/ } : null;
}
