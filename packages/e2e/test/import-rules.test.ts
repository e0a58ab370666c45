import { spawnSync } from 'node:child_process';

function messagesFor(file, lines) {
  const args = ['node_modules/eslint/bin/eslint.js', '--stdin', '--stdin-filename', file, '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { input: lines.join('\n'), encoding: 'utf8' });
  return JSON.parse(stdout)[0].messages;
}

const lint = (file, lines) => messagesFor(file, lines).map(({ line }) => lines[line - 1]);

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

test.each([
  ['core/src/reading/a.ts', ["import '../props';"], ["import type { A } from '../nodes';", "import 'mobx';"]],
  ['core/src/nodes/a.ts', ["import '../reactive';"], ["import type { A } from '../form';"]],
  ['react/src/dom/a.ts', ["import './events';"], ["import '../store/commit';"]],
])('lint keeps packages/%s from the floors above it', (file, allowed, refused) => {
  const usage = 'export type B = A;';
  expect(lint(`packages/${file}`, [...allowed, ...refused, usage]).filter((line) => line !== usage)).toEqual(
    refused,
  );
});

test.each([
  ['crosses a folder', 'react/src/core.ts', "import './index';"],
  ['has more than 8 files', 'core/src/nodes/marks.ts', "import './TreeNode';"],
])('lint refuses a circle that %s', (fault, file, line) => {
  const messages = messagesFor(`packages/${file}`, [line]).map(({ message }) => message);
  expect(messages).toContainEqual(expect.stringContaining(`import circle that ${fault}`));
});
