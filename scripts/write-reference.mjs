// Writes docs/reference.md and docs/reference/ from the declarations and their comments.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { renderReference } from './reference/index.mjs';

const pages = await renderReference();
rmSync('docs/reference', { recursive: true, force: true });
mkdirSync('docs/reference');
for (const [name, text] of pages) writeFileSync(`docs/${name}`, text);
console.log(`Wrote ${pages.size} pages.`);
