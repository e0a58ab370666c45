import { createRandom } from '../../../flaky/src';
import { Clock, settle } from './Clock';
import { Oracle } from './Oracle';
import { Page } from './Page';
import { Server } from './Server';

const STEPS = 24;

function randomFrom(seed) {
  // The generator adds a constant at each step, so neighbouring seeds are spread out first.
  const next = createRandom(Math.floor(createRandom(seed)() * 2 ** 32));
  const below = (count) => Math.floor(next() * count);
  return { below, chance: (odds) => next() < odds, pick: (items) => items[below(items.length)] };
}

function type({ oracle, log }, page, input) {
  if (!input) return;
  const token = oracle.willType(page, input);
  log(`  ${input.name} = ${token}`);
  page.visit.last = { input, before: input.value };
  page.type(input, input.name.endsWith('price') ? `${token}.50` : ` t${token} `);
}

function onRow(work) {
  return (world, page) => {
    const list = page.form.array('lines');
    const index = world.random.below(list.names.length);
    if (list.names.length) work(world, page, list, index);
  };
}

function save({ oracle }, page) {
  if (!page.form.isSubmitting) oracle.expectSent(page);
  page.visit.hasSaved = true;
  page.form.submit();
}

function leave({ oracle, setting }, page) {
  if (setting.autosave && page.isEditable && page.editor.id !== undefined && !page.visit.wasRefused)
    oracle.expectSent(page);
}

function anyId({ random, server, oracle }) {
  const id = random.pick([undefined, 1, 1, ...server.records.keys()]);
  // The editor cannot know that this is the new record of another stay, so the two are as two tabs to each other.
  if (id !== undefined && !server.knownIds.has(id)) oracle.hasTwoWriters = true;
  return id;
}

function openPage(world, id) {
  const page = new Page(world, ++world.pageCount);
  if (world.pages.push(page) > 1) world.oracle.hasTwoWriters = true;
  page.open(id);
  return page;
}

function closePage({ pages }, page) {
  page.close();
  pages.splice(pages.indexOf(page), 1);
}

/** What the person does in a form, with how often. */
const EDITS = {
  type: [5, (world, page) => type(world, page, page.input(world.random.pick(['name', 'note', 'to.city'])))],
  typeInRow: [
    4,
    (world, page) => type(world, page, page.rows.at(-1 - world.random.below(2))?.[world.random.below(2)]),
  ],
  retype: [
    1.5,
    ({ oracle }, page) => {
      const { input, before } = page.visit.last ?? {};
      // React fires no change for the text that an input has already.
      if (!input?.isConnected || input.value === before) return;
      oracle.willRetype(input, before);
      page.type(input, before);
    },
  ],
  typeSecret: [
    1,
    ({ random }, page) => page.type(page.input(random.pick(['card', 'password'])), `hush${random.below(99)}`),
  ],
  swapCard: [0.5, (_, page) => ((page.isCardPlain = true), page.draw(page.id))],
  toggle: [1, (_, page) => page.input('ships').click()],
  add: [
    3,
    async (world, page) => {
      page.form.array('lines').push();
      await settle();
      const inputs = page.rows.at(-1);
      type(world, page, inputs[world.random.below(2)]);
      if (world.random.chance(0.7)) return;
      page.type(inputs[2], '');
      world.oracle.rowOf(inputs).lacksUnit = true;
    },
  ],
  move: [1, onRow(({ random }, _, list, index) => list.move(list.names[index], random.below(3)))],
  remove: [
    1,
    onRow(
      ({ oracle }, page, list, index) => (
        oracle.willRemove(page.rows[index]),
        list.remove(list.names[index])
      ),
    ),
  ],
  save: [4, save],
  cancel: [
    0.7,
    ({ oracle }, page) => oracle.takeBack(page, () => (page.editor.cancel(), settle()), { isCancel: true }),
  ],
  undo: [1.5, ({ oracle }, page) => oracle.takeBack(page, () => (page.history.undo(), settle()))],
  applyConflict: [
    0.5,
    ({ oracle }, page) => oracle.takeBack(page, () => (page.conflicts.pop()?.apply?.(), settle())),
  ],
};

