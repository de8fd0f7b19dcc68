// The fuzzer of each layer: what it is built of, and the inputs that it starts from.
import { SECRET_UNITS } from '../../scripts/secret-units.mjs';
import { KERNEL_UNITS, type Unit } from '../../scripts/toolchain.mjs';
import { CallLayout } from '../../src/secret/host.js';
import { INVALID, RECOVERIES, VALID } from '../support/edges.js';
import { isCombinable, pack, withHint, type Item } from '../support/items.js';
import { Random, range } from '../support/numbers.js';
import { casesOf } from './secret-cases.js';

interface Fuzzer {
  units: Unit[];
  flags: string[];
  /** Of an input, in bytes. */
  maxLength: number;
  /** How long it runs by default. */
  seconds: number;
  firstInputs: () => Uint8Array[];
}

function publicInputs(): Uint8Array[] {
  const inputs: Uint8Array[] = [];
  const random = new Random('corpus');
  const [valid, invalid] = [Object.values(VALID), Object.values(INVALID)];
  const add = (operation: number, count: number, items: Item[]) => {
    const header = Buffer.of(operation, random.below(7), count % 256, random.pick([0, 0, 255]));
    inputs.push(Buffer.concat([header, pack(items)]));
  };
  for (const item of [...valid, ...invalid]) add(random.below(2), random.pick([2, 9, 70]), [item, random.pick(valid)]);
  for (const at of range(valid.length - 8)) add(0, 4 * at, valid.slice(at, at + 8));
  for (const item of RECOVERIES) add(2, random.pick([1, 1, 9]), [item]);
  for (const item of valid.filter(({ key }) => key.length === 65)) {
    for (const bits of range(4)) add(3, 120, [{ ...item, c: BigInt(1 + 10 * bits) << 248n }]);
    for (const count of [0, 1, 2, 3, 40, 250]) add(count < 4 ? 5 : 4, count, [item, random.pick(valid)]);
  }
  for (const item of [...valid, ...invalid].filter((each) => !isCombinable(each))) {
    add(0, random.pick([9, 70]), [withHint(item), withHint(item, random.below(4)), random.pick(valid)]);
    add(0, 70, [withHint(item)]);
  }
  return inputs;
}

/** Code without branches gives a fuzzer little to steer by, so it starts from the edges that the comparison uses. */
const secretInputs = () =>
  casesOf(0)
    .slice(0, 330)
    .map(({ secret, operand, entropy, key }, at) => {
      const call = Buffer.concat([secret, operand, entropy, key.subarray(1)], CallLayout.size);
      const keys = [key, key.map((byte, index) => (index === 0 ? 2 + (at % 2) : byte))];
      return Buffer.concat([Buffer.of(at % 11, at % 6, at), call, ...keys]);
    });

const PUBLIC: Fuzzer = {
  units: [
    ...KERNEL_UNITS,
    { file: 'test/wasm_field.c', flags: ['-DWIDE64_PATH=WASM_FIELD_PATH'] },
    { file: 'test/two_lanes.c', flags: ['-DWIDE64_PATH=TWO_LANES_PATH'] },
    { file: 'test/check_failed.c' },
    { file: 'test/fuzz.c' },
  ],
  flags: ['-DKERNEL_CHECKED'],
  maxLength: 1308,
  seconds: 600,
  firstInputs: publicInputs,
};

const SECRET: Fuzzer = {
  units: [
    ...SECRET_UNITS,
    ...['path/wide64.c', 'hash/sha256.c', 'test/secret_wasm_field.c', 'test/secret_fuzz.c'].map((file) => ({ file })),
  ],
  flags: ['-O1', '-DKERNEL_PORTABLE'],
  maxLength: 600,
  seconds: 300,
  firstInputs: secretInputs,
};

export const FUZZERS = new Map(Object.entries({ public: PUBLIC, secret: SECRET }));
