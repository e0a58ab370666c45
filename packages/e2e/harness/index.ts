import { test as base, expect } from '@playwright/test';
import { bundleForBrowser } from './bundle';
import { watchConsole } from './console';
import { renderDocument, scriptPath, type PageOptions } from './document';
import type {} from './mount';
import { startServer, type TestServer } from './server';

export { expect };
export { expectAccessible } from './axe';
export { ROOT } from './bundle';

interface OpenPage {
  /** Hydrates a page opened with `ssr`, and resolves once its effects have run. */
  hydrate(): Promise<void>;
  /** What the page has passed to its `log` prop since it loaded. */
  logged(): Promise<unknown[]>;
}

interface Fixtures {
  server: TestServer;
  /** The response that serves `pages/<name>.tsx`, for a route that answers a post with a page. */
  render(name: string, options?: PageOptions): Promise<Response>;
  /** Serves `pages/<name>.tsx` at `/` and goes there. */
  open(name: string, options?: PageOptions): Promise<OpenPage>;
  /** Lets matching errors and warnings pass. Any other fails the test. */
  allowConsole(pattern: RegExp): void;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  server: async ({}, provide) => {
    const server = await startServer();
    await provide(server);
    await server.close();
  },

  render: async ({ server }, provide) => {
    await provide(async (name, options = {}) => {
      const script = await bundleForBrowser(name);
      const headers = { 'content-type': 'text/javascript; charset=utf-8' };
      server.route(scriptPath(name), () => new Response(script, { headers }));
      return renderDocument(name, options);
    });
  },

  open: async ({ page, server, render }, provide) => {
    const start = () => page.evaluate(() => window.harness.start());
    await provide(async (name, options = {}) => {
      const response = await render(name, options);
      server.route('/', () => response.clone());
      await page.goto(server.url);
      if (!options.ssr) await start();
      return { hydrate: start, logged: () => page.evaluate(() => window.harness.logged) };
    });
  },

  allowConsole: [
    // Asking for `server` keeps it up until the console has been judged.
    async ({ context, server: _server }, provide) => {
      const { allow, expectClean } = watchConsole(context);
      await provide(allow);
      expectClean();
    },
    { auto: true },
  ],
});
