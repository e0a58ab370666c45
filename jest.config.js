const tsconfig = {
  module: 'CommonJS',
  target: 'ES2022',
  jsx: 'react-jsx',
  isolatedModules: true,
  esModuleInterop: true,
  allowJs: true,
  rootDir: '.',
};

const sources = {
  '^formgrove$': '<rootDir>/packages/react/src/index.ts',
  '^formgrove/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
};

const project = (displayName, extension, options) => ({
  displayName,
  roots: ['<rootDir>/packages'],
  testMatch: [`<rootDir>/packages/*/test/**/*.test.${extension}`],
  transform: { '\\.(tsx?|js)$': ['ts-jest', { tsconfig }] },
  // ArkType is published as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!ark|@ark/)'],
  modulePathIgnorePatterns: ['<rootDir>/packages/bench/node_modules/'],
  moduleNameMapper: sources,
  ...options,
});

// MobX 6 runs with all its strict options on, so that any test which watches the console also holds the kit to silence.
const onMobx6 = {
  setupFilesAfterEnv: ['<rootDir>/packages/e2e/test/strict-mobx.ts'],
  moduleNameMapper: { ...sources, '^mobx$': 'mobx-6', '^mobx-react-lite$': 'mobx-react-lite-4' },
  // MobX has no part in what these test.
  testPathIgnorePatterns: [
    '/packages/(server|messages)/',
    '/core/test/formats/',
    '/typedMessages',
    // These are long, and are about the kit's own rules.
    '/test/(model/features|simulation)',
    '/packages/e2e/test/(?!mobx-version)',
  ],
};

// A test's extension picks its environment: `.ts` runs in plain Node, `.tsx` in jsdom, on React 19 and 18.
module.exports = {
  projects: [
    project('node', 'ts'),
    project('dom', 'tsx', { testEnvironment: 'jsdom', globals: { REACT_MAJOR: '19' } }),
    project('react18', 'tsx', {
      testEnvironment: 'jsdom',
      globals: { REACT_MAJOR: '18' },
      moduleNameMapper: {
        ...sources,
        // React 18's browser build of the server renderer needs a TextEncoder, which jsdom lacks.
        '^react-dom/server$': 'react-dom-18/server.node',
        '^(react|react-dom)(/.*)?$': '$1-18$2',
      },
    }),
    project('node-mobx6', 'ts', { ...onMobx6, globals: { MOBX_MAJOR: '6' } }),
    project('dom-mobx6', 'tsx', { ...onMobx6, testEnvironment: 'jsdom', globals: { MOBX_MAJOR: '6' } }),
  ],
};
