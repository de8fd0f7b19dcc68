import { defineConfig } from 'vitest/config';
import { SOURCE } from './packaging/conditions.js';

const ALL = ['test/**/*.test.ts', 'packages/*/test/**/*.test.ts'];

/** `npm run test:slow` runs these. They compile the C in other ways, or run whole conformance suites or every example. */
const SLOW = [
  'packages/kernel/test/{cache,checked,combined,few-fault,host,layers,loading,one-item,quota,references,self-test,shortage,vector}.test.ts',
  'packages/kernel/test/secret/{layers,native-wiping,rare-cases,registers}.test.ts',
  'packages/conformance/test/{planted-faults,run,set-up}.test.ts',
  'test/docs.test.ts',
];

/** It runs these too, on the build output. They start many processes, or plant faults in copies of the code. */
const SLOW_BUILT = [
  'packages/conformance/test/{protocols,without-node}.test.ts',
  'test/cli/{passphrase,usage}.test.ts',
];

/** These test the build output, so they import it too. */
const BUILT = [
  'test/{cli,interop}/**/*.test.ts',
  'test/{bench,examples}.test.ts',
  'packages/backend-kernel/test/provider.test.ts',
  'packages/conformance/test/command.test.ts',
  'packages/core/test/keys/types.test.ts',
];

/** These are quick, and need neither a build nor a compiler. */
const UNIT = [
  'packages/core/test/{,hazmat/,zod/}*.test.ts',
  'packages/core/test/compat/differences.test.ts',
  'packages/core/test/bulk/{asynchronous,batch-equation,prefix,retry}.test.ts',
  'packages/core/test/formats/!(dotenv|encryption|properties|readings).test.ts',
  'packages/core/test/keys/keys.test.ts',
  'packages/backend-{native,pure,wasm}/test/*.test.ts',
  'packages/conformance/test/reference.test.ts',
  'test/selection/{manifests,registry}.test.ts',
];

const fromSource = { resolve: { conditions: [SOURCE, 'node'] } };

export default defineConfig({
  test: {
    maxWorkers: '100%', // By default, one of two cores would idle.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built files run as Node loads them, so that tests see the same lazy loading and the same classes as users.
    server: { deps: { external: [/\/(dist|build|loaders)\//] } },
    projects: [
      { extends: true, ssr: fromSource, test: { name: 'unit', include: UNIT } },
      // These import the source too, but need the compiled C kernel, start a process, or take seconds.
      {
        extends: true,
        ssr: fromSource,
        test: {
          name: 'integration',
          include: ALL,
          exclude: [...UNIT, ...BUILT, ...SLOW, ...SLOW_BUILT, '**/node_modules'],
        },
      },
      { extends: true, test: { name: 'built', include: BUILT, exclude: [...SLOW_BUILT, '**/node_modules'] } },
      { extends: true, ssr: fromSource, test: { name: 'slow', include: SLOW, testTimeout: 300_000 } },
      { extends: true, test: { name: 'slow-built', include: SLOW_BUILT } },
    ],
  },
});
