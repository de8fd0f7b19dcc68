import { defineConfig } from 'vitest/config';

const HOUR = 3_600_000;

// Checks on the tarball that holds every platform's addon. They run under emulators, so they are slow.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.ts'],
    globalSetup: 'setup.ts',
    reporters: 'verbose',
    maxWorkers: 2,
    maxConcurrency: 2,
    testTimeout: HOUR,
    hookTimeout: HOUR,
  },
});
