/** Runs the type checker on the built declarations, one line of a user's code at a time. */
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const NOT_ASSIGNABLE = [2322, 2345, 2375, 2379, 2739, 2740, 2741];
const NO_SUCH_MEMBER = [2339];
const NO_CONSTRUCTOR = [2674];

const PURPOSES = { ecdsa: 'Ecdsa', schnorr: 'Schnorr', agreement: 'KeyAgreement' };
const KEYS = Object.entries(PURPOSES).flatMap(([name, stem]) => [
  { key: name, type: `keys.${stem}PrivateKey` },
  { key: `${name}.publicKey`, type: `keys.${stem}PublicKey` },
]);
const FACTORIES = ['keys.ecdsaKeys(secp)', 'keys.schnorrKeys(secp)', 'keys.keyAgreementKeys(secp)'];

const PRELUDE = [
  "import type { Secp256k1, SharedSecret } from '@secp-kit/core';",
  "import * as keys from '@secp-kit/core/keys';",
  'declare const secp: Secp256k1, bytes: Uint8Array;',
  'const pair = secp.ecKeyPairCreate();',
  ...Object.keys(PURPOSES).map((name, index) => `const ${name} = ${FACTORIES[index]!}.generate();`),
];

const SOUND = [
  ...KEYS.map(({ key, type }) => `const key: ${type} = ${key};`),
  ...FACTORIES.flatMap((factory) => [
    `for (const input of [pair, pair.privKey, bytes, '', ecdsa.export('jwk')]) ${factory}.importPrivate(input);`,
    `for (const input of [pair, pair.pubKey, bytes, '', { kty: 'EC' }]) ${factory}.importPublic(input);`,
  ]),
  "ecdsa.publicKey.verify(ecdsa.sign('text').unwrap(), 'text', { highS: 'accept' });",
  'ecdsa.publicKey.verifyDigest(ecdsa.signRecoverable(bytes).unwrap(), bytes);',
  'schnorr.publicKey.verify(schnorr.sign(bytes).unwrap(), bytes);',
  "const key: SharedSecret = agreement.deriveKey(agreement.publicKey, { kdf: 'hkdf-sha256', salt: bytes }).unwrap();",
  "const forms: [string, Uint8Array] = [schnorr.publicKey.export('npub'), ecdsa.export('raw')];",
  'using key = schnorr;',
];

const refused = (codes: number[], lines: string[]) => lines.map((line) => ({ line, codes }));
const UNSOUND = [
  ...refused(NOT_ASSIGNABLE, [
    ...KEYS.flatMap(({ key }) => [
      ...KEYS.filter((other) => other.key !== key).map(({ type }) => `const key: ${type} = ${key};`),
      ...FACTORIES.flatMap((factory) => [`${factory}.importPrivate(${key});`, `${factory}.importPublic(${key});`]),
      `secp.ecdh(pair.pubKey, ${key});`,
    ]),
    ...['ecdsa.publicKey', 'schnorr.publicKey', 'agreement', 'pair.pubKey', 'bytes'].flatMap((peer) => [
      `agreement.sharedSecret(${peer});`,
      `agreement.deriveKey(${peer}, { kdf: 'hkdf-sha256' });`,
    ]),
    'ecdsa.publicKey.verify(schnorr.sign(bytes).unwrap(), bytes);',
    'schnorr.publicKey.verify(ecdsa.sign(bytes).unwrap(), bytes);',
    'ecdsa.publicKey.equals(agreement.publicKey);',
    'keys.ecdsaKeys(secp).importPublic(pair.xOnlyPubKey);',
    "agreement.deriveKey(agreement.publicKey, { kdf: 'x963-sha256', salt: bytes });",
  ]),
  ...refused(NO_SUCH_MEMBER, [
    'agreement.sign(bytes);',
    'agreement.publicKey.verify(bytes, bytes);',
    'schnorr.signDigest(bytes);',
    'schnorr.sharedSecret(agreement.publicKey);',
    "ecdsa.deriveKey(agreement.publicKey, { kdf: 'hkdf-sha256' });",
  ]),
  ...refused(NO_CONSTRUCTOR, ['new keys.EcdsaPrivateKey();']),
];

/** Each error in `lines`, as the line and the error's code. */
function errorsIn(lines: string[]) {
  const path = fileURLToPath(new URL('user.ts', import.meta.url)).replaceAll('\\', '/');
  const lib = ['lib.es2022.d.ts', 'lib.esnext.disposable.d.ts'];
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib, types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? lines.join('\n') : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, code }) => ({
    line: file && lines[file.getLineAndCharacterOfPosition(start).line],
    code,
  }));
}

const block = (line: string) => `{ ${line} }`;
const errors = errorsIn([...PRELUDE, ...[...SOUND, ...UNSOUND.map(({ line }) => line)].map(block)]);

it('takes every key for its own purpose', () => {
  expect(errors.filter((error) => !UNSOUND.some(({ line }) => block(line) === error.line))).toEqual([]);
});

it.each(UNSOUND)('refuses $line', ({ line, codes }) => {
  expect(codes).toContain(errors.find((error) => error.line === block(line))?.code);
});
