import assert from 'node:assert/strict';
import { createHash, createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import { provider } from '@secp-kit/backend-native';
import type { Result } from '@secp-kit/core';
import { classifyKey, decodePrivKey, decodePubKey, decodeSignature, decryptPrivKey } from '@secp-kit/core/formats';
import { encodePrivKey, encodePubKey, encodeSignature } from '@secp-kit/core/formats';
import { PRIV_KEY_INPUT_FORMATS, PUB_KEY_INPUT_FORMATS } from '@secp-kit/core/formats';
import { PRIV_KEY_FORMATS, PUB_KEY_FORMATS, ALL_SIGNATURE_FORMATS } from '@secp-kit/core/formats';
import { encryptedFiles, envFiles, PASSPHRASE, wrappedFiles } from './files.js';
import { mutateBytes, mutateDer, type Random } from './mutate.js';

/** A reader under test. */
export interface Target {
  readonly seeds: readonly Buffer[];
  readonly mutate: (input: Buffer, other: Buffer, random: Random) => Buffer;
  /** Throws on a finding. Otherwise names the outcome, so that an input with a new one can be kept. */
  readonly check: (input: Buffer) => string;
  /** Set where an input may lawfully take long: a mutation can raise a key derivation's cost, within its limit. */
  readonly mayBeSlow?: true;
}

const secp = provider.get();
const digest = createHash('sha256').update('fuzz').digest();
const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(digest).unwrap());
const ecdsa = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
const schnorr = secp.schnorrSigSign32(digest, keys, { auxRand: digest }).unwrap();

function outcomeOf(result: Result<unknown>): string {
  if (result.ok) return 'ok';
  const { code, message } = result.error;
  assert.ok(code !== 'provider-unavailable' && !message.includes('threw'), `An exception was caught: ${message}`);
  // The names of variables are words, which a message may show.
  assert.doesNotMatch(
    message.replace(/[A-Z]{5,}|[A-Z]?[a-z]{3,}(?=[A-Z][a-z]{2})/g, ' '),
    /[0-9a-z+/]{21}|\n/i,
    'A message quotes its input.',
  );
  return message.replace(/'.*'|(?:^key in|key sets|variable) \S+|(?:It has|may be|are in) .*|[\d.]+/g, '');
}

/** The key that OpenSSL finds in DER, if it finds one. */
function opensslReading(der: Buffer): KeyObject | undefined {
  for (const type of ['sec1', 'pkcs8', 'spki'] as const) {
    try {
      const input = { key: der, format: 'der' } as const;
      return type === 'spki' ? createPublicKey({ ...input, type }) : createPrivateKey({ ...input, type });
    } catch {
      // It may be the next type.
    }
  }
  return undefined;
}

