import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http';

/** An engine and the paths of its programs, as scripts/engines.mjs finds them. */
export interface Engine {
  name: 'chromium' | 'firefox' | 'webkit';
  driver: string;
  browser?: string;
  display?: string;
}

const CHROMIUM_ARGUMENTS = [
  '--headless',
  // The sandbox cannot start as root, and only the tests' own pages are opened.
  '--no-sandbox',
  '--disable-dev-shm-usage',
  '--lang=en-US',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

/** These keep Firefox off the network. */
const FIREFOX_PREFERENCES = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

function capabilitiesOf({ name, browser: binary }: Engine): object {
  if (name === 'chromium') return { 'goog:chromeOptions': { binary, args: CHROMIUM_ARGUMENTS } };
  if (name === 'webkit') return {};
  return { 'moz:firefoxOptions': { binary, args: ['-headless'], prefs: FIREFOX_PREFERENCES } };
}

async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts an engine's driver and a session in it. Selenium's manager, which downloads things, never runs. */
export async function launch(engine: Engine): Promise<{ driver: WebDriver; close(): Promise<void> }> {
  const home = mkdtempSync(join(tmpdir(), 'formgrove-'));
  const port = await freePort();
  const command = [engine.driver, `--port=${port}`];
  if (engine.name === 'firefox') command.push('--websocket-port=0');
  if (engine.display) command.unshift(engine.display, '-a');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    NO_AT_BRIDGE: '1',
    GTK_A11Y: 'none',
    MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
  };
  // In a process group of its own, so that the browser and its display end with it.
  const child = spawn(command[0]!, command.slice(1), { env, detached: true, stdio: 'ignore' });
  const exit = () => process.exit(1);
  const stop = () => {
    process.off('exit', stop).off('SIGTERM', exit);
    try {
      process.kill(-child.pid!);
    } catch {
      // It has ended by itself.
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  process.on('exit', stop).on('SIGTERM', exit);

  try {
    const url = `http://127.0.0.1:${port}`;
    await expect(() => fetch(`${url}/status`), `${engine.driver} answers`).toPass({ timeout: 60_000 });
    const executor = new Executor(new HttpClient(url));
    const driver = WebDriver.createSession(executor, new Capabilities(capabilitiesOf(engine)));
    await driver.getSession();
    return { driver, close: () => driver.quit().finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}
