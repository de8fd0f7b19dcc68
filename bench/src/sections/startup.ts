import { execFileSync } from 'node:child_process';
import { type Contender, race } from '../measure.js';
import { against, figure, table } from '../report.js';
import type { Findings } from '../section.js';

const SIGN = {
  'secp-kit': `const secp = library.Secp256k1.get();
    const signature = secp.ecdsaSign(bytes, secp.ecPrivKeyParse(bytes).unwrap()).unwrap().toBytes();`,
  addon: 'const { signature } = library.ecdsaSign(bytes, bytes);',
};

const LOAD = {
  import: { 'secp-kit': "import * as library from 'secp-kit';", addon: "import library from 'secp256k1/bindings.js';" },
  require: {
    'secp-kit': "const library = require('secp-kit');",
    addon: "const library = require('secp256k1/bindings');",
  },
};

function runProgram(style: keyof typeof LOAD, name: keyof typeof SIGN): string {
  const source = `${LOAD[style][name]} const bytes = new Uint8Array(32).fill(7); ${SIGN[name]}
    console.log(Buffer.from(signature).toString('hex'));`;
  const type = style === 'import' ? 'module' : 'commonjs';
  // Variables such as NODE_EXTRA_CA_CERTS slow both sides alike, which would flatter the ratio.
  const options = { cwd: new URL('../..', import.meta.url), env: {}, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, [`--input-type=${type}`, '--eval', source], options);
}

/** A whole process that loads a library and signs once. */
export async function startup(): Promise<Findings> {
  const expected = runProgram('require', 'addon');
  const rows: string[][] = [];
  for (const style of ['import', 'require'] as const) {
    const contender = (name: keyof typeof SIGN): Contender => ({
      name,
      run() {
        const output = runProgram(style, name);
        return { items: 1, isCorrect: () => output === expected };
      },
    });
    const time = await race([contender('secp-kit'), contender('addon')], { rounds: 31, milliseconds: 50 });
    const [ours, raw] = [time('secp-kit') / 1000, time('addon') / 1000];
    rows.push([style, figure(ours), figure(raw), against(ours / raw, { atMost: 1.5 })]);
  }
  return { markdown: table(['Loaded by', 'secp-kit, ms', 'Raw addon, ms', 'Ratio'], rows) };
}
