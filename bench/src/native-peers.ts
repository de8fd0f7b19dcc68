/** The two native peers, which have no types of their own. */
import { execSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

interface Addon {
  publicKeyCreate(secret: Buffer): Uint8Array;
  ecdsaSign(digest: Buffer, secret: Buffer): { signature: Uint8Array };
  ecdsaVerify(signature: Buffer, digest: Buffer, key: Buffer): boolean;
  ecdsaRecover(signature: Buffer, recoveryId: number, digest: Buffer): Uint8Array;
  ecdh(key: Buffer, secret: Buffer): Uint8Array;
  publicKeyConvert(key: Buffer, compressed: boolean): Uint8Array;
  publicKeyTweakAdd(key: Buffer, tweak: Buffer): Uint8Array;
  publicKeyTweakMul(key: Buffer, tweak: Buffer): Uint8Array;
  publicKeyNegate(key: Buffer): Uint8Array;
  publicKeyCombine(keys: Buffer[]): Uint8Array;
  /** These three overwrite `secret`. */
  privateKeyTweakAdd(secret: Uint8Array, tweak: Buffer): Uint8Array;
  privateKeyTweakMul(secret: Uint8Array, tweak: Buffer): Uint8Array;
  privateKeyNegate(secret: Uint8Array): Uint8Array;
}

interface Signer {
  sign(digest: Buffer, secret: Buffer): Buffer;
  verify(digest: Buffer, signature: Buffer, key: Buffer): boolean;
}

interface BcryptoEcdsa extends Signer {
  publicKeyCreate(secret: Buffer): Buffer;
  recover(digest: Buffer, signature: Buffer, recoveryId: number): Buffer | null;
  derive(key: Buffer, secret: Buffer): Buffer;
}

const require = createRequire(import.meta.url);

/** Setup runs no install scripts, so bcrypto is compiled on the benchmark's first run. */
function requireBcrypto(module: string): unknown {
  try {
    return require(`bcrypto/lib/${module}`);
  } catch {
    console.error('Compiling bcrypto, which takes about a minute.');
    const cwd = dirname(require.resolve('bcrypto/package.json'));
    execSync('npm run install', { cwd, stdio: ['ignore', 2, 2] });
    return require(`bcrypto/lib/${module}`);
  }
}

export const addon = require('secp256k1/bindings') as Addon;
export const bcryptoEcdsa = requireBcrypto('secp256k1') as BcryptoEcdsa;
export const bcryptoSchnorr = requireBcrypto('schnorr') as Signer;
