import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noCircles } from './scripts/eslint-circles.mjs';
import { allowedImports } from './scripts/eslint-imports.mjs';

const inPackages = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

const imports = (folder, { folders = [folder], modules, types = [] }) => ({
  files: [`packages/${folder}/**`],
  rules: {
    'formgrove/allowed-imports': [
      'error',
      { folders: folders.map(inPackages), modules, types: [...types, '@standard-schema/spec'] },
    ],
  },
});

const inCore = (floors) => floors.map((floor) => `core/src/${floor}`);

/** Holds each folder to itself and those before it. `optionsOf` gives what else a folder may import. */
const stacked = (source, floors, optionsOf) =>
  floors.map((floor, index) => {
    const { folders = [], ...options } = optionsOf(floor);
    const own = floors.slice(0, index + 1).map((name) => `${source}/${name}`);
    return imports(`${source}/${floor}`, { ...options, folders: [...own, ...folders] });
  });

// From the ground up, as docs/architecture.md describes them. The pure floors hold no state and need no MobX.
const PURE_FLOORS = 'values paths formats props answers schemas reading rules data'.split(' ');
const CORE_FLOORS = [...PURE_FLOORS, 'reactive', 'nodes', 'form', 'seam', 'inspection'];
const REACT_FLOORS = 'dom store form binding hooks components field steps typed'.split(' ');

const onCore = ['formgrove/core', 'react', 'mobx'];
const onReact = ['formgrove', 'react', 'mobx'];
const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) || /^(navigator|(local|session)Storage)$/.test(name),
);

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: {
      'react-hooks': reactHooks,
      formgrove: { rules: { 'allowed-imports': allowedImports, 'no-circles': noCircles } },
    },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  // People copy the examples, so these also keep the React Compiler's rules.
  { files: ['playground/examples/**'], rules: reactHooks.configs.flat.recommended.rules },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/test/**', 'packages/e2e/{specs,pages}/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },

  {
    files: ['packages/*/src/**'],
    ignores: ['packages/core/src/reactive/lenient.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { name: 'mobx', importNames: ['configure'], message: "MobX's settings belong to the app." },
        {
          name: 'mobx',
          importNames: ['computed', 'createAtom', 'untracked'],
          message: "Take it from core's reactive/lenient.ts, which is quiet under MobX's strict options.",
        },
      ],
    },
  },
  {
    files: ['packages/*/src/**', 'playground/src/**', 'site/src/**'],
    rules: { 'formgrove/no-circles': ['error', { most: 8 }], 'max-lines': ['error', 300] },
  },
  imports('core/src', { modules: ['mobx'] }),
  ...stacked('core/src', CORE_FLOORS, (floor) => ({ modules: PURE_FLOORS.includes(floor) ? [] : ['mobx'] })),
  // These helpers know nothing of forms.
  imports('core/src/reactive', { folders: inCore(['values', 'paths', 'reactive']), modules: ['mobx'] }),
  imports('react/src', { modules: onCore }),
  ...stacked('react/src', REACT_FLOORS, () => ({ folders: ['react/src/core'], modules: onCore })),
  imports('rules/src', { types: ['formgrove/core'] }),
  imports('auto/src', { modules: [...onReact, '@cfworker/json-schema'] }),
  imports('text/src', { modules: onReact }),
  imports('editor/src', { modules: onReact }),
  imports('devtools/src', { modules: [...onReact, 'mobx-react-lite', 'react-dom'] }),
  imports('messages/src', { types: ['formgrove/core'] }),
  imports('server/src', { folders: ['server/src', ...inCore(PURE_FLOORS)] }),
  imports('flaky/src', { modules: [], types: ['node:http'] }),
  // A package takes what it shares with core through this one file.
  ...['react', 'editor', 'auto', 'text', 'devtools', 'messages'].map((name) => ({
    ...imports(`${name}/src`, {
      folders: inCore([...PURE_FLOORS, 'reactive/lenient']),
      modules: [name === 'react' ? 'formgrove/core' : 'formgrove'],
    }),
    files: [`packages/${name}/src/core.ts`],
  })),
  {
    files: ['packages/{core,rules,server,messages}/src/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...domGlobals.map((name) => ({ name, message: 'This package runs without a DOM.' })),
      ],
    },
  },
);
