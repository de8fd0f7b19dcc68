import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'],
    maxWorkers: '100%', // By default, one of two cores would idle.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages run as Node loads them, so that tests see the same lazy loading and the same classes as users.
    server: { deps: { external: [/\/(dist|build|loaders)\//] } },
  },
});
