import type { AnyNode, FormNode } from 'formgrove';
import { internal } from 'formgrove/core';
import { autorun, observable, runInAction } from 'mobx';
import type { NodeSnapshot } from '../protocol';
import { send } from './channel';
import { print, toLine } from './print';
import { dataToSubmit } from './submitted';

const PAGE_SIZE = 25;
const REFRESH_MS = 60;

const forms = observable.set<FormNode>([], { deep: false });
/** By node id, how many children are sent, where more than a page were asked for. */
const limits = observable.map<number, number>();
const ids = new WeakMap<AnyNode, number>();
const sentNodes = new Map<number, AnyNode>();
let lastId = 0;

function idOf(node: AnyNode): number {
  if (!ids.has(node)) ids.set(node, ++lastId);
  const id = ids.get(node)!;
  sentNodes.set(id, node);
  return id;
}

function snapshotOf(node: AnyNode, label: string): NodeSnapshot {
  const { kind, path, isDirty, isTouched, isValidating, isInvalid, children } = node;
  const id = idOf(node);
  const labelOf = (child: AnyNode) => (kind === 'array' ? child.path.slice(path.length) : child.key);
  return {
    ...{ id, label, path, isDirty, isTouched, isValidating, isInvalid },
    ...(kind === 'field' && { shown: toLine(print(node.getValue())), data: toLine(print(node.getData())) }),
    kind: node.parent ? kind : 'form',
    errors: new internal.Status(node).errors.map(({ message }) => message),
    children: children
      .slice(0, limits.get(id) ?? PAGE_SIZE)
      .map((child) => snapshotOf(child, labelOf(child))),
    childCount: children.length,
  };
}

/** Sends a picture of every form to the inspector, now and after each change. */
export function startInspecting() {
  autorun(
    () => {
      sentNodes.clear();
      const snapshots = [...forms].map((form, index) => ({
        tree: snapshotOf(form, forms.size > 1 ? `Form ${index + 1}` : 'Form'),
        data: print(dataToSubmit(form)),
      }));
      send({ type: 'forms', forms: snapshots });
    },
    { delay: REFRESH_MS },
  );
}

/** Adds a form to the inspector, until the returned function is called. */
export function inspect(form: FormNode): () => void {
  runInAction(() => forms.add(form));
  return () => void runInAction(() => forms.delete(form));
}

export function showMore(id: number) {
  runInAction(() => limits.set(id, (limits.get(id) ?? PAGE_SIZE) + 4 * PAGE_SIZE));
}

export const nodeById = (id: number) => sentNodes.get(id);
