import { chromium } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { findChromium } from '../../../scripts/chromium.mjs';
import { CAP_MS } from './catalog.mjs';

export class OverCap extends Error {
  message = `over the cap of ${CAP_MS / 1000} s`;
}

/** A page in a renderer process of its own, so that no subject shares a heap or compiled code. */
class Tab {
  constructor(page, devtools, script) {
    Object.assign(this, { page, devtools, script });
    page.on('pageerror', (error) => (this.uncaught ??= error));
  }

  /** Calls a method of the page's `window.bench`. After a rejection the tab is only good for closing. */
  async call(method, ...args) {
    let timer;
    const cap = new Promise((_, reject) => (timer = setTimeout(() => reject(new OverCap()), CAP_MS)));
    const call = this.page.evaluate(([name, rest]) => globalThis.bench[name](...rest), [method, args]);
    try {
      const result = await Promise.race([call, cap]);
      if (this.uncaught) throw this.uncaught;
      return result;
    } catch (error) {
      // An uncaught error is the cause of whatever check failed after it.
      throw this.uncaught ?? error;
    } finally {
      clearTimeout(timer);
    }
  }

  async heapBytes() {
    await this.devtools.send('HeapProfiler.collectGarbage');
    await this.devtools.send('HeapProfiler.collectGarbage');
    return (await this.devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  close() {
    return this.page.context().close();
  }
}

export async function launch() {
  const scripts = [];
  const server = createServer((request, response) => {
    const [, index, isScript] = /^\/(\d+)(\.js)?$/.exec(request.url) ?? [];
    if (!scripts[index]) return response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': `${isScript ? 'text/javascript' : 'text/html'}; charset=utf-8`,
      // Isolation sharpens `performance.now()` from 100 µs to 5 µs.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(
      isScript ? scripts[index] : `<!doctype html><script type="module" src="/${index}.js"></script>`,
    );
  });
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    version: browser.version(),
    async open(script) {
      const page = await browser.newPage({ viewport: { width: 480, height: 320 } });
      const tab = new Tab(page, await page.context().newCDPSession(page), script);
      await page.goto(`http://127.0.0.1:${server.address().port}/${scripts.push(script) - 1}`);
      return tab;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
