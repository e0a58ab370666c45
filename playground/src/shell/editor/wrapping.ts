import { Decoration, EditorView } from '@codemirror/view';

const MAX_INDENT = 16;

const indents = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const lines = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    const style = `--indent: ${Math.min(text.search(/[^ ]|$/), MAX_INDENT) + 2}ch`;
    lines.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(lines);
});

/** Wraps long lines under their own indent, so that nested JSX keeps its shape in a narrow pane. */
export const wrapWithIndent = [EditorView.lineWrapping, indents];
