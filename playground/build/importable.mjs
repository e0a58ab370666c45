import { entries } from '../../scripts/entries.mjs';

/** The kit's entries. `formgrove` is first, so that what it takes over from core is offered from it. */
export const kitModules = [...new Set(['formgrove', ...entries.map(({ id }) => id)])];

/** What code in the playground, and a live sample in the manual, can import. */
export const importable = [
  ...kitModules,
  ...['react', 'react/jsx-runtime', 'react-dom', 'mobx', 'mobx-react-lite', 'zod', 'valibot', 'arktype'],
];
