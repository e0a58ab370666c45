import { createStore, FlakyServer, overHttp } from '../flaky';
import { flakyMiddleware } from '../flaky/middleware';
import { startServer } from '../harness/server';

async function statuses(options, count = 200) {
  const { send } = new FlakyServer({ slowDelay: 0, ...options });
  const replies = await Promise.all(Array.from({ length: count }, () => send({ method: 'GET' })));
  return replies.map(({ status }) => status);
}

test('a seed repeats its fates', async () => {
  const mode = 'pessimistic';
  expect(await statuses({ mode, seed: 5 })).toEqual(await statuses({ mode, seed: 5 }));
  expect(await statuses({ mode, seed: 5 })).not.toEqual(await statuses({ mode, seed: 6 }));
});

test.each([
  ['optimistic', 200, 0.95],
  ['pessimistic', 200, 0.45],
  ['timeout', 504, 1],
  ['failure', 500, 1],
  [{ ok: 3, 429: 1 }, 429, 0.25],
])('in mode %j the share of %i is %d', async (mode, status, share) => {
  const all = await statuses({ mode }, 2000);
  expect(all.filter((one) => one === status).length / 2000).toBeCloseTo(share, 1);
});

test.each([
  ['gloomy', 'Unknown mode'],
  [{ 418: 1 }, 'Unknown fate'],
  [{ ok: -1 }, '0 or more'],
  [{}, 'above 0'],
])('the mode %j is refused', (mode, message) => expect(() => new FlakyServer({ mode })).toThrow(message));

test('timeouts can create records, but only one for a key', async () => {
  const server = new FlakyServer({ mode: 'timeout', slowDelay: 0 });
  for (let attempt = 0; attempt < 20; attempt++)
    await expect(createStore(server.send).create({}, { idempotencyKey: 'a' })).rejects.toMatchObject({
      status: 504,
    });
  expect(server.records).toEqual([{ id: 1 }]);
});

test('the middleware serves a record’s whole life, and passes on other paths', async () => {
  const server = await startServer();
  server.use(flakyMiddleware(new FlakyServer({ mode: { ok: 1 } })));
  try {
    const store = createStore(overHttp(`${server.url}/api/records`));
    const { id } = await store.create({ name: 'Ada' });
    await store.update(id, { name: 'Eve' });
    expect(await store.load(id)).toEqual({ id, name: 'Eve' });
    await store.remove(id);
    await expect(store.load(id)).rejects.toThrow('There is no record 1.');
    expect((await fetch(`${server.url}/api/records`, { method: 'POST', body: '{' })).status).toBe(400);
    expect((await fetch(`${server.url}/api/records-2`)).status).toBe(404);
  } finally {
    await server.close();
  }
});

test('the middleware refuses a caller that is not on loopback', async () => {
  const response = { writeHead: jest.fn(), end() {} };
  const request = { url: '/api/records', method: 'GET', socket: { remoteAddress: '192.0.2.1' } };
  await flakyMiddleware(new FlakyServer())(request, response, () => {});
  expect(response.writeHead.mock.calls[0][0]).toBe(403);
});
