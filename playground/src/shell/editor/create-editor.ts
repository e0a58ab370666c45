import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Text } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { reaction } from 'mobx';
import type { TypeProblem } from '../../language/protocol';
import type { Problem } from '../../protocol';
import type { Workspace } from '../workspace';
import { changesSinceAsked, complete } from './completion';
import { drawTypeProblem } from './description';
import { highlighting } from './highlighting';
import { hover } from './hover';
import type { TypeCheck } from './type-check';
import { wrapWithIndent } from './wrapping';

export interface Editor {
  goToLine(line: number): void;
  destroy(): void;
}

/** The range of a line's text, without its indent. */
function rangeOf(doc: Text, number: number) {
  const { from, to, text } = doc.line(Math.max(1, Math.min(number, doc.lines)));
  return { from: from + text.length - text.trimStart().length, to };
}

/** The problem of a run marks its whole line, unless a type error there marks the very word. */
function toDiagnostics(doc: Text, problem: Problem | undefined, typeProblems: TypeProblem[]): Diagnostic[] {
  const diagnostics = typeProblems.map((found): Diagnostic => ({
    ...found,
    severity: 'error',
    renderMessage: () => drawTypeProblem(found),
  }));
  if (!problem?.line || typeProblems.some(({ line }) => line === problem.line)) return diagnostics;
  return [...diagnostics, { ...rangeOf(doc, problem.line), severity: 'error', message: problem.message }];
}

/** A CodeMirror editor kept in step with a workspace's code and what is wrong with it. */
export function createEditor(parent: HTMLElement, workspace: Workspace, types: TypeCheck): Editor {
  const view = new EditorView({
    parent,
    doc: workspace.code,
    extensions: [
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false, override: [complete] }),
      changesSinceAsked,
      hover,
      javascript({ jsx: true, typescript: true }),
      highlighting,
      wrapWithIndent,
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        // Every edit is saved already; the habit should not open the browser's dialog.
        { key: 'Mod-s', run: () => true },
        indentWithTab,
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({
        'aria-label': 'Source code',
        'aria-describedby': 'editor-hint',
        tabindex: '0',
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && state.doc.toString() !== workspace.code) workspace.edit(state.doc.toString());
      }),
    ],
  });

  const stops = [
    // A revert arrives as an ordinary change, so undo takes it back.
    reaction(
      () => workspace.code,
      (insert) => {
        const { doc } = view.state;
        if (insert !== doc.toString())
          view.dispatch({ changes: { from: 0, to: doc.length, insert }, userEvent: 'revert' });
      },
    ),
    reaction(
      () => [workspace.sandbox.problem, types.result] as const,
      ([problem, result]) => {
        // The places in an answer about earlier code no longer hold.
        const typeProblems = result?.code === workspace.code ? result.problems : [];
        view.dispatch(setDiagnostics(view.state, toDiagnostics(view.state.doc, problem, typeProblems)));
      },
      { fireImmediately: true },
    ),
  ];

  return {
    goToLine(line) {
      view.dispatch({ selection: { anchor: rangeOf(view.state.doc, line).from }, scrollIntoView: true });
      view.focus();
    },
    destroy() {
      stops.forEach((stop) => stop());
      view.destroy();
    },
  };
}
