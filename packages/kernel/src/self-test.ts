import { RecordKind, RecordLayout, VERDICT_VALID } from '@secp-kit/core/engine';
import { POINT_SIZE, SEED_SIZE, type CountingKernel } from './calls.js';

// Known answers from @noble/curves, for the private key 0707…07 and the message 5a5a…5a.
const KEY_X = '989c0b76cb563971fdc9bef31ec06c3560f3249d6ee9e5d83c57625596e05f6f';
const KEY_Y = '631f4d05b3ae518776ee08755a7703e64b2ebc32547504de0b55a142d4ecdf80';
const SCHNORR_R = 'be443fe5071b81e72e8525efbae012f32accbaabea47ceb925f565bf080898eb';
const SCHNORR_S = '9b129c604ffc6465a0096a99e6d2fd2424168004fe9a764343edc55d5e6c1010';
const CHALLENGE = '10b7f803a05044cd862d2ddb30a7fbc749aa5bac10fdf75bd31680de9fc32255';
const ECDSA_R = '7046cf575f2cc04c18dc984c02cc0c1a7eacb4512f710a55142ed30425e3b14c';
const ECDSA_S = '22f827d3f9cccd957be6da420a014b03f5554e9e53872d89158e2a64e242f85a';
const X_TWEAKED_BY_MESSAGE = 'e5a018b3a2e155316109d9cdc5eab739759c0e07e0c00bf9fccb8237fe4d7f02';
const PREFIX_AT_OFFSET_21 = '2cb85acd03b8a5ba';

function fromHex(...parts: string[]): Uint8Array {
  const hex = parts.join('');
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

function record(kind: number, detail: number, ...fields: string[]): Uint8Array {
  const bytes = new Uint8Array(RecordLayout.size);
  bytes[RecordLayout.kind] = kind;
  bytes[RecordLayout.detail] = detail;
  bytes.set(fromHex(...fields), RecordLayout.a);
  return bytes;
}

function pack(records: readonly Uint8Array[]): Uint8Array {
  const packed = new Uint8Array(records.length * RecordLayout.size);
  records.forEach((bytes, index) => packed.set(bytes, index * RecordLayout.size));
  return packed;
}

/** A well-formed copy with another s, or another tweak. */
const damaged = (valid: Uint8Array): Uint8Array => valid.slice().fill(0, RecordLayout.b, RecordLayout.b + 1);

/** Throws unless `kernel` gives the known answers, for valid and invalid records of every kind. */
export function selfTest(kernel: CountingKernel): void {
  const expect = (subject: string, passed: boolean): void => {
    if (!passed) throw new Error(`It failed its self-test of ${subject}. Reinstall; if it fails again, report it.`);
  };
  const message = '5a'.repeat(32);
  const point = fromHex('04', KEY_X, KEY_Y);
  const seed = new Uint8Array(SEED_SIZE).fill(1);

  const combinable = [
    record(RecordKind.schnorr, 0, SCHNORR_R, SCHNORR_S, message, '02', KEY_X),
    record(RecordKind.schnorrChallenged, 0, SCHNORR_R, SCHNORR_S, CHALLENGE, '04', KEY_X, KEY_Y),
    record(RecordKind.tweakCheck, 0, X_TWEAKED_BY_MESSAGE, message, message, '02', KEY_X),
  ];
  const ecdsa = record(RecordKind.ecdsa, 0, ECDSA_R, ECDSA_S, message, '02', KEY_X);
  // Enough of them for a combined equation, which eight lanes start on later.
  const batch = Array.from({ length: kernel.path === 'ifma' ? 16 : 2 }, () => combinable).flat();
  expect('a valid batch', kernel.verify(pack(batch), seed, new Uint8Array(batch.length)) === batch.length);

  const valid = [...batch.slice(combinable.length), ecdsa];
  const invalid = [...[...combinable, ecdsa].map(damaged), record(RecordKind.refused, 0)];
  const verdicts = new Uint8Array(valid.length + invalid.length);
  kernel.verify(pack([...valid, ...invalid]), seed, verdicts);
  expect(
    'a damaged batch',
    verdicts.every((verdict, index) => (verdict === VERDICT_VALID) === index < valid.length),
  );

  const points = new Uint8Array(2 * POINT_SIZE).fill(4);
  // Recovery id 3 stands for x = r + n, which is past p.
  kernel.recover(pack([1, 3].map((id) => record(RecordKind.recovery, id, ECDSA_R, ECDSA_S, message))), points);
  expect('recovery', point.every((byte, index) => byte === points[index]) && points[POINT_SIZE] === 0);

  const query = { point, prefix: fromHex(PREFIX_AT_OFFSET_21), bits: 64, start: 5, count: 32 };
  expect('the prefix walk', kernel.findPrefix(query) === 21);
}
