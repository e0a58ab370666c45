import { bundlePage } from './bundle.mjs';
import { count, figure, table } from './markdown.mjs';
import { duration, median, rotate } from './samples.mjs';

const SIZES = [500, 1000, 2000, 3000];
const ROUNDS = 3;
const LAYOUTS = {
  direct: 'inputs directly in `<form>`',
  framed: 'each in its own `<div>`, directly in `<form>`',
  wrapped: 'all inputs in one `<div>`',
};

/** Markdown on what thousands of direct children cost a `<form>`. */
export async function measureFormChildren(browser) {
  const tab = await browser.open(await bundlePage(`import './page/form-children.jsx';`));
  const layouts = Object.keys(LAYOUTS);
  const rows = Object.fromEntries(layouts.map((layout) => [layout, [LAYOUTS[layout]]]));
  for (const layout of layouts) await tab.call('mount', layout, SIZES[0]);
  for (const size of SIZES) {
    const times = Object.fromEntries(layouts.map((layout) => [layout, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const layout of rotate(layouts, round))
        times[layout].push(duration(await tab.call('mount', layout, size)));
    }
    for (const layout of layouts) rows[layout].push(figure(median(times[layout])));
  }
  await tab.close();
  return [
    '## Direct children of a form',
    'Script milliseconds to mount bare inputs with React and no form library.',
    table(['Markup', ...SIZES.map((size) => `${count(size)} inputs`)], Object.values(rows)),
  ].join('\n\n');
}
