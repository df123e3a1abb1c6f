import tests from '../jest.config.js';

const e2e = tests.projects.find(({ displayName }) => displayName === 'e2e');

// Jest only runs them, for the sake of the test support; they are no part of `npm test`.
export default {
  ...e2e,
  globalSetup: undefined,
  displayName: 'bench',
  rootDir: '..',
  testMatch: ['<rootDir>/bench/*.bench.ts'],
  testTimeout: 600_000,
  maxWorkers: 1,
  // A new process for each: the clients run here, and must not pause to collect an earlier benchmark's garbage.
  workerIdleMemoryLimit: '1MB',
};
