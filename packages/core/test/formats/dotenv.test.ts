// The reader of .env files against dotenv itself, and the files for which it must not choose a key.
import { decodePrivKey, decodePubKey } from '@secp-kit/core/formats';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseEnv } from '../../src/formats/env.js';
import { expectRefusal, hex, key, otherKey, scalarOf, secp, sha256 } from './support.js';

const [D, OTHER, HASH] = [hex(key.scalar), hex(otherKey.scalar), hex(sha256('no key'))];
const RUNS = { seed: 256, numRuns: 3000 };

const oneOf = fc.constantFrom<string[]>;
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(''));
const piece = oneOf('"', '"', "'", '`', '\\', '\\"', '#', ' ', ' # a', '=', ':', '$X', 'é', 'ab', 'C:\\k\\', '\n', '/');
const junk = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
const quoted = (text: fc.Arbitrary<string>) =>
  fc.tuple(oneOf('', '"', "'", '`'), text).map(([quote, inner]) => quote + inner + quote);
const assignment = (name: fc.Arbitrary<string>, value: fc.Arbitrary<string>) =>
  joined(oneOf('', '', ' ', 'export ', 'readonly ', '# '), name, oneOf('=', '=', ' = ', '=\t', ': '), value);
const fileOf = (line: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.array(line, { minLength: 1, maxLength: 6 }), oneOf('\n', '\r\n', '\r'))
    .map(([all, end]) => all.join(end));
const neighbour = assignment(
  oneOf('A', 'B_1', '1INCH', 'a.b-c', 'RPC_URL'),
  joined(quoted(junk), oneOf('', '', ' # "')),
);

