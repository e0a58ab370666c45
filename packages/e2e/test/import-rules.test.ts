import { spawnSync } from 'node:child_process';

function lint(file, lines) {
  const args = ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file, '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { input: lines.join('\n'), encoding: 'utf8' });
  return JSON.parse(stdout)[0].messages.map(({ line }) => lines[line - 1]);
}

test.each([
  ['core/src/a.ts', ["import 'mobx';", "import './paths';"], ["import 'react';", 'document.close();']],
  ['core/src/formats/a.ts', ["import '../paths';"], ["import 'mobx';", "import '../index';"]],
  ['react/src/a.ts', ["import 'formgrove/core';"], ["import 'react-dom';", "import '../../core/src';"]],
  ['rules/src/a.ts', ["export type { A } from 'formgrove/core';"], ["export { B } from 'formgrove/core';"]],
  [
    'auto/src/a.ts',
    ["import 'formgrove';"],
    ["import('formgrove/text');", "export * from 'formgrove/core';"],
  ],
  ['server/src/a.ts', ["import '../../core/src/formats';"], ["import '../../core/src';", "import 'mobx';"]],
])('lint holds packages/%s to its imports', (file, allowed, refused) => {
  expect(lint(`packages/${file}`, [...allowed, ...refused])).toEqual(refused);
});
