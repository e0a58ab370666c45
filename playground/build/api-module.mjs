import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const ID = 'virtual:api';
const script = fileURLToPath(new URL('describe-api.mjs', import.meta.url));

/** Provides `virtual:api`, the editor's completions. A child process reads the types, which takes seconds. */
export function apiModule() {
  return {
    name: 'api-module',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      const { stdout } = await promisify(execFile)(process.execPath, [script], { maxBuffer: 2 ** 26 });
      return `export default ${stdout};`;
    },
  };
}
