import { base58 } from '@scure/base';
import type { ErrorCode } from '@secp-kit/core';
import { decodePrivKey, decodePubKey, type KeyInput } from '@secp-kit/core/formats';
import { expect, it } from 'vitest';
import { bytesOf, expectRefusal, hex, key, otherKey, pem, scalarOf, secp, sha256 } from './support.js';

const [D, COMPRESSED, POINT] = [hex(key.scalar), hex(key.compressed), hex(key.point)];
const base64 = (digits: string) => bytesOf(digits).toString('base64');
const multikey = (digits: string) => `z${base58.encode(bytesOf(digits))}`;
const hexOfJson = (object: object) => hex(Buffer.from(JSON.stringify(object)));
/** An object as it is, and as a tool prints it. */
const asGiven = (input: KeyInput) =>
  typeof input === 'string' || input instanceof Uint8Array ? [input] : [input, `${JSON.stringify(input, null, 4)}\n`];

const aws = { KeyId: 'alias/signer', KeySpec: 'ECC_SECG_P256K1', SigningAlgorithms: ['ECDSA_SHA_256'] };
const cosmos = { '@type': '/cosmos.crypto.secp256k1.PubKey', key: base64(COMPRESSED) };
const tendermint = {
  pub_key: { type: 'tendermint/PubKeySecp256k1', value: base64(COMPRESSED) },
  priv_key: { type: 'tendermint/PrivKeySecp256k1', value: base64(D) },
};

it.each<[string, KeyInput]>([
  ["Hedera's DER as bytes", bytesOf(`3030020100300706052b8104000a04220420${D}`)],
  ["Hedera's DER as PEM", pem('PRIVATE KEY', bytesOf(`3030020100300706052b8104000a04220420${D}`))],
  ["libp2p's file", bytesOf(`08021220${D}`)],
  ['Amino', `e1b0f79b20${D}`],
  ['a multikey', multikey(`8126${D}`)],
  ["Lotus's export of a delegated key", hexOfJson({ Type: 'delegated', PrivateKey: base64(D) })],
  ["Tendermint's key file", tendermint],
  ["a wallet's JSON", { address: '0x00', privateKey: `0x${D}`, publicKey: `0x${POINT}` }],
  ['base64 of a file of hex', Buffer.from(`${D}\n`).toString('base64')],
  ['DER with a line break after it', Buffer.concat([key.sec1, Buffer.from('\r\n')])],
  ['a JWK with bytes', { ...key.jwk, d: key.scalar, x: key.x }],
])('reads a private key from %s', (_name, input) => {
  for (const given of asGiven(input)) expect(scalarOf(decodePrivKey(secp, given))).toBe(D);
});

it.each<[string, KeyInput]>([
  ["the AWS CLI's answer", { ...aws, PublicKey: key.spki.toString('base64') }],
  ["the AWS SDK's answer", { ...aws, PublicKey: key.spki }],
  ["the Azure CLI's answer", { key: { ...key.publicJwk, crv: 'P-256K', x: base64(hex(key.x)), d: null }, tags: null }],
  ["Google's answer", { pem: key.spkiPem, algorithm: 'EC_SIGN_SECP256K1_SHA256' }],
  ["Cosmos's JSON", cosmos],
  ["Cosmos's listing of a key", { name: 'alice', type: 'local', pubkey: JSON.stringify(cosmos) }],
  ["Tendermint's key file", tendermint],
  ["Cosmos's protobuf", base64(`0a21${COMPRESSED}`)],
  ['Amino', `eb5ae98721${COMPRESSED}`],
  ['PKCS #11, compressed', bytesOf(`0421${COMPRESSED}`)],
  ['a BIT STRING', `034200${POINT}`],
  ['libp2p in base64', base64(`08021221${COMPRESSED}`)],
  ['a DID with its fragment', `did:key:${multikey(`e701${COMPRESSED}`)}#${multikey(`e701${COMPRESSED}`)}`],
  ["a DID document's key", { type: 'Multikey', publicKeyMultibase: multikey(`e701${COMPRESSED}`) }],
])('reads a public key from %s', (_name, input) => {
  for (const given of asGiven(input)) expect(decodePubKey(secp, given).unwrap().toHex()).toBe(COMPRESSED);
});

it('reads a pair whose public half ends as a Stacks key does', () => {
  const publicHalf = (scalar: Buffer) => secp.ecPubKeyCreate(secp.ecPrivKeyParse(scalar).unwrap()).toHex();
  let scalar = key.scalar;
  while (!publicHalf(scalar).endsWith('01')) scalar = sha256(scalar);
  expect(scalarOf(decodePrivKey(secp, { privateKey: hex(scalar), publicKey: publicHalf(scalar) }))).toBe(hex(scalar));
});

const cyclic: Record<string, unknown> = {};
cyclic.key = cyclic;

it.each<[string, KeyInput, ErrorCode, RegExp]>([
  ["Hedera's Ed25519 key", `302e020100300506032b657004220420${D}`, 'unsupported-format', /Ed25519/],
  ["libp2p's Ed25519 key", base64(`08011240${D}${D}`), 'unsupported-format', /Ed25519/],
  ["XRPL's Ed25519 key", `ED${D}`, 'invalid-length', /Ed25519/],
  ["Lotus's BLS key", hexOfJson({ Type: 'bls', PrivateKey: base64(D) }), 'unsupported-format', /got 'bls'/],
  ['an Ed25519 DID', `did:key:${multikey(`ed01${D}`)}`, 'unsupported-format', /Ed25519/],
  ['a P-256 multikey', multikey(`8024${COMPRESSED}`), 'unsupported-format', /P-256/],
  ['a DID that is cut', `did:key:${multikey(`e701${COMPRESSED}`).slice(0, -1)}`, 'invalid-encoding', /did:key/],
  ['a DID of another method', 'did:web:example.org', 'unsupported-format', /Resolve it/],
  ["Tendermint's Ed25519 key", { type: 'tendermint/PubKeyEd25519', value: base64(D) }, 'unsupported-format', /type/],
  ["a pair with another's public half", { privateKey: D, publicKey: hex(otherKey.x) }, 'invalid-private-key', /match/],
  ['32 bytes in a member that says nothing', { value: D }, 'unsupported-format', /not a JWK/],
  ['an object that holds itself', cyclic, 'unsupported-format', /not a JWK/],
  ['a decimal number', BigInt(`0x${D}`).toString(), 'unsupported-format', /decimal/],
  ['an unset variable', 'undefined', 'invalid-encoding', /neither hex nor base64/],
  ['a word', 'changeme', 'invalid-length', /8 characters of text/],
  ["a file's name", 'keys/signer.pem', 'invalid-encoding', /neither hex nor base64/],
  ['short hex that starts like DER', `30${D.slice(4)}`, 'invalid-length', /31 bytes/],
  ['an SSH2 file', '---- BEGIN SSH2 PUBLIC KEY ----\nAAAA\n---- END SSH2 PUBLIC KEY ----', 'unsupported-format', /SSH/],
  [
    "Cosmos's armor",
    pem('TENDERMINT PRIVATE KEY', key.x).replace('\n', '\nkdf: bcrypt\n\n'),
    'unsupported-format',
    /own/,
  ],
  ['a Java keystore', bytesOf(`feedfeed00000002${D}`), 'unsupported-format', /keytool/],
])('says what is true of %s', (_name, input, code, cause) => {
  expectRefusal(decodePrivKey(secp, input), code, cause);
});
