/** Arguments that are right, or nearly: in another form, or with a bit, a number or the length changed. */
import fc from 'fast-check';
import { EcdsaSignature, PubKey, Secp256k1 } from 'secp-kit';
import type { Slot } from './methods.js';
import { bytesOf, edges, hex, type Scene } from './scene.js';

export function wireFormsOf(value: unknown): Uint8Array[] {
  if (value instanceof Uint8Array) return [value];
  if (typeof value === 'bigint') return [bytesOf(value)];
  if (value instanceof PubKey) return [value.toBytes(), value.toBytes('uncompressed')];
  if (value instanceof EcdsaSignature) {
    return [value.toBytes(), Uint8Array.of(...bytesOf(value.r), ...bytesOf(Secp256k1.N - value.s))];
  }
  return value instanceof Object && 'toBytes' in value ? [(value as PubKey).toBytes()] : [];
}

/** A flipped bit, an edge in place of either number, another first or last byte, or another length. */
function damaged(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const overwritten = (at: number, patch: Uint8Array) => bytes.map((byte, i) => patch[i - at] ?? byte);
  const starts = fc.constantFrom(bytes.length % 32, bytes.length - 32, 0);
  return fc.oneof(
    fc.nat(8 * bytes.length).map((bit) => bytes.map((byte, i) => (i === bit >> 3 ? byte ^ (1 << (bit % 8)) : byte))),
    { weight: 3, arbitrary: fc.tuple(starts, edges).map(([at, edge]) => overwritten(at, bytesOf(edge))) },
    fc.tuple(fc.constantFrom(0, bytes.length - 1), fc.nat(7)).map(([at, byte]) => overwritten(at, Uint8Array.of(byte))),
    fc.constantFrom(bytes.slice(1), Uint8Array.of(...bytes, 0)),
  );
}

function variantsOf({ right, takes, others = [], members }: Slot, scene: Scene): fc.Arbitrary<unknown> {
  if (members) {
    const entries = Object.entries(members).map(([name, member]) => [name, variantsOf(member, scene)] as const);
    return fc.record(Object.fromEntries(entries));
  }
  const value = right(scene);
  const wires = wireFormsOf(value);
  const forms = [value, ...wires, ...others];
  if (takes.includes('nothing')) forms.push(undefined);
  if (takes.includes('bigint')) forms.push(BigInt(`0x${hex(value as Uint8Array)}`));
  if (takes.includes('PubKey') && value === scene.xOnlyPubKey) forms.push(scene.pubKey, ...wireFormsOf(scene.pubKey));
  const sound = fc.nat(forms.length - 1).map((index) => forms[index]);
  if (wires.length === 0) return sound;
  return fc.oneof({ weight: 3, arbitrary: sound }, fc.constantFrom(...wires).chain(damaged));
}

export function argumentsFor(slots: readonly Slot[], scene: Scene): fc.Arbitrary<unknown[]> {
  return fc.tuple(...slots.map((slot) => variantsOf(slot, scene)));
}
