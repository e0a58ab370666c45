const shared = {
  transform: {
    '^.+\\.tsx?$': ['ts-jest', { tsconfig: { module: 'CommonJS', target: 'ES2022', jsx: 'react-jsx', isolatedModules: true, esModuleInterop: true } }],
  },
  moduleNameMapper: {
    '^formgrove$': '<rootDir>/packages/react/src/index.ts',
    '^formgrove/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
};

// A test's extension picks its environment: `.ts` runs in plain Node, `.tsx` in jsdom.
module.exports = {
  projects: [
    { ...shared, displayName: 'node', testMatch: ['<rootDir>/packages/*/test/**/*.test.ts'] },
    { ...shared, displayName: 'dom', testEnvironment: 'jsdom', testMatch: ['<rootDir>/packages/*/test/**/*.test.tsx'] },
  ],
};
