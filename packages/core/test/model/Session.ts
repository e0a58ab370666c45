// A real form beside its model. It mounts what the model wants rendered, as React would, and compares the two.
import { isDeepStrictEqual } from 'node:util';
import { createForm } from 'formgrove/core';
import { createHistory } from 'formgrove/editor';
import { autorun, runInAction } from 'mobx';
import { judge } from './blanks';
import { ModelHistory } from './ModelHistory';
import {
  changesOf,
  dataOf,
  defaultOf,
  errorsOf,
  formatOf,
  isDirty,
  isPending,
  questionOf,
  rivalOf,
  shownIn,
} from './recount';
import { schemaOf } from './schemas';
import { dice, valueFor } from './shapes';
import { childrenOf, createNode, isRow, liveNodes, mount, pathOf, unmount } from './state';

export function agree(what, actual, expected) {
  if (isDeepStrictEqual(actual, expected)) return;
  const show = (value) => JSON.stringify(value, (_, item) => (item === undefined ? '(undefined)' : item));
  throw new Error(`${what}\n  the form:  ${show(actual)}\n  the model: ${show(expected)}`);
}

const listErrors = ({ errors }) => errors.map(({ path, code }) => `${path} ${code.split('.')[0]}`).sort();

// Each is how to ask a real node, and how to ask the model.
const FACTS = {
  data: [(real) => real.getData(), dataOf],
  errors: [listErrors, (node) => errorsOf(node).sort()],
  isValid: [(real) => real.isValid, (node) => !errorsOf(node).length],
  isDirty: [(real) => real.isDirty, isDirty],
  isValidating: [(real) => real.isValidating, isPending],
  changes: [(real) => real.getChanges(), changesOf],
};

const wanted = (node) => (node.isHidden ? [] : [node, ...childrenOf(node).flatMap(wanted)]);

export class Session {
  readonly form = createForm();
  readonly history = createHistory(this.form);
  readonly modelHistory = new ModelHistory();
  readonly root;
  /** The form's props. */
  props;
  /** The data that `onChange` has handed out since the last submit, new value or echo. */
  handedOut = [];
  /** The async checks that the test has not answered yet, outdated or not. */
  calls = [];

  private mounted = [];
  private readonly seen = {};
  private readonly stops = [];

  constructor(shape, seed, isObserved) {
    const value = valueFor(shape, dice(seed), undefined, true);
    const { preserve, withEmpty } = shape;
    this.props = { value, preserve, withEmpty, onChange: ({ data }) => this.handedOut.push(data) };
    this.root = Object.assign(createNode(shape, value), { real: this.form, status: 'on' });
    this.render();
    // An observer keeps the form's caches alive, and runs again only if it is told of a change.
    for (const [fact, [read]] of isObserved ? Object.entries(FACTS) : [])
      this.stops.push(autorun(() => (this.seen[fact] = read(this.form))));
  }

  /** Gives the form, or a mounted node, its current props. */
  render(node = this.root) {
    const { detach } = node;
    runInAction(() => {
      node.detach = node.real.attach(this.propsOf(node));
      detach?.();
    });
  }

  /** Unmounts and mounts in one action, as a commit does. */
  commit() {
    const nodes = wanted(this.root).slice(1);
    const leaving = this.mounted.filter((node) => !nodes.includes(node));
    runInAction(() => {
      this.render();
      for (const node of leaving) node.detach();
      unmount(leaving);
      for (const node of nodes.filter(({ status }) => status !== 'on')) {
        const { parent, shape } = node;
        if (isRow(node)) this.compareNames(parent);
        node.real = parent.real[shape.kind](node.key);
        node.detach = node.real.attach(this.propsOf(node));
        mount(node);
      }
    });
    this.mounted = nodes;
  }

  compare() {
    const nodes = liveNodes(this.root);
    judge(this.root);
    this.compareChecks(nodes);
    for (const node of nodes.reverse()) {
      const { real } = node;
      const path = pathOf(node);
      if (node.rows) this.compareNames(node);
      agree('A path', real.path, path);
      if (node.shape.kind === 'field') agree(`The text of "${path}"`, real.getValue(), shownIn(node));
      for (const [fact, [read, recount]] of Object.entries(FACTS)) {
        const expected = recount(node);
        agree(`${fact} of "${path}"`, read(real), expected);
        if (!node.parent && fact in this.seen) agree(`${fact}, as last observed`, this.seen[fact], expected);
      }
    }
  }

  end() {
    for (const stop of this.stops) stop();
    runInAction(() => [this.root, ...this.mounted].forEach((node) => node.detach()));
  }

  /** A row takes the name that it first has, and must keep it. No name is given twice. */
  private compareNames(list) {
    const { names } = list.real;
    const used = (list.usedNames ??= new Set());
    list.rows.forEach((row, index) => {
      if (!row.key && !used.has(names[index])) used.add((row.key = names[index]));
    });
    agree(
      `The names of "${pathOf(list)}"`,
      [...names],
      list.rows.map(({ key }) => key),
    );
  }

  /** Each new question is asked exactly once, and aborts the one before. */
  private compareChecks(live) {
    const asking = new Set([...live, ...this.calls.map(({ node }) => node), ...(this.root.asking ?? [])]);
    for (const node of asking) {
      const question = live.includes(node) ? questionOf(node) : undefined;
      const isNew = question !== node.check?.data;
      const fresh = this.calls.filter((call) => call.node === node && !call.isCounted);
      const expected = isNew && question !== undefined ? [question] : [];
      agree(
        `The checks begun for "${pathOf(node)}"`,
        fresh.map(({ data }) => data),
        expected,
      );
      if (isNew) node.check = fresh[0] && Object.assign(fresh[0], { isCounted: true });
    }
    this.root.asking = live.filter(({ check }) => check);
    for (const call of this.calls)
      agree('Whether a check is aborted', call.signal.aborted, call.node.check !== call);
  }

  private propsOf(node) {
    const { keepUnmounted, hasSchema } = node.shape;
    return {
      ...(node.parent ? this.rulesOf(node) : this.props),
      ...(node.locale && { locale: node.locale }),
      ...(keepUnmounted !== undefined && { keepUnmounted }),
      ...(hasSchema && { schema: schemaOf(node.shape) }),
    };
  }

  private rulesOf(node) {
    const { kind, isInteger, isBounded, isAsync, required, disabled, minItems, omit, preserve } = node.shape;
    if (kind === 'array') return { minItems };
    if (kind === 'object') return { disabled, preserve: preserve || undefined };
    const ask = (data, { signal }) =>
      new Promise((resolve) => this.calls.push({ node, data, signal, resolve }));
    return {
      required,
      disabled,
      omit: omit && !isRow(node),
      defaultValue: defaultOf(node.shape),
      format: formatOf(node.shape),
      ...(isBounded && (isInteger ? { maximum: 9 } : { maxLength: 2 })),
      ...(isAsync && { asyncValidation: ask }),
      ...(rivalOf(node) && { validation: (data, ctx) => data !== ctx.get('a') }),
    };
  }
}
