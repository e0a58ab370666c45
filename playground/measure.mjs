// Prints how long the built playground takes from a keystroke in the code to the preview's next frame.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/chromium.mjs';

const EDITS = 9;
const catalog = createRequire(import.meta.url)('./examples/catalog.json');
const folder = process.argv[2] ? pathToFileURL(`${process.argv[2]}/`) : new URL('dist/', import.meta.url);
const site = new URL('index.html', folder);
if (!existsSync(site)) throw new Error(`There is no ${site.pathname}. Run npm run build:playground first.`);

function noteKeystrokes() {
  addEventListener('keydown', () => (window.typedAt = Date.now()), true);
}

function awaitHeading(text) {
  window.shownAt = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector('h1')?.textContent !== text) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
}

/** Types at the end of an example's heading, and returns each letter's delay, shortest first. */
async function measure(browser, id) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(noteKeystrokes);
  await page.goto(`${site}#example=${id}`);
  const heading = page.frameLocator('iframe').locator('h1');
  let text = await heading.textContent();
  const [frame] = page.mainFrame().childFrames();
  await page.locator('.cm-line', { hasText: '</h1>' }).click();
  for (const key of ['End', ...Array('</h1>'.length).fill('ArrowLeft')]) await page.keyboard.press(key);

  const delays = [];
  while (delays.length < EDITS) {
    await page.waitForTimeout(400);
    await frame.evaluate(awaitHeading, (text += 'x'));
    await page.keyboard.press('x');
    delays.push((await frame.evaluate(() => window.shownAt)) - (await page.evaluate(() => window.typedAt)));
  }
  await page.close();
  return delays.sort((a, b) => a - b);
}

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  console.log(`Chromium ${browser.version()}, ${EDITS} edits each`);
  for (const id of Object.values(catalog).flatMap(Object.keys)) {
    const delays = await measure(browser, id);
    console.log(`${id.padEnd(14)}median ${delays[EDITS >> 1]} ms, slowest ${delays.at(-1)} ms`);
  }
} finally {
  await browser.close();
}
