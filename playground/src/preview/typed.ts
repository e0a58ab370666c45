// What was typed into the forms outlives the run that drew them. A form is known by its place among the forms of its
// run, and a field by its path.
import { inspect, type AnyNode, type FormNode } from 'formgrove';
import { edits } from 'formgrove/core';
import { autorun, runInAction } from 'mobx';

interface Typed {
  /** Text goes back only into an input of the same sort, and not into the checkbox that has taken its name. */
  sort: string;
  value: unknown;
  showsError: boolean;
}

/** By the place of the form, and then by path. What has no field now waits here: its name may be half retyped. */
const kept: Map<string, Typed>[] = [];

function sortOf({ kind, options }: AnyNode): string {
  const { type = '', multiple } = options as { type?: string; multiple?: boolean };
  return kind === 'field'
    ? `${/^(checkbox|file|hidden)$/.test(type) ? type : 'text'}${multiple ? 's' : ''}`
    : kind;
}

function hasOwnEdit(node: AnyNode): boolean {
  const state = edits.read(node);
  if (node.kind !== 'array') return node.kind === 'field' && state.edit !== undefined;
  const { current, pristine } = state.rows;
  return current.length !== pristine.length || current.some(({ name }, at) => name !== pristine[at]!.name);
}

/** Only edits are kept, so a change to `value` or `defaultValue` in the code still shows wherever nobody has typed. */
function collect(node: AnyNode, typed: Map<string, Typed>) {
  const state = edits.read(node);
  if (!state.isInTree) return;
  if (hasOwnEdit(node)) {
    const { showError } = inspect(node);
    typed.set(node.path, { sort: sortOf(node), value: state.shown, showsError: showError });
  }
  // Rows come back with their list. Their fields are kept as well, in case the next code leaves one of them out.
  for (const child of state.nodes()) collect(child, typed);
}

export function keepTyped(form: FormNode, place: number) {
  collect(form as AnyNode, (kept[place] ??= new Map()));
}

function* nodesIn(node: AnyNode): Generator<AnyNode> {
  yield node;
  for (const child of node.children) yield* nodesIn(child);
}

/** Puts what was kept into each field as it mounts, until the returned function is called. */
export function restoreTyped(form: FormNode, place: number): () => void {
  const typed = kept[place];
  if (!typed?.size) return () => {};

  // A record that loads later replaces the edits, so they are put back again, until the person is at the form.
  const restored = new Map<string, Typed>();
  let record = form.getPristineValue();
  const takeOver = new AbortController();
  const forget = () => restored.clear();
  for (const type of ['pointerdown', 'keydown', 'input'])
    addEventListener(type, forget, { capture: true, signal: takeOver.signal });

  function restore(node: AnyNode) {
    const item = typed!.get(node.path);
    if (item?.sort !== sortOf(node)) return;
    typed!.delete(node.path);
    restored.set(node.path, item);
    node.setValue(item.value);
    if (item.showsError) void node.validate();
    return true;
  }

  const stop = autorun(
    () => {
      if (record !== form.getPristineValue()) restored.forEach((item, path) => typed.set(path, item));
      record = form.getPristineValue();
      if (typed.size === 0) return;
      // A list that is restored gets new rows, and this runs again when they have mounted.
      const nodes = [...nodesIn(form as AnyNode)];
      const lists: string[] = [];
      runInAction(() => {
        for (const node of nodes) {
          if (lists.some((list) => node.path.startsWith(`${list}[`))) continue;
          if (restore(node) && node.kind === 'array') lists.push(node.path);
        }
      });
      if (lists.length > 0)
        queueMicrotask(() => runInAction(() => [...nodesIn(form as AnyNode)].forEach(restore)));
    },
    // Fields mount during React's commit, in which a form must not be edited.
    { scheduler: queueMicrotask.bind(window) },
  );
  return () => (stop(), takeOver.abort());
}
