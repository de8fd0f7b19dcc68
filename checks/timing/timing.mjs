/** Looks for a dependence of running time on the secret key. docs/timing.md has the method and the results. */
import { randomBytes, randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { Secp256k1 } from 'secp-kit';
import { provider as kernel } from 'secp-kit/kernel';
import { pointMultiply } from 'tiny-secp256k1';
import { secretOperations } from '../../packages/kernel/src/secret/operations.js';
import { wasmHost } from '../../packages/kernel/src/secret/wasm-host.js';
import { moduleTrust } from '../../packages/kernel/src/trust.js';
import { plantedWasm } from '../constant-time/planted.mjs';
import { largestT, quantile } from './welch.mjs';

/** @typedef {import('secp-kit').KeyPair} KeyPair */
/** @typedef {(keys: KeyPair) => () => unknown} Subject Prepares a call. Only that call is timed. */

/** Above this, the classes differ. */
const THRESHOLD = 4.5;
const CHUNK = 120;

/** @type {(name: string) => { ecdh(point: Uint8Array, secret: Uint8Array): Uint8Array }} */
const requireAddon = createRequire(import.meta.url);
const maker = Secp256k1.get();
const message = maker.taggedSha256('timing', 'message');
const peer = maker.ecPubKeyCreate(maker.ecPrivKeyParse(maker.taggedSha256('timing', 'peer')).unwrap());
const signing = { auxRand: maker.taggedSha256('timing', 'auxRand') };

/** @type {Record<string, (secp: Secp256k1) => Subject>} */
const OPERATIONS = {
  pubkey: (secp) => (keys) => () => secp.ecPubKeyCreate(keys.privKey),
  ecdsa: (secp) => (keys) => () => secp.ecdsaSign(message, keys.privKey).unwrap(),
  schnorr: (secp) => (keys) => () => secp.schnorrSigSign32(message, keys, signing).unwrap(),
  ecdh: (secp) => (keys) => () => secp.ecdh(peer, keys.privKey).unwrap(),
};

const manyPeers = Array.from({ length: 8 }, () => peer);

/** @type {typeof OPERATIONS} On the others, `ecdhMany` only loops. */
const KERNEL_OPERATIONS = {
  ...OPERATIONS,
  ecdhMany: (secp) => (keys) => () => secp.ecdhMany(manyPeers, keys.privKey),
};

/** @returns {Promise<Subject>} ECDH in the secret layer's WebAssembly, with a branch on the key planted in it. */
async function plantedEcdh() {
  const module = new WebAssembly.Module(readFileSync(await plantedWasm(['branch'])));
  const secrets = secretOperations(wasmHost(module), moduleTrust());
  const point = peer.toBytes('uncompressed').subarray(1);
  return ({ privKey }) => {
    const secret = privKey.exportBytes();
    return () => secrets.ecdh(point, secret);
  };
}

/** @type {Subject} Known to take variable time. */
function control({ privKey }) {
  const [point, secret] = [peer.toBytes('uncompressed'), privKey.exportBytes()];
  return () => pointMultiply(point, secret);
}

/** @type {Subject} The addon with none of our code, to tell whose a difference on `native/ecdh` is. */
function addonEcdh({ privKey }) {
  const addon = requireAddon('secp256k1/bindings');
  const [point, secret] = [Buffer.from(peer.toBytes('uncompressed')), Buffer.from(privKey.exportBytes())];
  return () => addon.ecdh(point, secret);
}

/**
 * Signing may branch on the parity of the public key's y, which is no secret, so every key here has an even one.
 *
 * @param {Uint8Array} secret
 */
function withEvenY(secret) {
  const privKey = maker.ecPrivKeyParse(secret).unwrap();
  const odd = maker.ecPubKeyCreate(privKey).y % 2n === 1n;
  return (odd ? maker.ecPrivKeyNegate(privKey).unwrap() : privKey).exportBytes();
}

/** The two fixed keys: 3, and one that looks random. */
const FIXED = [new Uint8Array(32).fill(3, 31), maker.taggedSha256('timing', 'key')].map(withEvenY);

/**
 * The times of calls in three classes: the two fixed keys, and random ones. Each is a multiple of its chunk's median,
 * since a shared core changes speed by far more than a leak would show.
 *
 * @param {Subject} subject
 * @param {number} seconds
 */
function measure(subject, seconds) {
  /** @type {[number[], number[], number[]]} */
  const classes = [[], [], []];
  const medians = [];
  const began = performance.now();
  while (performance.now() - began < 1000 * seconds) {
    const warm = performance.now() - began > 100 * seconds;
    const draws = Array.from({ length: CHUNK }, () => {
      const kind = randomInt(3);
      return { kind, secret: FIXED[kind] ?? withEvenY(randomBytes(32)) };
    });
    // A pass of its own, so that each call has new objects, laid out in the same way for every class.
    const calls = draws.map(({ secret }) => subject(maker.ecKeyPairCreate(maker.ecPrivKeyParse(secret).unwrap())));
    const times = calls.map((call) => {
      const start = process.hrtime.bigint();
      call();
      return Number(process.hrtime.bigint() - start);
    });
    if (!warm) continue;
    const median = quantile(times, 0.5);
    medians.push(median);
    draws.forEach(({ kind }, index) => classes[kind]?.push((times[index] ?? NaN) / median));
  }
  return { classes, nanoseconds: quantile(medians, 0.5) };
}

/**
 * Prints a row of the table, and tells whether either fixed key stands out.
 *
 * @param {string} name
 * @param {ReturnType<typeof measure>} measured
 */
function report(name, { classes: [sparse, ordinary, random], nanoseconds }) {
  const median = quantile(random, 0.5);
  const scores = [sparse, ordinary].map((fixed) => {
    const shift = 100 * (quantile(fixed, 0.5) / median - 1);
    return { t: largestT(fixed, random), shift: `${shift < 0 ? '' : '+'}${shift.toFixed(2)}%` };
  });
  const [even = [], odd = []] = [0, 1].map((half) => random.filter((_, index) => index % 2 === half));
  const cells = [
    `\`${name}\``,
    (sparse.length + ordinary.length + random.length).toLocaleString('en'),
    (nanoseconds / 1000).toFixed(1),
    ...scores.map(({ t, shift }) => `${t > THRESHOLD ? `**${t.toFixed(1)}**` : t.toFixed(1)} (${shift})`),
    largestT(even, odd).toFixed(1),
  ];
  console.log(`| ${cells.join(' | ')} |`);
  return scores.some(({ t }) => t > THRESHOLD);
}

/** @typedef {[name: string, open: () => Subject | Promise<Subject>]} Row */

/** @type {(id: string, open: () => Secp256k1, operations: typeof OPERATIONS) => Row[]} */
const rowsOf = (id, open, operations) =>
  Object.entries(operations).map(([name, on]) => [`${id}/${name}`, () => on(open())]);

/** @type {Row[]} These leak, and must be caught. */
const CONTROLS = [
  ['control', () => control],
  ['planted', plantedEcdh],
];

const subjects = new Map([
  ...CONTROLS,
  ...rowsOf('kernel', () => kernel.get(), KERNEL_OPERATIONS),
  ...rowsOf('kernel-wasm', () => kernel.get({ kernel: 'wasm' }), OPERATIONS),
  ['addon/ecdh', () => addonEcdh],
  ...Secp256k1.all().flatMap((provider) => rowsOf(provider.id, () => provider.get(), OPERATIONS)),
]);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '7' } },
});
const seconds = Number(values.seconds);
if (!(seconds > 0) || positionals.some((name) => !subjects.has(name))) {
  console.error(`Usage: npm run timing -- [--seconds N] [SUBJECT...]\nSubjects: ${[...subjects.keys()].join(' ')}`);
  process.exit(2);
}

console.log(
  `${cpus()[0]?.model ?? ''}, Node ${process.versions.node}. \`kernel\` is on ${String(kernel.get().describe().kernel)}.\n`,
);
console.log('| Subject | Calls | Median, µs | Key 3 | Ordinary key | Noise |\n| --- | --: | --: | --: | --: | --: |');
for (const [name, open] of subjects) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const differs = report(name, measure(await open(), seconds));
  if (!differs && CONTROLS.some(([leaky]) => leaky === name)) {
    console.error(`The leak in ${name} was not caught, so this machine is too noisy for the other rows to mean much.`);
    process.exitCode = 1;
  }
}
