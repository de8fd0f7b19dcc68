import { runInNewContext } from 'node:vm';
import { secretModule } from '#kernel-modules';
import { schnorr } from '@noble/curves/secp256k1.js';
import { describe, expect, it, vi } from 'vitest';
import { Operation, type SecretHost } from '../../src/secret/host.js';
import { secretOperations, type SecretOperations } from '../../src/secret/operations.js';
import { wasmHost, type SecretExports } from '../../src/secret/wasm-host.js';
import { moduleTrust } from '../../src/trust.js';
import { Random, range, toBytes, toNumber } from '../support/numbers.js';
import { coordinates, foundIn, join, randomCall, secretsOf, type Call } from './model.js';

declare const WebAssembly: { Instance: new (module: object, imports: object) => { exports: SecretExports } };

const random = new Random('wasm wiping');
const module = secretModule();

/** A new instance, and its memory, which no caller can reach. */
function open(change = (host: SecretHost) => host) {
  const { Instance } = WebAssembly;
  let wasm!: SecretExports;
  const spy = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (...given) {
    return { exports: (wasm = new Instance(...given).exports) };
  });
  const operations = secretOperations(change(wasmHost(module)), moduleTrust());
  spy.mockRestore();
  operations.randomize(random.bytes(32));
  const memory = Buffer.from(wasm.memory.buffer);
  return { operations, memory, blindings: memory.subarray(wasm.blinding()).subarray(0, 256) };
}

const keysOf = (count: number) => Buffer.concat(range(count).flatMap(() => [Buffer.of(4), join(...coordinates(7n))]));

const USES: Record<
  string,
  (operations: SecretOperations, secret: Buffer, operand: Buffer, entropy: Buffer, point: Buffer) => unknown
> = {
  publicKey: (o, secret) => o.publicKey(secret),
  add: (o, secret, operand) => o.secretAdd(secret, operand),
  multiply: (o, secret, operand) => o.secretMultiply(secret, operand),
  negate: (o, secret) => o.secretNegate(secret),
  ecdh: (o, secret, _, __, point) => o.ecdh(point, secret),
  ecdsaSign: (o, secret, digest) => o.ecdsaSign(digest, secret, undefined),
  ecdsaSignWithEntropy: (o, secret, digest, entropy) => o.ecdsaSign(digest, secret, entropy),
  schnorrSign: (o, secret, message, entropy, point) => o.schnorrSign(message, secret, point, entropy),
  ecdhMany: (o, secret) => o.bulkEcdh.multiply(keysOf(260), secret, new Uint8Array(260 * 65)),
};

const callFor = (name: string) =>
  randomCall(random, name in Operation ? Operation[name as keyof typeof Operation] : Operation.ecdh);

const use = (name: string, operations: SecretOperations, { secret, operand, entropy, pointLog }: Call) =>
  USES[name]!(operations, toBytes(secret), toBytes(operand), toBytes(entropy), join(...coordinates(pointLog)));