function checkKey(input: Buffer | string): string {
  const [privKey, pubKey] = [decodePrivKey(secp, input), decodePubKey(secp, input)];
  const jwk = privKey.ok
    ? encodePrivKey(secp, privKey.value, 'jwk')
    : pubKey.ok && encodePubKey(secp, pubKey.value, 'jwk');
  const isDer = typeof input !== 'string' && input[0] === 0x30;
  const theirs = jwk && isDer && opensslReading(input);
  // Any 32 bytes are a raw key, also those whose start OpenSSL takes for a damaged key of another curve.
  const isRaw = theirs && input.length === 32 && theirs.asymmetricKeyDetails?.namedCurve !== 'secp256k1';
  if (theirs && !isRaw) assert.deepEqual(jwk, theirs.export({ format: 'jwk' }), 'OpenSSL reads another key.');
  if (privKey.ok) assert.match(classifyKey(input, 'private').unwrap(), /private|bare/);
  if (pubKey.ok) assert.match(classifyKey(input, 'public').unwrap(), /public|x-only|bare/);
  // PEM, JSON and variables can hold both halves.
  if (privKey.ok && pubKey.ok && !/begin|[{=]./is.test(String(input).replace(/[^\w{=]/g, ''))) {
    assert.deepEqual(privKey.value.exportBytes(), pubKey.value.xOnly().toBytes(), 'Only 32 bare bytes may be either.');
  }
  return `${outcomeOf(privKey)} ${outcomeOf(pubKey)}`;
}

function checkKeyText(input: Buffer): string {
  return `${checkKey(input)} ${checkKey(input.toString())}`;
}

/** The key that is picked from a .env file is the one that some variable gives by name. */
function checkEnv(input: Buffer): string {
  const picked = decodePrivKey(secp, input);
  const text = input.toString();
  const names = [...new Set(text.match(/(?<![\w.-])[\w.-]{1,200}(?=\s?[=:])/g))].slice(0, 20);
  const named = names.map((name) => decodePrivKey(secp, input, { name }));
  named.forEach(outcomeOf);
  if (
    picked.ok &&
    named.some(({ ok }) => ok) &&
    names.length < 20 &&
    /^[\x20-\x7e\n]*$/.test(text) &&
    !/ {2}=|-BEGIN/.test(text)
  ) {
    assert.ok(
      named.some((each) => each.ok && each.value.equals(picked.value)),
      'No variable holds the key that was read.',
    );
  }
  return checkKey(input);
}

/** Wrapped keys are also read under a named format, which the input picks. */
function checkWrapped(input: Buffer): string {
  const sum = input.reduce((total, byte) => total + byte, 0);
  outcomeOf(decodePrivKey(secp, input, { format: PRIV_KEY_INPUT_FORMATS[sum % PRIV_KEY_INPUT_FORMATS.length] }));
  outcomeOf(decodePubKey(secp, input, { format: PUB_KEY_INPUT_FORMATS[sum % PUB_KEY_INPUT_FORMATS.length] }));
  return checkKey(input);
}

function checkEncrypted(input: Buffer): string {
  const opened = decryptPrivKey(secp, input, PASSPHRASE);
  // Without its address, nothing in a keystore vouches for its IV.
  const isVouchedFor = !input.includes('"cipher"') || /"address":"[\da-f]{40}"/.test(input.toString());
  if (opened.ok && isVouchedFor) assert.ok(opened.value.equals(keys.privKey), 'A changed file opens as another key.');
  return outcomeOf(opened);
}

function checkSignature(input: Buffer): string {
  const strict = secp.ecdsaSignatureParseDer(input);
  if (strict.ok) {
    assert.ok(input.equals(secp.ecdsaSignatureSerializeDer(strict.value)), 'A second encoding of a signature parses.');
    assert.ok(decodeSignature(secp, input, 'der').unwrap().equals(strict.value), 'The two DER readers differ.');
  }
  const layouts = ALL_SIGNATURE_FORMATS.filter((format) => !format.includes('-'));
  return [strict, ...layouts.map((format) => decodeSignature(secp, input, format))].map(outcomeOf).join(' ');
}

function asFile(encoded: Uint8Array | string | object): Buffer {
  if (encoded instanceof Uint8Array) return Buffer.from(encoded);
  return Buffer.from(typeof encoded === 'string' ? encoded : JSON.stringify(encoded));
}

function keyFiles(formats: RegExp): Buffer[] {
  return [
    ...PRIV_KEY_FORMATS.filter((name) => formats.test(name)).map((name) => encodePrivKey(secp, keys.privKey, name)),
    ...PUB_KEY_FORMATS.filter((name) => formats.test(name)).map((name) => encodePubKey(secp, keys.pubKey, name)),
  ].map(asFile);
}

/** Keys that we never write: with explicit parameters, on another curve, of another algorithm, and encrypted. */
function opensslFiles(format: 'der' | 'pem'): Buffer[] {
  const explicit = generateKeyPairSync('ec', { namedCurve: 'secp256k1', paramEncoding: 'explicit' });
  const pairs = [explicit, generateKeyPairSync('ec', { namedCurve: 'P-256' }), generateKeyPairSync('ed25519')];
  const as = { format } as { format: 'der' };
  return [
    ...pairs.map(({ privateKey }) => privateKey.export({ ...as, type: 'pkcs8' })),
    ...pairs.map(({ publicKey }) => publicKey.export({ ...as, type: 'spki' })),
    explicit.privateKey.export({ ...as, type: 'sec1' }),
    explicit.privateKey.export({ ...as, type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'fuzz' }),
  ].map(asFile);
}

function withResavedCopies(files: readonly Buffer[]): Buffer[] {
  return files.flatMap((file) => [
    file,
    Buffer.from(`\ufeff${file.toString()}\r\n`, 'utf16le'),
    Buffer.from(`KEY=${JSON.stringify(file.toString())}\n`),
  ]);
}

const PARAMETERS = Buffer.from('-----BEGIN EC PARAMETERS-----\nBgUrgQQACg==\n-----END EC PARAMETERS-----\n');

/** The readers, by the name that the command line takes. */
export const TARGETS: Readonly<Record<string, Target>> = {
  der: { seeds: [...keyFiles(/der/), ...opensslFiles('der')], mutate: mutateDer, check: checkKey },
  pem: {
    seeds: withResavedCopies([
      ...keyFiles(/pem/),
      ...opensslFiles('pem'),
      Buffer.concat([PARAMETERS, ...keyFiles(/sec1-pem|spki-pem/)]),
    ]),
    mutate: mutateBytes,
    check: checkKeyText,
  },
  key: { seeds: withResavedCopies(keyFiles(/./)), mutate: mutateBytes, check: checkKeyText },
  env: { seeds: envFiles(secp, keys).map(asFile), mutate: mutateBytes, check: checkEnv },
  wrapped: { seeds: wrappedFiles(keys).map(asFile), mutate: mutateBytes, check: checkWrapped },
  encrypted: {
    seeds: encryptedFiles(secp, keys).map(asFile),
    mutate: mutateDer,
    check: checkEncrypted,
    mayBeSlow: true,
  },
  signature: {
    seeds: ALL_SIGNATURE_FORMATS.map((name) =>
      asFile(encodeSignature(secp, name.startsWith('schnorr') ? schnorr : ecdsa, name)),
    ),
    mutate: mutateDer,
    check: checkSignature,
  },
};
