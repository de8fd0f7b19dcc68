import type * as NodeCrypto from 'node:crypto';
import { call, privKey, script, VALID, type Case } from '../../case.js';
import { firstLine } from '../../input-error.js';
import { nodeProcess } from '../../platform.js';
import { bytes32, concat, fromHex, toHex } from '../../reference/bytes.js';
import { compressed, publicPoint } from '../../reference/curve.js';
import { EDGE_SECRETS, seededBytes, seededScalar, seededScalars } from '../samples.js';

type Crypto = typeof NodeCrypto;

/** SEC1's ECPrivateKey, before and after the 32 bytes of the key. */
const [SEC1_HEAD, SEC1_TAIL] = [fromHex('302e0201010420'), fromHex('a00706052b8104000a')];

function keyCase(crypto: Crypto, name: string, secret: bigint): Case {
  const sec1 = Buffer.from(concat(SEC1_HEAD, bytes32(secret), SEC1_TAIL));
  const key = crypto.createPrivateKey({ key: sec1, format: 'der', type: 'sec1' });
  const ecdh = crypto.createECDH('secp256k1');
  ecdh.setPrivateKey(bytes32(secret));
  const pubKey = Uint8Array.from(ecdh.getPublicKey());
  const peer = compressed(publicPoint(seededScalar(`peer ${name}`)));
  const message = seededBytes(`message ${name}`, 100);
  const signatureChecks = (['sha256', 'sha384', 'sha512'] as const).flatMap((hash) => {
    const theirs = call('ecdsaSignatureParseDer', Uint8Array.from(crypto.sign(hash, message, key)));
    const digest = Uint8Array.from(crypto.createHash(hash).update(message).digest().subarray(0, 32));
    const ours = script(`OpenSSL verifies ecdsaSignMessage with ${hash}`, (secp) => {
      const signature = secp.ecdsaSignMessage(message.slice(), secp.ecPrivKeyParse(secret).unwrap(), { hash });
      return signature.map((value) => crypto.verify(hash, message, key, secp.ecdsaSignatureSerializeDer(value)));
    });
    return [
      ours,
      call('ecdsaVerifyMessage', theirs, message, pubKey, { hash, highS: 'accept' }),
      call('ecdsaVerify', theirs, digest, pubKey, { highS: 'accept' }),
    ].map((action) => ({ call: action, expected: VALID }));
  });
  return {
    name: `private key ${name}`,
    checks: [
      { call: call('ecPubKeyCreate', privKey(secret)), expected: toHex(pubKey) },
      { call: call('ecdh', peer, privKey(secret), { output: 'x' }), expected: toHex(ecdh.computeSecret(peer)) },
      ...signatureChecks,
    ],
  };
}

/** Keys, ECDH and ECDSA in both directions against `node:crypto`, or the reason why that cannot be done here. */
export function opensslCases(): Case[] | string {
  const crypto = nodeProcess()?.getBuiltinModule('node:crypto');
  if (!crypto) return 'This runtime has no node:crypto.';
  try {
    return [...EDGE_SECRETS, ...seededScalars('openssl', 12)].map(([name, secret]) => keyCase(crypto, name, secret));
  } catch (error) {
    // No provider has been called yet. Some runtimes build node:crypto on a library that lacks this curve.
    return `node:crypto cannot use secp256k1 here: ${firstLine(error)}`;
  }
}