describe("the secret module's memory", () => {
  it.each(Object.keys(USES))('is after %s what it was before', (name) => {
    const call = callFor(name);
    const careless = open((host) => ({ ...host, wipe: () => undefined }));
    use(name, careless.operations, call);
    const found = foundIn(careless.memory, secretsOf(call));
    expect(found, 'without the wiping').toContain(call.secret);
    const computed = found.filter((number) => ![call.secret, call.operand, call.entropy].includes(number));
    expect(computed.length > 0, 'a nonce or a result, without the wiping').toBe(name !== 'publicKey');

    const { operations, memory } = open();
    const before = Buffer.from(memory);
    use(name, operations, call);
    expect(foundIn(memory, secretsOf(call))).toEqual([]);
    expect(memory.equals(before)).toBe(true);
  });

  it('is wiped after a refusal', () => {
    const { operations, memory } = open();
    const before = Buffer.from(memory);
    expect(() => operations.ecdh(new Uint8Array(64), toBytes(random.scalar()))).toThrow('off the curve');
    expect(() => operations.secretAdd(toBytes(random.scalar()), new Uint8Array(33))).toThrow('needs 32 bytes, got 33');
    expect(memory.equals(before)).toBe(true);
  });

  it('keeps only the new blinding after a renewal, and answers as before', () => {
    const { operations, memory, blindings } = open();
    const [secret, seed] = [toBytes(random.scalar()), random.scalar()];
    const numbers = () => range(8).flatMap((index) => toNumber(blindings.subarray(32 * index, 32 * index + 32)) || []);
    const key = operations.publicKey(secret);
    for (let round = 0; round < 3; round++) {
      const old = numbers();
      operations.randomize(toBytes(seed));
      expect([old.length, numbers().length]).toEqual([4, 4]);
      expect(foundIn(memory, [seed, ...old])).toEqual([]);
      expect(operations.publicKey(secret)).toEqual(key);
    }
  });

  it('holds other values in the middle of the same call once the blinding is renewed', () => {
    const stacks: Buffer[] = [];
    let stack: Buffer = Buffer.alloc(0);
    const { operations, memory } = open((host) => ({
      ...host,
      wipe() {
        stacks.push(Buffer.from(stack));
        host.wipe();
      },
    }));
    stack = memory.subarray(0, 16384);
    const secret = toBytes(random.scalar());
    const trace = () => (operations.publicKey(secret), stacks.pop()!);
    const first = trace();
    expect(trace().equals(first)).toBe(true);
    operations.randomize(random.bytes(32));
    expect(trace().filter((byte, index) => byte !== first[index]).length).toBeGreaterThan(200);
  });

  it.each([0, 1, 16_639, 16_640, 16_641, 33_280, 1_000_000])('does not grow or keep a message of %i bytes', (size) => {
    const { operations, memory } = open();
    const before = Buffer.from(memory);
    const [message, secret, aux] = [random.bytes(size), toBytes(random.scalar()), random.bytes(32)];
    const signature = operations.schnorrSign(message, secret, operations.publicKey(secret), aux);
    expect(signature).toEqual(schnorr.sign(message, secret, aux));
    expect(memory.equals(before)).toBe(true);
  });
});

describe('a call that is cut short', () => {
  const interrupt = (work: () => unknown) =>
    expect((): unknown => runInNewContext('for (;;) work()', { work }, { timeout: 2 })).toThrow('timed out');

  /** Interrupts until that happens with a secret in the memory. */
  function strand({ operations, memory }: ReturnType<typeof open>, call: Call) {
    const [secret, keys, points] = [toBytes(call.secret), keysOf(256), new Uint8Array(256 * 65)];
    for (let tries = 0; tries < 50; tries++) {
      interrupt(() => operations.bulkEcdh.multiply(keys, secret, points));
      if (foundIn(memory, [call.secret]).length > 0) return;
    }
    throw new Error('No call was interrupted.');
  }

  it('is wiped before the event loop turns', async () => {
    const instance = open();
    const before = Buffer.from(instance.memory);
    for (let round = 0; round < 2; round++) {
      strand(instance, callFor('ecdh'));
      await Promise.resolve();
      expect(instance.memory.equals(before)).toBe(true);
    }
  });

  it('is wiped by the next call, and never uses up the stack', () => {
    const instance = open();
    const before = Buffer.from(instance.memory);
    for (let round = 0; round < 10; round++) {
      strand(instance, callFor('ecdh'));
      instance.operations.secretNegate(toBytes(1n));
      expect(instance.memory.equals(before)).toBe(true);
    }
  });

  it('leaves a whole blinding if it was renewing it', () => {
    const { operations } = open();
    const [secret, seed] = [toBytes(7n), random.bytes(32)];
    for (let round = 0; round < 30; round++) {
      interrupt(() => operations.randomize(seed));
      expect(Buffer.from(operations.publicKey(secret))).toEqual(join(...coordinates(7n)));
    }
  });

  it("is wiped at once if it ran out of the runtime's stack", () => {
    const { operations, memory } = open();
    const before = Buffer.from(memory);
    const [secret, point] = [toBytes(random.scalar()), join(...coordinates(7n))];
    const expected = operations.ecdh(point, secret);
    const dive = (): Uint8Array => {
      try {
        return dive();
      } catch {
        return operations.ecdh(point, secret);
      }
    };
    expect(dive()).toEqual(expected);
    expect(memory.equals(before)).toBe(true);
  });
});
