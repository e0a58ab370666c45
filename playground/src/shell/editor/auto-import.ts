import { syntaxTree } from '@codemirror/language';
import type { ChangeSpec, EditorState } from '@codemirror/state';

/** The change that imports `name` from `module`: none if the code has that name already. */
export function addImport(state: EditorState, name: string, module: string): ChangeSpec {
  const textOf = (node: { from: number; to: number } | null) =>
    node ? state.sliceDoc(node.from, node.to) : '';
  const imports = syntaxTree(state).topNode.getChildren('ImportDeclaration');
  const groups = imports.flatMap((declaration) => declaration.getChildren('ImportGroup'));
  if (groups.some((group) => group.getChildren('VariableDefinition').map(textOf).includes(name))) return [];

  const group = groups.find(
    ({ parent }) => !parent!.getChild('type') && textOf(parent!.getChild('String')).slice(1, -1) === module,
  );
  const last = group?.getChildren('VariableDefinition').at(-1);
  if (last) return { from: last.to, insert: `, ${name}` };
  return { from: 0, insert: `import { ${name} } from '${module}';\n` };
}
