#!/usr/bin/env node
import { errorLine, Exit, reasonOf } from './failure.js';
import { clearProgress } from './progress.js';
import { run } from './run.js';

const argv = process.argv.slice(2);

// A failed write is reported to its callback. Without a listener it would also be thrown, with a stack trace.
process.stdout.on('error', () => undefined);
process.stderr.on('error', () => undefined);

run(argv).then(
  (exitCode) => {
    process.exitCode = exitCode;
  },
  (error: unknown) => {
    clearProgress();
    process.stderr.write(errorLine(reasonOf(error), argv));
    process.exitCode = Exit.badInput;
  },
);
