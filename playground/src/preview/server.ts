import { createStore, type Call, type Mode, type Reply } from '../../../packages/flaky/src';
import { log, send } from './channel';
import { print } from './print';

export { modes } from '../flaky-server';
export type { Mode };

const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;

async function request(mode: Mode, call: Call): Promise<Reply> {
  const id = ++lastId;
  // Through JSON, as over HTTP: a message cannot carry an observable or a function.
  send({ type: 'request', id, mode, call: JSON.parse(JSON.stringify(call)) });
  const reply = await new Promise<Reply>((resolve) => waiting.set(id, resolve));
  const summary = `${call.method} /records${call.id === undefined ? '' : `/${call.id}`} → ${reply.status}`;
  log({ type: 'request', summary, detail: print({ sent: call.body, received: reply.body }) });
  return reply;
}

export function takeReply(id: number, reply: Reply) {
  waiting.get(id)?.(reply);
  waiting.delete(id);
}

/** A store for `Editor`, on a server that fails as often as `mode` says. */
export const connect = (mode: Mode) => createStore((call) => request(mode, call));
