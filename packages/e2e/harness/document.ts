import { renderOnServer } from './bundle';

export interface PageOptions {
  /** JSON props for the page's component. */
  props?: object;
  /** Render on the server, and hold hydration until `hydrate()`. */
  ssr?: boolean;
}

export const scriptPath = (name: string) => `/pages/${name}.js`;

export async function renderDocument(name: string, { props = {}, ssr = false }: PageOptions) {
  const harness = JSON.stringify({ props, ssr, logged: [] }).replaceAll('<', '\\u003c');
  const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${name}</title>
  </head>
  <body>
    <main>
      <h1>Test page</h1>
      <div id="root">${ssr ? await renderOnServer(name, props) : ''}</div>
    </main>
    <script>window.harness = ${harness};</script>
    <script src="${scriptPath(name)}"></script>
  </body>
</html>`;
  return new Response(html, { headers: { 'content-type': 'text/html; charset=utf-8' } });
}
