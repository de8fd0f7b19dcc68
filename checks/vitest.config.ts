import { defineConfig } from 'vitest/config';

/** CI runs this one by itself. It needs no tarball. */
const HERMES = 'toolchains/hermes.check.ts';

// Checks on the packed product. They install from the registry, so `npm test` leaves them out.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    reporters: 'verbose',
    maxWorkers: 2,
    projects: [
      ...['install', 'runtimes', 'toolchains'].map((name) => ({
        test: {
          name,
          include: [`${name}/*.check.ts`],
          exclude: [HERMES],
          globalSetup: 'support/global-setup.ts',
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      })),
      { test: { name: 'hermes', include: [HERMES], testTimeout: 1_500_000 } },
    ],
  },
});
