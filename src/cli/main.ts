#!/usr/bin/env node
import { run } from './run.js';

// A failed write is reported to its callback. Without a listener it would also be thrown, with a stack trace.
process.stdout.on('error', () => undefined);
process.stderr.on('error', () => undefined);

void run(process.argv.slice(2)).then((exitCode) => (process.exitCode = exitCode));
