import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Where `.ci/run` puts geckodriver, which Debian does not package. */
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'formgrove/geckodriver/bin');

/** The programs that each engine needs, with the names that each may go by. */
const NEEDS = {
  chromium: {
    browser: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    driver: ['chromedriver'],
  },
  firefox: { browser: ['firefox-esr', 'firefox'], driver: ['geckodriver'] },
  webkit: { driver: ['WebKitWebDriver'], display: ['xvfb-run'] },
};

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findProgram(names) {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), CACHE];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

/** Each engine with the paths of its programs, and the names of those that are missing. */
export function findEngines() {
  return Object.entries(NEEDS).map(([name, needs]) => {
    const engine = { name, missing: [] };
    for (const [role, names] of Object.entries(needs)) {
      engine[role] = findProgram(names);
      if (!engine[role]) engine.missing.push(names[0]);
    }
    return engine;
  });
}
