#!/usr/bin/env node
import { runConformanceCommand } from '@secp-kit/conformance/cli';

process.exitCode = await runConformanceCommand(process.argv.slice(2));
