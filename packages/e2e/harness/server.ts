import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => unknown;
export type Handler = (request: Request) => Response | Promise<Response>;

export interface TestServer {
  /** The origin, on loopback, with a port of its own. */
  url: string;
  /** Answers one path, for any method. The latest route or middleware is asked first. */
  route(path: string, handler: Handler): void;
  /** Adds a connect-style middleware. */
  use(middleware: Middleware): void;
  /** Stops the server, and throws what a handler threw. */
  close(): Promise<void>;
}

async function toRequest(request: IncomingMessage, url: URL): Promise<Request> {
  const hasBody = request.method !== 'GET' && request.method !== 'HEAD';
  return new Request(url, {
    method: request.method,
    headers: request.headers as Record<string, string>,
    body: hasBody ? new Uint8Array(await buffer(request)) : undefined,
  });
}

export async function startServer(): Promise<TestServer> {
  const stack: Middleware[] = [];
  const failures: unknown[] = [];

  const server = createServer((request, response) => {
    const waiting = [...stack];
    const next = async () => {
      const middleware = waiting.pop();
      try {
        if (middleware) await middleware(request, response, next);
        else response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
      } catch (error) {
        failures.push(error);
        response.destroy();
      }
    };
    void next();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,
    use: (middleware) => void stack.push(middleware),
    route(path, handler) {
      stack.push(async (request, response, next) => {
        const target = new URL(request.url!, url);
        if (target.pathname !== path) return next();
        const answer = await handler(await toRequest(request, target));
        response.writeHead(answer.status, Object.fromEntries(answer.headers));
        response.end(Buffer.from(await answer.arrayBuffer()));
      });
    },
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
      if (failures.length > 0) throw failures[0];
    },
  };
}
