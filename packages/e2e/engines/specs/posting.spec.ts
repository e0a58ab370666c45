import { expect, test } from '../harness';

const ACTS = {
  'a click': (tab, twin) => tab.click(`.${twin} .go`),
  Enter: (tab, twin) => tab.type(`.${twin} .word`, '{Enter}'),
  requestSubmit: (tab, twin) => tab.run((id) => document.forms[id].requestSubmit(), twin),
  'requestSubmit with a button': (tab, twin) =>
    tab.run((id) => document.forms[id].requestSubmit(document.forms[id].querySelector('button')), twin),
  async 'Enter, then a click'(tab, twin) {
    await ACTS.Enter(tab, twin);
    await ACTS['a click'](tab, twin);
  },
};

const CASES = {
  'two buttons': ['a click', 'Enter', 'requestSubmit'],
  'an image button': ['Enter', 'a click'],
  'submit inputs': ['a click', 'Enter'],
  'a disabled default button': ['Enter, then a click', 'requestSubmit with a button'],
  'a button that overrides the form': ['a click', 'Enter'],
  'a button that asks for a GET': ['a click'],
  'a button that skips the checks': ['a click', 'Enter'],
  'a button of another form': ['a click'],
  'disabled controls': ['a click'],
  'every kind of entry': ['a click'],
  "inputs that hide the form's members": ['a click', 'Enter'],
  'no button': ['Enter'],
  'controls outside the form': ['a click', 'Enter'],
};

/** A request without the kit's own entry. A click on an image is not aimed to the pixel. */
async function describe(request: Request) {
  const { pathname, searchParams } = new URL(request.url);
  const entries = [...(request.method === 'GET' ? searchParams : await request.formData())]
    .filter(([name]) => name !== 'formgrove/data')
    .map(([name, value]) => [name, name.startsWith('map.') ? Number(value) > 0 : value]);
  return [request.method, pathname, request.headers.get('content-type')?.split(';')[0], entries];
}

for (const [name, acts] of Object.entries(CASES)) {
  test(`a form with ${name} posts what a plain form does`, async ({ open, server }) => {
    const requests = [];
    for (const path of ['/post', '/other']) {
      server.route(path, async (request) => {
        requests.push(await describe(request));
        return new Response('<script>parent.harness.logged.push(name)</script>', {
          headers: { 'content-type': 'text/html', 'cache-control': 'no-store' },
        });
      });
    }
    const tab = await open('twins', { props: { name } });
    let count = 0;
    for (const act of acts) {
      const outcomes = [];
      for (const twin of ['plain', 'kit', 'slow']) {
        await ACTS[act](tab, twin);
        await expect.poll(tab.logged, `${act} in the ${twin} form`).toHaveLength(++count);
        outcomes.push({ requests: requests.splice(0), frame: (await tab.logged()).at(-1) });
      }
      expect(outcomes.slice(1), act).toEqual([outcomes[0], outcomes[0]]);
    }
  });
}
