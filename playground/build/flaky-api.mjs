import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const importTypeScript = async (path) =>
  (await runnerImport(fileURLToPath(new URL(path, import.meta.url)))).module;

/** Puts the flaky server behind the development server. */
export function flakyApi() {
  return {
    name: 'flaky-api',
    async configureServer({ middlewares }) {
      const { flakyMiddleware } = await importTypeScript('../../packages/flaky/src/middleware.ts');
      const { createServer, modes, pathFor } = await importTypeScript('../src/flaky-server.ts');
      const server = createServer();
      for (const mode of modes) {
        const send = (call) => {
          server.setMode(mode);
          return server.send(call);
        };
        middlewares.use(flakyMiddleware({ send }, pathFor(mode)));
      }
    },
  };
}
