import { availableParallelism } from 'node:os';

export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  // These would bring the run close to three minutes. "npm run test:all" includes them.
  testPathIgnorePatterns: ['/__tests__/slow/'],
  setupFiles: ['<rootDir>/__tests__/support/pace.js'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // Much of the time is spent waiting for git, for the built program and for its retries.
  maxWorkers: availableParallelism() + 1,
  // A worker keeps the modules of every file that it has run, and the larger it is, the slower it starts git.
  workerIdleMemoryLimit: '500MB',
  testTimeout: 60_000,
};
