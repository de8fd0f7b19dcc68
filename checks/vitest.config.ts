import { defineConfig } from 'vitest/config';

// Checks on the packed product. They install from the registry, so `npm test` leaves them out.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    reporters: 'verbose',
    maxWorkers: 2,
    projects: ['install', 'runtimes', 'toolchains'].map((name) => ({
      test: {
        name,
        include: [`${name}/*.check.ts`],
        globalSetup: 'support/global-setup.ts',
        testTimeout: 600_000,
        hookTimeout: 600_000,
      },
    })),
  },
});
