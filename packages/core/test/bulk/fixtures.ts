import { createHash } from 'node:crypto';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { type Batch, type Provider, type Result, Secp256k1 } from '@secp-kit/core';
import { defineProvider, type Engine } from '@secp-kit/core/engine';
import { vi } from 'vitest';

export const secp = wasm.get();

/** A third party's provider: the engine of `base` without its kernel, and with these changes. */
export function thirdParty(changes: Partial<Engine> = {}, base = wasm): Provider {
  const load = () => ({ ...base.load(), loadKernel: undefined, ...changes }) as Engine;
  return defineProvider({ id: 'third-party', priority: 0, load });
}

function onKernel(path: string): [string, Secp256k1][] {
  vi.stubEnv('SECP_KIT_KERNEL', path);
  const handle = native.get();
  vi.unstubAllEnvs();
  if (handle.describe().kernel === path) return [[`native on ${path}`, handle]];
  console.warn(`Not run on ${path}: ${handle.describe().skippedKernels[0]?.reason ?? ''}`);
  return [];
}

export const withKernel: [string, Secp256k1][] = [...onKernel('ifma'), ...onKernel('wide64'), ['wasm', secp]];
export const everyPath: [string, Secp256k1][] = [...withKernel, ['pure', pure.get()], ['a loop', thirdParty().get()]];

export const hash = (text: string) => new Uint8Array(createHash('sha256').update(text).digest());
export const bytesOf = (value: bigint) => new Uint8Array(Buffer.from(value.toString(16).padStart(64, '0'), 'hex'));
export const numberOf = (bytes: Uint8Array) => BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
export const keysFor = (seed: number) => secp.ecKeyPairCreate(secp.ecPrivKeyParse(hash(`key ${seed}`)).unwrap());
export const codeOf = (result: Result<unknown>) => (result.ok ? 'ok' : result.error.code);
export const badIn = (result: Result<true>) => (result.ok ? [] : (result.error.indexes ?? result.error.code));

/** An item, with the answer of its single call. */
export interface Item {
  addTo(batch: Batch): unknown;
  valid: boolean;
}

export function schnorr(...args: Parameters<Batch['addSchnorr']>): Item {
  return { addTo: (batch) => batch.addSchnorr(...args), valid: secp.schnorrSigVerify(...args).ok };
}

export function ecdsa(...args: Parameters<Batch['addEcdsa']>): Item {
  return { addTo: (batch) => batch.addEcdsa(...args), valid: secp.ecdsaVerify(...args).ok };
}

export function tweakCheck(...args: Parameters<Batch['addTweakCheck']>): Item {
  return { addTo: (batch) => batch.addTweakCheck(...args), valid: secp.xOnlyPubKeyTweakAddCheck(...args).ok };
}

/** A Schnorr signature whose s is off by `delta`. */
export function schnorrOffBy(seed: number, delta: bigint, message = hash(`message ${seed}`)): Item {
  const keys = keysFor(seed);
  const { r, s } = secp.schnorrSigSign(message, keys, { auxRand: hash('aux') }).unwrap();
  const signature = Buffer.concat([bytesOf(r), bytesOf((s + delta + Secp256k1.N) % Secp256k1.N)]);
  return schnorr(signature, message, keys.xOnlyPubKey.toBytes());
}

/** A tweak check whose tweak is off by `delta`. */
export function tweakOffBy(seed: number, delta: bigint): Item {
  const [internal, tweak] = [keysFor(seed).xOnlyPubKey, numberOf(hash(`tweak ${seed}`))];
  const { xOnlyPubKey, parity } = secp.xOnlyPubKeyTweakAdd(internal, tweak).unwrap();
  return tweakCheck(xOnlyPubKey.toBytes(), parity, internal.toBytes(), tweak + delta);
}

export function batchOf(handle: Secp256k1, items: readonly Item[]): Batch {
  const batch = handle.createBatch();
  for (const item of items) item.addTo(batch);
  return batch;
}

export const expectedBad = (items: readonly Item[]) => items.flatMap(({ valid }, index) => (valid ? [] : [index]));
