import { expect, test } from '../harness';
import { renderDocument } from '../../harness/document';

const A = { city: 'Oslo', title: 'a', day: '2020-01-01', note: 'a', isPaid: true, size: 's', state: 'open' };
const B = { city: 'Lima', title: 'b', day: '2021-01-01', note: 'b', isPaid: false, size: 'l', state: 'shut' };

const page = (...rows) => ({ ssr: true, props: { rows } });
const first = (name) => `[name="rows[0].${name}"]`;

async function enterEverything(tab) {
  await tab.type(first('title'), '{End}x');
  await tab.type(first('day'), '03');
  await tab.click(first('isPaid'));
  await tab.click(`${first('size')}[value=s]`);
  await tab.type(first('state'), 'o');
  await tab.type(first('note'), '{End}y');
}

const ENTERED = { ...B, title: 'bx', day: '2021-03-01', note: 'by', isPaid: true, size: 's', state: 'open' };

test('a reload shows and submits the records as they are now', async ({ open, serve }) => {
  const tab = await open('records', page(A, B));
  await tab.hydrate();
  await serve('records', page(B, A));
  await tab.reload();
  await tab.hydrate();
  await expect.poll(() => tab.read('textarea, select')).toEqual(['b', 'shut', 'a', 'open']);
  expect(await tab.read('[type=checkbox], [type=radio]', 'checked')).toEqual([0, 0, 1, 1, 1, 0].map(Boolean));
  expect(await tab.read('[data-dirty], [data-touched]', 'name')).toEqual([]);
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual([[B, A]]);
});

test('what was entered before a reload does not land on another record', async ({ open, serve }) => {
  const tab = await open('records', page(B, A));
  await tab.hydrate();
  await enterEverything(tab);
  const other = { ...B, title: 'c', note: 'c' };
  await serve('records', page(other, B));
  await tab.reload();
  await tab.hydrate();
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual([[other, B]]);
});

test('what is entered before hydration is submitted', async ({ open }) => {
  const tab = await open('records', page(B, A));
  await enterEverything(tab);
  await tab.hydrate();
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual([[ENTERED, A]]);
});

test('what is entered or autofilled between a reload and hydration is submitted', async ({ open, serve }) => {
  const tab = await open('records', page(B, B));
  await tab.hydrate();
  await serve('records', page(B, A));
  await tab.reload();
  await enterEverything(tab);
  await tab.run((city) => void (document.querySelector(city).value = 'Rome'), first('city'));
  expect(await tab.read('[autocomplete=off]', 'tagName')).toEqual([]);
  await tab.hydrate();
  await tab.click('#save');
  await expect.poll(tab.logged).toEqual([[{ ...ENTERED, city: 'Rome' }, A]]);
});

for (const when of ['before', 'after']) {
  test(`going back to a page that hydrates ${when} it has loaded mixes no records`, async ({
    open,
    server,
    engine,
  }) => {
    test.skip(engine.name === 'webkit', 'It brings the old page back alive.');
    const tab = await open('records', page());
    let rows = [A, B];
    server.route('/fresh', async () => {
      const html = await (await renderDocument('records', page(...rows))).text();
      // The image keeps the page loading until it has hydrated.
      const start = `<img src="/slow" alt=""><script>harness.start().then(() => fetch('/ready'))</script>`;
      const headers = { 'content-type': 'text/html', 'cache-control': 'no-store' };
      return new Response(when === 'before' ? html.replace('</body>', `${start}</body>`) : html, { headers });
    });
    let release, ready;
    const rearm = () => (ready = new Promise((resolve) => (release = resolve)));
    server.route('/ready', () => (release(), new Response('', { headers: { 'cache-control': 'no-store' } })));
    server.route('/slow', () =>
      ready.then(() => new Response('', { headers: { 'cache-control': 'no-store' } })),
    );

    rearm();
    await tab.driver.get(`${server.url}/fresh`);
    await tab.hydrate();
    // A page with this listener is not kept alive in the history.
    await tab.run(() => addEventListener('unload', () => {}));
    await tab.navigate(() => tab.run(() => void setTimeout(() => location.assign('/'))));
    rows = [B, A];
    rearm();
    await tab.navigate(() => tab.driver.navigate().back());
    await tab.hydrate();
    await tab.click('#save');
    await expect.poll(tab.logged).toEqual([[B, A]]);
    expect(await tab.read('[data-dirty]', 'name')).toEqual([]);
  });
}
