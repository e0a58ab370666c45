/** The published entry points: each one's folder in `packages/`, and whether it is a React client entry. */
export const entries = [
  { folder: 'core', id: 'formgrove/core', client: false },
  { folder: 'react', id: 'formgrove', client: true },
  { folder: 'rules', id: 'formgrove/rules', client: false },
  { folder: 'text', id: 'formgrove/text', client: true },
  { folder: 'auto', id: 'formgrove/auto', client: true },
  { folder: 'editor', id: 'formgrove/editor', client: true },
  { folder: 'server', id: 'formgrove/server', client: false },
  { folder: 'messages', id: 'formgrove/messages', client: false },
  { folder: 'devtools', id: 'formgrove/devtools', client: true },
];
