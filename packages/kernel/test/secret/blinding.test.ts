import { secretModule } from '#kernel-modules';
import { describe, expect, it } from 'vitest';
import { ADDON } from '../../scripts/toolchain.mjs';
import type { AddonWithSecrets } from '../../src/secret/addon-host.js';
import { CallLayout, Operation, Status } from '../../src/secret/host.js';
import type { SecretExports } from '../../src/secret/wasm-host.js';
import { NO_COMPILER, notRun, openAddon } from '../support/builds.js';
import { Random, range } from '../support/numbers.js';
import { inputsOf, join, randomCall } from './model.js';

declare const WebAssembly: { Instance: new (module: object, imports: object) => { exports: SecretExports } };

const random = new Random('blinding');
const BLINDING_SIZE = 128;
const isInScale = (bit: number) => bit >= 256 && bit < 512;

/** A shipped build with a new blinding, and its memory laid open. */
interface Subject {
  call: Uint8Array;
  blinding: Uint8Array;
  run: (operation: number) => number;
}

function onWasm(): Subject {
  const wasm = new WebAssembly.Instance(secretModule(), { host: { readMessage: () => 0 } }).exports;
  const memory = new Uint8Array(wasm.memory.buffer);
  wasm.prepare();
  expect(wasm.run(Operation.randomize)).toBe(Status.done);
  return {
    call: memory.subarray(wasm.call()).subarray(0, CallLayout.size),
    blinding: memory.subarray(wasm.blinding() + BLINDING_SIZE).subarray(0, BLINDING_SIZE), // the second slot
    run: (operation) => wasm.run(operation),
  };
}

function onAddon(): Subject {
  const path = (openAddon(ADDON) as AddonWithSecrets).openSecret('wide64')!;
  const state = new Uint8Array(CallLayout.size + BLINDING_SIZE);
  expect(path.run(state, Operation.randomize)).toBe(Status.done);
  return {
    call: state.subarray(0, CallLayout.size),
    blinding: state.subarray(CallLayout.size),
    run: (operation) => path.run(state, operation, new Uint8Array(0)),
  };
}

function describeDamage(open: () => Subject) {
  it.each(['publicKey', 'ecdsaSign', 'schnorrSign', 'ecdh'] as const)('never makes %s wrong', (name) => {
    const { call, blinding, run } = open();
    call.set(join(...inputsOf(randomCall(random, Operation[name]))));
    const outcome = () => [run(Operation[name]), Buffer.from(call.subarray(CallLayout.result)).toString('hex')];
    const sound = outcome();
    expect(sound[0]).toBe(Status.done);

    for (const bit of range(8 * BLINDING_SIZE)) {
      const flip = () => (blinding[bit >> 3]! ^= 1 << (bit & 7));
      flip();
      // Any scale gives the right result, and ECDH uses nothing else.
      const harmless = isInScale(bit) || name === 'ecdh';
      expect(outcome(), `bit ${bit}`).toEqual(harmless ? sound : [Status.fault, '00'.repeat(65)]);
      flip();
    }
  });
}

describe('a flipped bit in the blinding, on wasm', () => describeDamage(onWasm));

if (NO_COMPILER) notRun("damage to the addon's blinding", NO_COMPILER);
else describe('a flipped bit in the blinding, on the addon', () => describeDamage(onAddon));
