import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { entryPoints, writeFiles } from '../support/app.js';
import { devTool, run, runJson } from '../support/run.js';

/** Strict, with every declaration file checked but TypeScript's own, and without @types/node. */
const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
  types: [],
};

interface Consumer {
  readonly type: 'module' | 'commonjs';
  readonly options: { readonly module: string; readonly [option: string]: unknown };
}

/** Users' settings, by name. A target's default `lib` has the DOM and no `Disposable`. */
export const CONSUMERS = {
  nodenext: { type: 'module', options: { module: 'nodenext', target: 'es2022' } },
  'node16, as CommonJS': { type: 'commonjs', options: { module: 'node16', target: 'es2022' } },
  'commonjs, with moduleResolution node': {
    type: 'commonjs',
    options: { module: 'commonjs', moduleResolution: 'node', target: 'es2020', ignoreDeprecations: '6.0' },
  },
  'a bundler': { type: 'module', options: { module: 'preserve', target: 'es2020' } },
} satisfies Record<string, Consumer>;

/** A project in the app whose main.ts is types/consumer.ts and `moreCode`, and prints each entry point that exports something. */
export function writeConsumer(
  app: string,
  { type, options }: Consumer,
  moreCode = '',
): { project: string; names: string[] } {
  const project = join(app, `types-${options.module}`);
  const names = entryPoints(join(app, 'node_modules/secp-kit'));
  const imports = names.map((name, index) => `import * as entry${index} from '${name}';\n`);
  const found = names.map((name, index) => `Object.keys(entry${index}).length > 0 && '${name}'`);
  const consumer = readFileSync(join(app, 'types/consumer.ts'), 'utf8');
  writeFiles(project, {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...STRICT, ...options } }),
    'main.ts': `${imports.join('')}${consumer}${moreCode}\nconsole.log(JSON.stringify([${found.join()}]));\n`,
  });
  return { project, names };
}

/** Compiles such a project and runs it. Rejects with tsc's errors. */
export async function checkConsumer(app: string, consumer: Consumer, moreCode?: string): Promise<void> {
  const { project, names } = writeConsumer(app, consumer, moreCode);
  await run(project, [devTool('tsc')]);
  expect(await runJson(project, ['node', 'main.js'])).toEqual(names);
}
