import { defineConfig } from 'vitest/config';

// Real client libraries on the built package, against servers that the checks start on loopback.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.ts'],
    reporters: 'verbose',
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    server: { deps: { external: [/\/(dist|build|loaders)\//] } },
  },
});
