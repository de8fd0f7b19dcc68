import { execFileSync } from 'node:child_process';
import { type Contender, race } from '../measure.js';
import { against, figure, table } from '../report.js';
import type { Findings } from '../section.js';

const BYTES = 'const bytes = new Uint8Array(32).fill(7);';
const PRINT = "console.log(Buffer.from(signature).toString('hex'));";

const PROGRAMS = {
  'secp-kit': `import { Secp256k1 } from 'secp-kit'; ${BYTES} const secp = Secp256k1.get();
    const signature = secp.ecdsaSign(bytes, secp.ecPrivKeyParse(bytes).unwrap()).unwrap().toBytes(); ${PRINT}`,
  addon: `import addon from 'secp256k1/bindings.js'; ${BYTES}
    const { signature } = addon.ecdsaSign(bytes, bytes); ${PRINT}`,
};

function runProgram(source: string): string {
  // Variables such as NODE_EXTRA_CA_CERTS slow both sides alike, which would flatter the ratio.
  const options = { cwd: new URL('../..', import.meta.url), env: {}, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, ['--input-type=module', '--eval', source], options);
}

/** A whole process that imports a library and signs once. */
export async function startup(): Promise<Findings> {
  const expected = runProgram(PROGRAMS.addon);
  const contenders = Object.entries(PROGRAMS).map(([name, source]): Contender => ({
    name,
    run() {
      const output = runProgram(source);
      return { items: 1, isCorrect: () => output === expected };
    },
  }));
  const time = await race(contenders, { rounds: 41, milliseconds: 50 });
  const [ours, raw] = [time('secp-kit') / 1000, time('addon') / 1000];
  const row = [figure(ours), figure(raw), against(ours / raw, { atMost: 1.5 })];
  return { markdown: table(['secp-kit, ms', 'Raw addon, ms', 'Ratio'], [row]) };
}
