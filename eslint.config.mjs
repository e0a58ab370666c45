import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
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

const onReact = ['formgrove', 'react', 'mobx'];
const withoutMobx = ['core/src/values', 'core/src/paths', 'core/src/formats'];
const domGlobals = Object.keys(globals.browser).filter(
  (name) => !(name in globals['shared-node-browser']) || /^(navigator|(local|session)Storage)$/.test(name),
);

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    plugins: { 'react-hooks': reactHooks, formgrove: { rules: { 'allowed-imports': allowedImports } } },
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
    rules: {
      'no-restricted-imports': [
        'error',
        { name: 'mobx', importNames: ['configure'], message: "MobX's settings belong to the app." },
      ],
    },
  },
  imports('core/src', { modules: ['mobx'] }),
  ...withoutMobx.map((folder) => imports(folder, { folders: withoutMobx })),
  imports('react/src', { modules: ['formgrove/core', 'react', 'mobx'] }),
  imports('rules/src', { types: ['formgrove/core'] }),
  imports('text/src', { modules: [...onReact, '@maskito/core'] }),
  imports('auto/src', { modules: onReact }),
  imports('editor/src', { modules: onReact }),
  imports('server/src', { folders: ['server/src', ...withoutMobx] }),
  {
    files: ['packages/{core,rules,server}/src/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...domGlobals.map((name) => ({ name, message: 'This package runs without a DOM.' })),
      ],
    },
  },
);
