// What can happen to a form. Each step acts on the real form and on the model, and says what it did.
import { isDeepStrictEqual } from 'node:util';
import { outputOf } from './blanks';
import { receive } from './receive';
import { dataOf, errorsOf, formatOf, isEdited, isEmpty, isInData, isPending, shownIn } from './recount';
import { agree } from './Session';
import { valueFor } from './shapes';
import { isSettled, TAGS } from './spelling';
import {
  childrenOf,
  createNode,
  isActive,
  isDisabled,
  isRow,
  liveNodes,
  localeOf,
  pathOf,
  subtreeOf,
} from './state';

const json = (value) => JSON.stringify(value);

/** Runs an edit, which listeners must hear of at most once, and for certain if it changes the data. */
function heard(session, edit) {
  const { root, handedOut } = session;
  const [before, count] = [dataOf(root), handedOut.length];
  edit();
  const [after, events] = [dataOf(root), handedOut.slice(count)];
  if (events.length || !isDeepStrictEqual(before, after)) agree('What onChange heard', events, [after]);
}

/** A step that edits a node that passes `test`. `plan` gives a method, its arguments and the model's part. */
const editing = (test, plan) => (session, random, say) => {
  const node = random.pick(liveNodes(session.root).filter((node) => !isDisabled(node) && test(node)));
  if (!node) return;
  const [method, args, onModel] = plan(node, random, session.modelHistory);
  say(`at('${pathOf(node)}').${method}(${args.map(json)})`);
  heard(session, () => {
    if (method === 'removeBy') node.real.removeBy(...args)();
    else node.real[method](...args);
    session.modelHistory.record(node, onModel);
  });
};

const typing = (textFor) =>
  editing(
    ({ shape }) => shape.kind === 'field',
    (field, random, history) => {
      const [format, shown] = [formatOf(field.shape), shownIn(field)];
      const wish = textFor(shown, random, format);
      const text = isSettled(format, wish, localeOf(field)) ? wish : '';
      return ['setValue', [text], () => text !== shown && history.write(field, text)];
    },
  );

/** `plan` changes a copy of the rows, and gives the arguments with which `method` does the same. */
const arranging = (method, leastRows, plan) =>
  editing(
    ({ rows }) => rows?.length >= leastRows,
    (list, random, history) => {
      const rows = [...list.rows];
      const newRow = (mayBeBlank) => {
        const given =
          mayBeBlank && !random.roll(3) ? undefined : valueFor(list.shape.item, random, undefined, true);
        return Object.assign(createNode(list.shape.item, given, list), { isHidden: !random.roll(5) });
      };
      return [method, plan(rows, random, newRow), () => history.arrange(list, rows)];
    },
  );

const removeOne = (rows, { roll }) => [rows.splice(roll(rows.length), 1)[0].key];

function reset(node, history) {
  if (node.rows) history.arrange(node, node.saved);
  else if (!node.children) history.write(node, undefined);
  for (const child of childrenOf(node)) reset(child, history);
}

function clear(node, history) {
  if (node.rows) history.arrange(node, []);
  else if (node.children)
    node.children.forEach((child) => isActive(child) && !isDisabled(child) && clear(child, history));
  else if (shownIn(node)) history.write(node, '');
}

const wholly = (method, onModel) =>
  editing(
    () => true,
    (node, _, history) => [method, [], () => onModel(node, history)],
  );

const toggling = (test) => (session, random, say) => {
  const node = random.pick(
    subtreeOf(session.root).filter((node) => node.parent?.status === 'on' && test(node)),
  );
  if (!node) return;
  node.isHidden = !node.isHidden;
  say(`${node.isHidden ? 'hide' : 'show'} ${pathOf(node)}`);
};

function offer(session, value, keepDirty, say) {
  say(`value = ${json(value)}${keepDirty ? ', keepDirty' : ''}`);
  const isSame = isDeepStrictEqual(value, session.props.value);
  session.props = { ...session.props, value, keepDirty };
  session.render();
  if (isSame) return;
  const echoed = session.handedOut.findIndex((data) => isDeepStrictEqual(data, value));
  session.handedOut = echoed < 0 ? [] : session.handedOut.slice(echoed);
  if (echoed >= 0) return;
  receive(session.root, value, keepDirty);
  session.awaitsAnswer = false;
  if (!keepDirty) session.modelHistory.forget();
}

/** Whether a value differs from some data only where that has nothing, or where no field has rendered. */
function addsTo(data, value, node) {
  if (isEmpty(data) || data === value || !node || node.status === 'fresh') return true;
  if (typeof data !== 'object' || !value || data.length !== value.length) return false;
  const childAt = (key) => childrenOf(node).find((child, at) => String(child.key ?? at) === key);
  return Object.keys(data).every((key) => addsTo(data[key], value[key], childAt(key)));
}