/** What can be done whatever the page shows. */
const MOVES = {
  reload: [1.5, (_, page) => void (page.visit && page.editor.reload())],
  changeRecord: [2, (world, page) => (leave(world, page), page.open(anyId(world)))],
  unmount: [0.5, (world, page) => (leave(world, page), page.unmount())],
  remount: [1.5, (world, page) => (leave(world, page), page.open(page.editor.id))],
  reloadPage: [
    1.2,
    async (world, page) => {
      // A page that crashes tells nobody, and loses what was typed in its last quarter of a second.
      if (world.random.chance(0.3)) await world.clock.pass(250);
      else window.dispatchEvent(new Event('pagehide'));
      closePage(world, page);
      openPage(world, page.id);
    },
  ],
  secondTab: [
    1.5,
    (world, page) => void (world.setting.hasTabs && world.pages.length < 2 && openPage(world, page.id)),
  ],
};

const deck = (actions) =>
  Object.entries(actions).flatMap(([name, [weight, act]]) =>
    Array(Math.round(weight * 10)).fill([name, act]),
  );
const [ALL, AWAY] = [deck({ ...EDITS, ...MOVES }), deck(MOVES)];

/** Closes all tabs, and then visits each record in a new one: a draft counts only if it comes back. */
async function inspect(world) {
  const { oracle, clock, server, pages, items, log } = world;
  window.dispatchEvent(new Event('pagehide'));
  for (const page of [...pages]) closePage(world, page);
  const found = [];
  async function visit(id) {
    log(`inspect ${id}: ${JSON.stringify([...items])}`);
    const page = openPage(world, id);
    await clock.pass(5000);
    oracle.look(pages);
    const { isRestored } = page.visit;
    if (isRestored && !page.input('ships').checked) page.input('ships').click();
    await clock.pass(0);
    found.push(...oracle.shownIn(page));
    if (isRestored) save(world, page);
    await clock.pass(20_000);
    oracle.checkQuiet(pages);
    if (isRestored && page.form.isDirty) oracle.fail('stuck', `${page.name} cannot be saved`);
    closePage(world, page);
    return isRestored;
  }
  const hasDrafts = (id) =>
    items.has(`order/${id ?? 'new'}`) || items.get('order/new')?.includes(`"record":"${id}"`);
  for (const id of [...server.records.keys()]) if (hasDrafts(id)) await visit(id);
  for (let count = 0; count < 6 && hasDrafts(undefined) && (await visit(undefined)); count++);
  if (items.size) oracle.fail('draft left behind', JSON.stringify([...items]));
  oracle.checkEnd([...server.records.values()], found);
}

/** Plays one sequence. The same seed gives the same sequence. */
export async function simulate(seed) {
  const random = randomFrom(seed);
  const setting = {
    autosave: random.chance(0.5) && 400,
    idKey: random.pick(['id', 'id', 'sku']),
    answers: random.pick(['whole', 'whole', 'stamp', 'nothing']),
    tidies: random.chance(0.5),
    checks: random.chance(0.3),
    passesId: random.chance(0.8),
    preserves: random.chance(0.5),
    formIs: random.pick(['kept', 'kept', 'keyed', 'late']),
    hasTabs: random.chance(0.3),
  };
  const story = [JSON.stringify(setting)];
  const [clock, oracle, pages] = [new Clock(), new Oracle(), []];
  const log = (line) => story.push(`${clock.now} ${line}`);
  const world = { random, setting, clock, oracle, pages, log, items: new Map(), pageCount: 0 };
  const server = (world.server = new Server(world));
  try {
    openPage(world, random.pick([undefined, 1]));
    await clock.pass(4000);
    server.failureRate = random.pick([0, 0.2, 0.5, 0.9]);
    for (let step = 0; step < STEPS && !oracle.faults.length; step++) {
      const page = random.pick(pages);
      if (!page.isEditable && random.chance(0.7)) await clock.pass(2500);
      oracle.look(pages);
      const [name, act] = random.pick(page.isEditable ? ALL : AWAY);
      log(`${page.name} ${name}`);
      await act(world, page);
      await clock.pass(random.chance(0.02) ? 70_000 : random.pick([0, 0, 20, 300, 600, 2500]));
      oracle.look(pages);
      for (const { name, id, inputs } of pages)
        log(`    ${name} on ${id}: ${inputs.map(({ value }) => value).join('|')}`);
    }
    server.failureRate = 0;
    await clock.pass(120_000);
    oracle.look(pages);
    oracle.checkQuiet(pages);
    if (!oracle.faults.length) await inspect(world);
  } finally {
    for (const page of pages) page.close();
    await settle();
    clock.uninstall();
  }
  return { faults: oracle.faults, story };
}
