import type { Call, Data, Reply, Saved } from './records';

export type Send = (call: Call) => Promise<Reply>;

/** Sends calls to the middleware that serves `url`. */
export function overHttp(url: string): Send {
  return async ({ method, id, body, idempotencyKey }) => {
    const response = await fetch(id === undefined ? url : `${url}/${encodeURIComponent(id)}`, {
      method,
      headers: {
        'content-type': 'application/json',
        ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
      },
      body: JSON.stringify(body),
    });
    const isJson = response.headers.get('content-type')?.startsWith('application/json');
    return { status: response.status, body: isJson ? await response.json() : undefined };
  };
}

/** A `store` for `<Editor>`. A failure is an `Error` with the `status` and, for a 422, the `errors`. */
export function createStore(send: Send) {
  async function request(call: Call): Promise<Saved> {
    const { status, body } = await send(call);
    if (status < 300) return body as Saved;
    const { message = `The server answered ${status}.`, errors } = (body ?? {}) as Data;
    throw Object.assign(new Error(String(message)), { status, errors });
  }
  return {
    load: (id: Saved['id']) => request({ method: 'GET', id }),
    create: (body: Data, { idempotencyKey }: { idempotencyKey?: string } = {}) =>
      request({ method: 'POST', body, idempotencyKey }),
    update: (id: Saved['id'], body: Data) => request({ method: 'PUT', id, body }),
    remove: (id: Saved['id']) => request({ method: 'DELETE', id }),
  };
}
