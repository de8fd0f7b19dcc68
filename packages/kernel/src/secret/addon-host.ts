import { promised, type Addon } from '../addon-kernel.js';
import { CallLayout, type SecretHost } from './host.js';

const BLINDING_SIZE = 128;

/** V8 keeps an array up to this size on its heap, and moves it, slowly, when C asks for its address. */
const SHORT_MESSAGE = 64;

/** One path of c/addon/secret.c. `state` is a call and then a blinding. Each function checks its arguments. */
export interface AddonSecretPath {
  readonly threads: number;
  readonly run: (state: Uint8Array, operation: number, message?: Uint8Array) => number;
  readonly ecdhMany: (state: Uint8Array, keys: Uint8Array, points: Uint8Array) => number;
  readonly ecdhManyInBackground: (state: Uint8Array, keys: Uint8Array, done: (reply?: Uint8Array) => void) => void;
}

/** The exports of the addon as it is shipped. */
export interface AddonWithSecrets extends Addon {
  openSecret(path: string): AddonSecretPath | undefined;
}

/** C wipes its own stack, so the call is all that is left to wipe here. Throws if the CPU cannot run the path. */
export function addonHost(addon: AddonWithSecrets, path: string): SecretHost {
  const native = addon.openSecret(path);
  if (!native) throw new Error(`The kernel addon has no secret layer for ${path}.`);
  const state = new Uint8Array(CallLayout.size + BLINDING_SIZE);
  const call = state.subarray(0, CallLayout.size);
  const short = new Uint8Array(SHORT_MESSAGE);
  return {
    call,
    run(operation, message) {
      if (!message || message.length > SHORT_MESSAGE) return native.run(state, operation, message);
      short.set(message);
      const status = native.run(state, operation, short.subarray(0, message.length));
      short.fill(0);
      return status;
    },
    ecdhMany: (keys, points) => native.ecdhMany(state, keys, points),
    background: {
      threads: native.threads,
      ecdhMany: (keys) => promised((done) => native.ecdhManyInBackground(state, keys, done)),
    },
    wipe: () => void call.fill(0),
  };
}
