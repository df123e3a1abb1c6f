import tests from '../../jest.config.js';

const e2e = tests.projects.find(({ displayName }) => displayName === 'e2e');

// Apart from `npm test`, because an install needs the registry.
export default {
  ...e2e,
  globalSetup: undefined,
  displayName: 'package',
  rootDir: '../..',
  testMatch: ['<rootDir>/test/packaging/*.package-spec.ts'],
  testTimeout: 600_000,
};
