import { fileURLToPath } from 'node:url';

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** A Vite plugin for one generated file. The development server makes it anew after a change that `dependsOn` matches. */
export function servedFile({ fileName, type, render, dependsOn }) {
  let text;
  return {
    name: fileName,
    configureServer(server) {
      server.watcher.add([inRepository('packages'), inRepository('playground')]);
      server.watcher.on('change', (file) => {
        if (!dependsOn.test(file)) return;
        text = undefined;
        server.ws.send({ type: 'full-reload' });
      });
      server.middlewares.use(`/${fileName}`, (_request, response, next) => {
        (text ??= render()).then((body) => {
          response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
          response.end(body);
        }, next);
      });
    },
    buildStart() {
      // It is made while the rest is bundled. A failure is reported when it is awaited.
      if (this.environment.mode === 'build') (text = render()).catch(() => {});
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName, source: await text });
    },
  };
}
