import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FlakyServer } from './FlakyServer';
import type { Call, Reply } from './records';

const MAX_BODY = 1_000_000;
const LOOPBACK = /^(::1|(::ffff:)?127(\.\d+){3})$/;

const refuse = (status: number, message: string): Reply => ({ status, body: { message } });

/** The call that a request stands for, or the reply that refuses it. */
async function readCall(request: IncomingMessage, rest: string): Promise<Call | Reply> {
  if (!LOOPBACK.test(request.socket.remoteAddress ?? '')) return refuse(403, 'Only loopback is served.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) <= MAX_BODY) chunks.push(chunk);
  }
  if (size > MAX_BODY) return refuse(413, `The body is over ${MAX_BODY} bytes.`);
  try {
    return {
      method: request.method!,
      id: rest ? decodeURIComponent(rest) : undefined,
      body: size ? JSON.parse(Buffer.concat(chunks).toString()) : undefined,
      idempotencyKey: request.headers['idempotency-key'] as string | undefined,
    };
  } catch {
    return refuse(400, 'The id must be URL-encoded and the body JSON.');
  }
}

/** Serves `GET` and `POST` at `path`, and `GET`, `PUT` and `DELETE` at `path/:id`, to loopback alone. */
export function flakyMiddleware(server: FlakyServer, path = '/api/records') {
  return async (request: IncomingMessage, response: ServerResponse, next: () => void): Promise<void> => {
    const [pathname = ''] = request.url!.split('?');
    if (pathname !== path && !pathname.startsWith(`${path}/`)) return next();
    const { status, body } = await readCall(request, pathname.slice(path.length + 1))
      .then((call) => ('method' in call ? server.send(call) : call))
      .catch((cause: unknown) => refuse(500, String(cause)));
    response.writeHead(status, {
      'cache-control': 'no-store',
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...((status === 429 || status === 503) && { 'retry-after': '1' }),
    });
    response.end(JSON.stringify(body));
  };
}
