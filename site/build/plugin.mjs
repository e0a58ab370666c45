import { extname } from 'node:path';
import { inRepository } from '../../playground/build/served-file.mjs';
import { renderSite } from './site.mjs';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Serves and builds the manual under `docs/`. The playground keeps the root, where share links point. */
export function manual() {
  return {
    name: 'manual',
    configureServer(server) {
      let site;
      server.watcher.add([inRepository('docs'), inRepository('site/src')]);
      server.watcher.on('all', (event, file) => {
        if (!site || !/\.md$|[\\/](docs|site[\\/]src)[\\/]/.test(file)) return;
        site = undefined;
        server.ws.send({ type: 'full-reload' });
      });
      server.httpServer?.once('listening', () =>
        setTimeout(() => server.config.logger.info(`  Manual: ${server.resolvedUrls?.local[0] ?? '/'}docs/`)),
      );
      server.middlewares.use((request, response, next) => {
        const path = request.url.split('?')[0].slice(1).replace(/\/$/, '/index.html');
        if (path === 'docs') return void response.writeHead(302, { location: 'docs/' }).end();
        if (!path.startsWith('docs/')) return next();
        (site ??= renderSite({ warn: server.config.logger.warn })).then((files) => {
          if (!files.has(path)) return next();
          const body = files.get(path);
          const type = TYPES[extname(path)] ?? 'application/octet-stream';
          response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
          response.end(
            path.endsWith('.html') ? `${body}<script type="module" src="/@vite/client"></script>` : body,
          );
        }, next);
      });
    },
    async generateBundle() {
      for (const [fileName, source] of await renderSite({ warn: (message) => this.warn(message) }))
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
