import {
  insertCompletionText,
  pickedCompletion,
  snippet,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { ChangeSet, StateEffect, StateField } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Details, Suggestion } from '../../language/protocol';
import { drawDescription } from './description';
import { language } from './language';

const WORD = /[\p{L}\p{N}_$]*/u;
const PROP = /[\w-]*/;
const TRIGGERS = ['.', '<', '/', '"', "'"];
const VALUES = { flag: '', text: '="${}"', choice: '="${}"', expression: '={${}}' };

const asked = StateEffect.define();

/** What has changed since the suggestions were asked for, so that an import that arrives later still finds its place. */
export const changesSinceAsked = StateField.define<ChangeSet>({
  create: ({ doc }) => ChangeSet.empty(doc.length),
  update: (changes, transaction) =>
    transaction.effects.some((effect) => effect.is(asked))
      ? ChangeSet.empty(transaction.newDoc.length)
      : changes.compose(transaction.changes),
});

/** The caret goes on while the import is worked out. The typing since then lies elsewhere in the code. */
async function addImport(view: EditorView, details: Promise<Details | undefined>) {
  view.dispatch({ effects: asked.of(null) });
  const { changes = [] } = (await details) ?? {};
  const since = view.state.field(changesSinceAsked);
  view.dispatch({ changes: ChangeSet.of(changes, since.length).map(since), userEvent: 'input.import' });
}

function toCompletion(suggestion: Suggestion, context: CompletionContext): Completion {
  const { label, insert = label, span, module, takes, boost } = suggestion;
  const detailsIn = (code: string, position: number) =>
    language.ask({ code, question: 'detail', parameters: [position, label, module] }).catch(() => undefined);
  return {
    label,
    boost,
    detail: module,
    async info() {
      const details = await detailsIn(context.state.doc.toString(), context.pos);
      return details ? drawDescription(details) : null;
    },
    apply(view, completion, from, to) {
      if (takes) {
        const value = view.state.sliceDoc(to, to + 1) === '=' ? '' : VALUES[takes];
        snippet(label + value)(view, completion, from, to);
        if (value && takes === 'choice') startCompletion(view);
        return;
      }
      if (module) void addImport(view, detailsIn(view.state.doc.toString(), to));
      // A span may take in the dot before the word, or the rest of a string after the caret.
      const [start, rest] = span ? [span.from, Math.max(0, span.to - context.pos)] : [from, 0];
      const insertion = insertCompletionText(view.state, insert, start, to + rest);
      view.dispatch({ ...insertion, annotations: pickedCompletion.of(completion) });
    },
  };
}

/** Completes with what TypeScript suggests. A prop comes with its `=""`, and an export with its import. */
export async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(WORD)!;
  const trigger = word.text || explicit ? undefined : state.sliceDoc(pos - 1, pos);
  if (trigger !== undefined && !TRIGGERS.includes(trigger)) return null;

  const suggestions = await language
    .ask(
      { code: state.doc.toString(), question: 'suggest', parameters: [pos, trigger] },
      () => context.aborted,
    )
    .catch(() => undefined);
  if (!suggestions?.length) return null;
  // In a string, every suggestion replaces the same text, which may hold dots and slashes.
  const [{ span, takes, insert }] = suggestions as [Suggestion];
  const from = span && !insert ? span.from : takes ? context.matchBefore(PROP)!.from : word.from;
  return { from, options: suggestions.map((one) => toCompletion(one, context)), validFor: /^[\w$]*$/ };
}