// How kept edits meet the answer to a submit has tests of its own. So has an echo to which a reducer has added.
const refetching = (keepDirty) => (session, random, say) => {
  const { shape, given } = session.root;
  const value = valueFor(shape, random, given, true);
  const isExtendedEcho = session.handedOut.some(
    (data) => addsTo(data, value, session.root) && !isDeepStrictEqual(data, value),
  );
  if (!isExtendedEcho) offer(session, value, keepDirty && !session.awaitsAnswer, say);
};

const travelling = (method, from, to) => (session, _, say) => {
  const { history, modelHistory } = session;
  say(`${method}()`);
  heard(session, () =>
    agree(
      `What ${method} returns`,
      history[method](),
      modelHistory.travel(modelHistory[from], modelHistory[to]),
    ),
  );
};

export const STEPS = {
  paste: typing((_, { pick }) => pick(['', 'a', 'b', 'ab', 'long', '1', '5', '05', '7', '50'])),
  key: typing((shown, { pick }) => pick([`${shown}1`, `${shown}b`, shown.slice(0, -1)]).slice(0, 8)),
  push: arranging('push', 0, (rows, _, newRow) => [rows[rows.push(newRow(true)) - 1].given]),
  insert: arranging('insert', 0, (rows, { roll }, newRow) => {
    const [index, row] = [roll(rows.length + 2), newRow(true)];
    rows.splice(index, 0, row);
    return [index, row.given];
  }),
  remove: arranging('remove', 1, removeOne),
  removeBy: arranging('removeBy', 1, removeOne),
  move: arranging('move', 2, (rows, { roll }) => {
    const [[row], index] = [rows.splice(roll(rows.length), 1), roll(rows.length + 2)];
    rows.splice(index, 0, row);
    return [row.key, index];
  }),
  swap: arranging('swap', 2, (rows, { roll }) => {
    const [a, b] = [roll(rows.length), roll(rows.length)];
    [rows[a], rows[b]] = [rows[b], rows[a]];
    return [rows[a].key, rows[b].key];
  }),
  replace: arranging('replace', 0, (rows, { roll }, newRow) => {
    rows.splice(0, rows.length, ...Array.from({ length: roll(3) }, () => newRow(false)));
    return [rows.map(({ given }) => given)];
  }),
  toggleField: toggling((node) => !isRow(node)),
  scroll: toggling(isRow),
  reset: wholly('reset', reset),
  clear: wholly('clear', clear),
  undo: travelling('undo', 'past', 'future'),
  redo: travelling('redo', 'future', 'past'),
  newValue: refetching(false),
  keepDirty: refetching(true),

  echo(session, { pick }, say) {
    if (session.handedOut.length) offer(session, JSON.parse(json(pick(session.handedOut))), false, say);
  },

  async answer({ calls }, { roll, pick }, say) {
    const [call] = calls.splice(roll(calls.length), 1);
    if (!call) return;
    const verdict = pick([true, true, false]);
    say(`answer ${json(call.data)} of ${pathOf(call.node)} with ${verdict}`);
    call.resolve(verdict);
    Object.assign(call, { isAnswered: true, hasFailed: !verdict });
    await new Promise(setImmediate);
  },

  submit(session, _, say) {
    const { root, form } = session;
    if (isPending(root)) return;
    say('submit()');
    const isValid = !errorsOf(root).length;
    agree('What was submitted', form.submit(), isValid ? outputOf(root) : null);
    if (!isValid) return;
    const sent = liveNodes(root).map((node) => [node, !isEmpty(dataOf(node))]);
    for (const [node, wasSent] of sent)
      Object.assign(node, { wasSent, wasSentEdited: node.shape.kind === 'field' && isEdited(node) });
    for (const [node] of sent) node.sent = node.rows?.filter(isInData);
    Object.assign(session, { handedOut: [], awaitsAnswer: true });
  },
};

const NUMBERS = ['1,5', '1.5', '1,234', '1.234', '1,234.5', '1.234,5', '1234', '1.000', '٥'];
const DATES = ['03/04/2024', '03.04.2024', '25.12.2024', '12/25/2024', '2024-03-04'];

export const LOCALE_STEPS = {
  pasteLocal: typing((_, { pick }, format) => pick(format === 'date' ? DATES : NUMBERS)),

  changeLocale(session, { roll, pick }, say) {
    const { root, handedOut } = session;
    const node = roll(3) ? root : pick(liveNodes(root).filter(({ status }) => status === 'on'));
    const count = handedOut.length;
    node.locale = pick(TAGS);
    say(`locale of '${pathOf(node)}' = ${node.locale}`);
    session.render(node);
    agree('What onChange heard', handedOut.slice(count), []);
  },
};
