import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, ROOT, test as base } from '../harness';

export { expect };

export const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');

const BASE_PATH = '/some/base/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A small form, with `body` on line 5 and `before` on line 2. */
export const formWith = (body: string, before = '') => `import { Form, Input } from 'formgrove';
${before}
export default function App() {
  return <Form>
    ${body}
  </Form>;
}
`;

export function drive(page: Page, url: string) {
  const editor = page.getByRole('textbox', { name: 'Source code' });
  const preview = page.frameLocator('iframe');
  return {
    url,
    editor,
    preview,
    problem: page.getByTestId('problem'),
    data: page.getByRole('group', { name: 'Data', exact: true }),
    events: page.getByRole('group', { name: 'Events' }),
    submitted: page.getByRole('group', { name: 'Submitted data' }),
    node: (path: string) => page.locator(`[role=treeitem][data-path="${path}"]`),
    frame: () => page.mainFrame().childFrames().at(-1)!,
    async open(fragment = '') {
      await page.goto(url + fragment);
      await expect(preview.locator('form')).toBeVisible({ timeout: 30_000 });
    },
    async setCode(code: string) {
      await editor.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
  };
}

export type Playground = ReturnType<typeof drive>;

/** Tests run against the static build, served under a base path. */
export const test = base.extend<{ playground: Playground }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      // While working on the tests, a folder that was built before saves the wait.
      if (process.env.BUILT_SITE) return provide(process.env.BUILT_SITE);
      const folder = mkdtempSync(join(tmpdir(), 'formgrove-playground-'));
      execFileSync(process.execPath, [VITE, 'build', 'playground', '--outDir', folder], {
        cwd: ROOT,
        stdio: 'pipe',
      });
      await provide(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  playground: async ({ page, server, site }, provide) => {
    server.use((request, response, next) => {
      const { pathname } = new URL(request.url!, server.url);
      const file = join(site, pathname.slice(BASE_PATH.length) || 'index.html');
      if (!pathname.startsWith(BASE_PATH) || !existsSync(file)) return next();
      response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
      response.end(readFileSync(file));
    });
    await provide(drive(page, server.url + BASE_PATH));
  },
});
