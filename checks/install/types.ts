import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints } from '../support/app.js';
import { devTool, run } from '../support/run.js';

/** Strict, with every declaration file checked, and without @types/node. */
const STRICT = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false, types: [], noEmit: true };

/** Users' settings, by name. A target's default `lib` has the DOM and no `Disposable`. */
export const CONSUMERS = {
  'ES module and CommonJS on Node': { extensions: ['mts', 'cts'], options: { module: 'nodenext', target: 'es2022' } },
  'a bundler': { extensions: ['ts'], options: { module: 'preserve', target: 'es2020' } },
};

/** Compiles the app's types/consumer.ts, and a module that imports every entry point. Rejects with tsc's errors. */
export async function compileConsumer(app: string, consumer: keyof typeof CONSUMERS): Promise<void> {
  const { extensions, options } = CONSUMERS[consumer];
  const project = mkdtempSync(join(app, 'types-'));
  const imports = entryPoints(join(app, 'node_modules/secp-kit')).map(
    (name, index) => `export * as entry${index} from '${name}';\n`,
  );
  for (const extension of extensions) {
    copyFileSync(join(app, 'types/consumer.ts'), join(project, `consumer.${extension}`));
    writeFileSync(join(project, `entries.${extension}`), imports.join(''));
  }
  // TypeScript's own lib files take most of the time, and are not ours to check.
  const compilerOptions = { ...STRICT, skipDefaultLibCheck: true, ...options };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await run(project, [devTool('tsc')]);
}
