// Compares the built types of every entry point with secp-kit.api.md, or with --write, updates that file.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import manifest from '../../package.json' with { type: 'json' };

const { write } = parseArgs({ options: { write: { type: 'boolean', default: false } } }).values;
const here = import.meta.dirname;
const scratch = join(here, 'build');

/** @type {(name: string) => string} */
const camelCase = (name) => name.replace(/-./g, (dashed) => dashed.slice(1).toUpperCase());

// API Extractor takes one entry point. As namespaces of one module, ours share a report that gives each type once.
const namespaces = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'index' : path.slice(2)))
  .sort()
  .map((name) => `export * as ${camelCase(name)} from '../../../dist/cjs/${name}.cjs';\n`);
const entryPoint = join(scratch, 'entry-points.d.ts');
mkdirSync(scratch, { recursive: true });
writeFileSync(entryPoint, namespaces.join(''));

const silent = { logLevel: ExtractorLogLevel.None };
const config = ExtractorConfig.prepare({
  packageJsonFullPath: join(here, '../../package.json'),
  configObjectFullPath: undefined,
  configObject: {
    projectFolder: here,
    mainEntryPointFilePath: entryPoint,
    newlineKind: 'lf',
    compiler: {
      overrideTsconfig: { files: [entryPoint], compilerOptions: { module: 'nodenext', types: [], skipLibCheck: true } },
    },
    // Types that users meet but cannot import are part of the API too.
    apiReport: { enabled: true, reportFolder: here, reportTempFolder: scratch, includeForgottenExports: true },
    messages: { extractorMessageReporting: { default: silent }, tsdocMessageReporting: { default: silent } },
  },
});

const { succeeded, apiReportChanged } = Extractor.invoke(config, { localBuild: write });
if (apiReportChanged && !write) {
  spawnSync('git', ['--no-pager', 'diff', '--no-index', 'secp-kit.api.md', 'build/secp-kit.api.md'], {
    cwd: here,
    stdio: 'inherit',
  });
  console.error('The public API has changed. If that is meant, run `npm run api:write` and commit the report.');
}
process.exitCode = succeeded ? 0 : 1;
