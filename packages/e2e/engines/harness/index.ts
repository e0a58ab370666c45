import { test as base, expect } from '@playwright/test';
import type { WebDriver } from 'selenium-webdriver';
import { bundleForBrowser } from '../../harness/bundle';
import { type PageOptions, renderDocument, scriptPath } from '../../harness/document';
import { startServer, type TestServer } from '../../harness/server';
import { type Engine, launch } from './launch';
import { Tab } from './Tab';

export { expect };

interface Fixtures {
  server: TestServer;
  /** Serves `pages/<name>.tsx` at `/`, from the next request on. */
  serve(name: string, options?: PageOptions): Promise<void>;
  /** Serves it and goes there. */
  open(name: string, options?: PageOptions): Promise<Tab>;
}

/** Runs in the page. WebDriver has no console event, and session storage outlasts a reload. */
function collectComplaints() {
  const note = (...parts: unknown[]) =>
    sessionStorage.setItem('complaints', `${sessionStorage.getItem('complaints') ?? ''}${parts.join(' ')}\n`);
  console.error = console.warn = note;
  addEventListener('error', (event) => note(event.message));
  addEventListener('unhandledrejection', (event) => note(event.reason));
}

function takeComplaints() {
  const complaints = sessionStorage.getItem('complaints') ?? '';
  sessionStorage.clear();
  return complaints;
}

export const test = base.extend<Fixtures, { engine: Engine; driver: WebDriver }>({
  engine: [undefined as unknown as Engine, { option: true, scope: 'worker' }],

  driver: [
    async ({ engine }, provide) => {
      const { driver, close } = await launch(engine);
      await provide(driver);
      await close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  server: async ({}, provide) => {
    const server = await startServer();
    await provide(server);
    await server.close();
  },

  serve: async ({ server }, provide) => {
    await provide(async (name, options = {}) => {
      const script = `(${String(collectComplaints)})();${await bundleForBrowser(name)}`;
      const headers = { 'content-type': 'text/javascript; charset=utf-8' };
      server.route(scriptPath(name), () => new Response(script, { headers }));
      server.route('/', () => renderDocument(name, options));
    });
  },

  open: async ({ driver, server, serve }, provide) => {
    const tab = new Tab(driver);
    let visits = 0;
    await provide(async (name, options = {}) => {
      await serve(name, options);
      // Going to the same address again would count as a reload.
      await driver.get(`${server.url}/?visit=${++visits}`);
      if (!options.ssr) await tab.hydrate();
      return tab;
    });
    if (visits) expect(await tab.run(takeComplaints), 'errors and warnings in the console').toBe('');
  },
});
