import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';

export const ROOT = join(__dirname, '../../..');

const bundles = new Map<string, Promise<string>>();

function bundle(contents: string, options: BuildOptions): Promise<string> {
  let code = bundles.get(contents);
  if (!code) {
    code = build({
      stdin: { contents, resolveDir: join(__dirname, '..') },
      tsconfig: join(ROOT, 'tsconfig.base.json'),
      define: { 'process.env.NODE_ENV': '"development"' },
      bundle: true,
      write: false,
      logLevel: 'silent',
      ...options,
    }).then((result) => result.outputFiles![0]!.text);
    bundles.set(contents, code);
  }
  return code;
}

const importPage = (name: string) => `import Page from ${JSON.stringify(`./pages/${name}.tsx`)};`;

/** The script that renders or hydrates `pages/<name>.tsx`, built from the kit's sources. */
export function bundleForBrowser(name: string): Promise<string> {
  return bundle(`${importPage(name)} import { mount } from './harness/mount'; mount(Page);`, {
    format: 'iife',
  });
}

/** Renders `pages/<name>.tsx` to HTML here in Node, where there is no DOM. */
export async function renderOnServer(name: string, props: object): Promise<string> {
  const code = await bundle(
    `${importPage(name)}
    import { createElement, StrictMode } from 'react';
    import { renderToString } from 'react-dom/server';
    export const render = (props) => renderToString(createElement(StrictMode, null, createElement(Page, props)));`,
    { format: 'cjs', platform: 'node' },
  );
  const module = { exports: {} as { render(props: object): string } };
  new Function('module', 'require', code)(module, createRequire(__filename));
  return module.exports.render({ ...props, log() {} });
}
