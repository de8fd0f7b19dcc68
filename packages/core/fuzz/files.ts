/** Valid files that our encoders do not write, for the fuzzer to start from. */
import { createCipheriv, createPrivateKey, pbkdf2Sync, scryptSync } from 'node:crypto';
import { keccak_256 } from '@noble/hashes/sha3.js';
import { base58 } from '@scure/base';
import type { KeyPair, Secp256k1 } from '@secp-kit/core';
import { encodePrivKey, encodePubKey } from '@secp-kit/core/formats';

type File = string | Uint8Array | object;

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');
const bytesOf = (digits: string): Buffer => Buffer.from(digits, 'hex');

/** .env files with one key, with several, and with none. */
export function envFiles(secp: Secp256k1, { privKey, pubKey }: KeyPair): File[] {
  const others = `# Staging\nRPC_URL=http://localhost:8545\nEMPTY=\nJWT_SECRET=${pubKey.xOnly().toHex()}\n`;
  const lines = [
    `export PRIVATE_KEY=0x${encodePrivKey(secp, privKey, 'hex')} # dev\n`,
    `SIGNER='${encodePrivKey(secp, privKey, 'base64')}'\n`,
    `PEM="${encodePrivKey(secp, privKey, 'sec1-pem')}"\n`,
    `JWK=${JSON.stringify(encodePrivKey(secp, privKey, 'jwk'), null, 1)}\n`,
    `PUBLIC_KEY=${encodePubKey(secp, pubKey, 'did-key')}\n`,
    'STAGING_DEPLOYER_WALLET_SIGNING_PRIVATE_KEY=\n',
  ];
  return [...lines, ...lines.map((line) => others + line), lines.join('')];
}

/** Keys as other systems wrap them. */
export function wrappedFiles({ privKey, pubKey }: KeyPair): File[] {
  const [d, point] = [hex(privKey.exportBytes()), pubKey.toHex()];
  const base64 = (digits: string): string => bytesOf(digits).toString('base64');
  const layouts = [
    ...[d, point, `00${d}`, `${d}01`, `08021220${d}`, `08021221${point}`, `0441${pubKey.toHex('uncompressed')}`],
    ...[`3030020100300706052b8104000a04220420${d}`, `302d300706052b8104000a032200${point}`],
    hex(Buffer.from(JSON.stringify({ Type: 'secp256k1', PrivateKey: base64(d) }))),
  ];
  return [
    ...layouts.flatMap((digits) => [digits, bytesOf(digits), base64(digits), base58.encode(bytesOf(digits))]),
    `z${base58.encode(bytesOf(`8126${d}`))}`,
    { KeySpec: 'ECC_SECG_P256K1', PublicKey: base64(`302d300706052b8104000a032200${point}`) },
    { privateKey: Buffer.from(d, 'hex'), pub_key: { type: 'tendermint/PubKeySecp256k1', value: base64(point) } },
  ];
}

/** What `encryptedFiles` are locked with. */
export const PASSPHRASE = 'fuzz';

/** Encrypted keys at low costs. */
export function encryptedFiles(secp: Secp256k1, { privKey, pubKey }: KeyPair): File[] {
  const [salt, iv] = [Buffer.alloc(8, 1), Buffer.alloc(16, 2)];
  const derived = {
    scrypt: scryptSync(PASSPHRASE, salt, 32, { N: 4, r: 1, p: 1 }),
    pbkdf2: pbkdf2Sync(PASSPHRASE, salt, 2, 32, 'sha256'),
  };
  const keystores = Object.entries(derived).map(([kdf, key]) => {
    const ciphertext = createCipheriv('aes-128-ctr', key.subarray(0, 16), iv).update(privKey.exportBytes());
    const mac = hex(keccak_256(Buffer.concat([key.subarray(16), ciphertext])));
    const kdfparams = { n: 4, r: 1, p: 1, c: 2, prf: 'hmac-sha256', salt: hex(salt) };
    const crypto = {
      cipher: 'aes-128-ctr',
      cipherparams: { iv: hex(iv) },
      ciphertext: hex(ciphertext),
      kdf,
      kdfparams,
      mac,
    };
    return { version: 3, address: hex(keccak_256(pubKey.toBytes('raw'))).slice(24), crypto };
  });

  const cipher = createCipheriv('aes-256-cbc', derived.scrypt, iv);
  const underScrypt = Buffer.concat([
    bytesOf(`3081e3304e06092a864886f70d01050d3041302006092b06010401da47040b30130408${hex(salt)}020104020101020101`),
    bytesOf(`301d060960864801650304012a0410${hex(iv)}048190`),
    cipher.update(encodePrivKey(secp, privKey, 'pkcs8-der')),
    cipher.final(),
  ]);
  const key = createPrivateKey(encodePrivKey(secp, privKey, 'pkcs8-pem'));
  const lock = { cipher: 'aes-128-cbc', passphrase: PASSPHRASE };
  return [
    ...keystores,
    underScrypt,
    key.export({ type: 'pkcs8', format: 'der', ...lock }),
    key.export({ type: 'sec1', format: 'pem', ...lock }),
  ];
}
