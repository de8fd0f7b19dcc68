import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Survey } from './expected.js';
import { run, tool } from './run.js';

export const COMPATIBILITY_DATE = '2025-09-15';

/** Calls the `test` handler of a bundled worker, which needs no socket. Each .wasm file beside it is a module too. */
export async function inWorkerd(folder: string, main: string, flags: readonly string[] = []): Promise<Survey> {
  const wasm = readdirSync(folder).filter((file) => file.endsWith('.wasm'));
  const modules = [
    `(name = "${main}", esModule = embed "${main}")`,
    ...wasm.map((file) => `(name = "${file}", wasm = embed "${file}")`),
  ];
  const worker = `modules = [${modules.join()}],
    compatibilityDate = "${COMPATIBILITY_DATE}", compatibilityFlags = ${JSON.stringify(flags)}`;
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "app", worker = (${worker}))]);`;
  writeFileSync(join(folder, 'config.capnp'), config);
  const { stdout } = await run(folder, [tool('workerd'), 'test', 'config.capnp']);
  return JSON.parse(stdout) as Survey;
}