/** Lines that are read differently on purpose: `NAME==` is base64, and a colon or a name at a line's end joins nothing. */
const DIFFERS = /==\s*(?:#|$)|:\s*$|^\s*=/m;

it('splits variables as dotenv does', () => {
  // dotenv leaves escaped quotes and inner spaces to the program, and takes quotes off each line of a value.
  const normalized = (value: string) => value.replace(/[\s\\"'`]/g, '');
  const property = fc.property(fileOf(fc.oneof({ arbitrary: neighbour, weight: 5 }, junk)), (file) => {
    fc.pre(!DIFFERS.test(file));
    const ours = parseEnv(file).variables.map(({ name, value }) => [name, normalized(value)] as const);
    const theirs = Object.entries(parse(file)).map(([name, value]) => [name, normalized(value)] as const);
    expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(theirs));
  });
  fc.assert(property, RUNS);
});

it('gives no key but that of PRIVATE_KEY, whatever stands around it, and the value of dotenv by name', () => {
  const rival = assignment(oneOf('TEST_KEY', 'TEST_PRIVATE_KEY', 'DEPLOYER', 'TX_HASH'), quoted(oneOf(OTHER)));
  const around = fileOf(fc.oneof({ arbitrary: neighbour, weight: 6 }, rival));
  const line = joined(oneOf('', 'export ', 'readonly ', 'A=1 '), oneOf('PRIVATE_KEY='), quoted(oneOf(D, `0x${D}`)));
  let read = 0;
  const property = fc.property(joined(around, oneOf('\n'), line, oneOf('\n'), around), (file) => {
    const found = decodePrivKey(secp, file);
    if (found.ok) expect(scalarOf(found)).toBe(D);
    read += Number(found.ok);
    if (parse(file).PRIVATE_KEY?.endsWith(D)) {
      expect(scalarOf(decodePrivKey(secp, file, { name: 'PRIVATE_KEY' }))).toBe(D);
    }
  });
  fc.assert(property, RUNS);
  expect(read).toBeGreaterThan(RUNS.numRuns / 10);
});

it.each([
  ...['PRIVATE_KEY_BASE', 'PRIVATE_KEY_ROOT', 'PRIVATE_KEY_ID', 'SECRET_KEY_BASE', 'JWT_SECRET_KEY', 'API_PRIVATE_KEY'],
  ...['VAPID_PRIVATE_KEY', 'privateKeyHash', 'DEPLOYER_KEY_BASE', 'SIGNER_TOKEN', 'ROOT', 'WALLET_API_KEY'],
])('counts %s as a key', (name) => {
  const file = `${name}=${D}\nTEST_PRIVATE_KEY=${OTHER}`;
  expectRefusal(decodePrivKey(secp, file), 'invalid-encoding', new RegExp(`2 values.* ${name}, TEST_PRIVATE_KEY`));
  expect(scalarOf(decodePrivKey(secp, file, { name }))).toBe(D);
});

it.each([
  ['inside an open quote', `A="x\nPRIVATE_KEY=${D}\nB=y"`, /on line 2/],
  ['inside the quotes of a secret that is passed over', `JWT_SECRET='x\n${D}\n'`, /2 values/],
  ['after a keyword of the shell', `declare -x KEY="${D}"`, /on line 1/],
  ['in a command', `readonly PRIVATE_KEY=$(cat key.txt)`, /on line 1/],
  ["in cmd.exe's quotes", `set "PRIVATE_KEY=${D}"`, /on line 1/],
  ['in prose', `Private key: 0x${D}`, /on line 1/],
  ['as PEM outside the variables', key.pkcs8Pem, /on line 1/],
  ['on the line after its name', `DEPLOYER=\n${D}`, /on line 2/],
  ['second on its line', `export A=1 KEY=${D}`, /2 values/],
  ['in a list', `ACCOUNTS=["0x${D}", "0x${HASH}"]`, /2 values/],
  ['under a hash', `TX_HASH=${HASH}\n${D}`, /2 values/],
  ['in a file that is named', 'PRIVATE_KEY_FILE=./key.pem', /2 values/],
  ['in a variable from elsewhere', 'PRIVATE_KEY=${FROM_VAULT}', /2 values/],
  ['behind a reference to a credential', `API_KEY=${D}\nPRIVATE_KEY=$API_KEY`, /2 values/],
  ['with text after its quote', `KEY="${D}"x`, /2 values/],
])('does not choose while the key may stand %s', (_where, text, cause) => {
  const file = `${text}\nTEST_PRIVATE_KEY=${OTHER}\n`;
  expectRefusal(decodePrivKey(secp, file), 'invalid-encoding', cause);
  expect(scalarOf(decodePrivKey(secp, file, { name: 'TEST_PRIVATE_KEY' }))).toBe(OTHER);
});

it('does not take loose PEM for the key beside a line that may set one', () => {
  expectRefusal(decodePrivKey(secp, `readonly KEY=${OTHER}\n${key.pkcs8Pem}`), 'invalid-encoding', /on line 1/);
});

it.each(['TX_HASH', 'VRF_KEY_HASH_SEPOLIA', 'PRIVATE_KEY_HASH', 'MERKLE_ROOT', 'JWT_SECRET', 'SECRET_KEY_BASE'])(
  'reads %s only by name',
  (name) => {
    for (const file of [`${name}=${D}`, `A=1\n${name}=${D}`]) {
      expectRefusal(decodePrivKey(secp, file), 'invalid-encoding', new RegExp(`clearly a private key.*${name}`));
      expectRefusal(decodePubKey(secp, file, { format: 'x-only-hex' }), 'invalid-encoding', /clearly a public key/);
      expect(scalarOf(decodePrivKey(secp, file, { name }))).toBe(D);
    }
  },
);

it.each([
  `VRF_KEY_HASH=0x${HASH}\nAPI_KEY=${HASH}\nACCESS_TOKEN=${HASH}`,
  `RPC_URL=https://rpc.example/eth/${HASH}?key=${HASH}\nDB=postgres://me:${HASH}@db/main`,
  `ANON_KEY=eyJhbGciOiJIUzI1NiJ9.eyJyb2xlIjoiYW5vbiJ9.${sha256('mac').toString('base64url')}`,
  'USE_PRIVATE_KEY=true\nSECRET_KEY=changeme\nSepolia:',
])('reads PRIVATE_KEY beside %j', (others) => {
  expect(scalarOf(decodePrivKey(secp, `${others}\nPRIVATE_KEY=${D}`))).toBe(D);
});
