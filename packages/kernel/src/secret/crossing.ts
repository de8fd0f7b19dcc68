import type { Trust } from '../trust.js';
import { CallLayout, Status, type SecretHost } from './host.js';

/** The inputs of a `secret_call`. */
export type Inputs = Partial<Record<'secret' | 'operand' | 'entropy' | 'point', Uint8Array | undefined>>;

function put(call: Uint8Array, offset: number, size: number, bytes: Uint8Array | undefined): void {
  if (bytes === undefined) return;
  if (bytes.length !== size) throw new RangeError(`The secret layer needs ${size} bytes, got ${bytes.length}.`);
  call.set(bytes, offset);
}

/**
 * Carries secrets into a host, and sees that they do not stay there.
 *
 * A `vm` timeout ends a call without running its `finally`. Such a call is wiped by a microtask, or by the next call if
 * that comes first.
 */
export class Crossing {
  readonly #host: SecretHost;
  readonly #trust: Trust;
  #open = false;
  #sweepQueued = false;

  constructor(host: SecretHost, trust: Trust) {
    this.#host = host;
    this.#trust = trust;
  }

  /** What `use` makes of the host while that holds the inputs. */
  with<T>({ secret, operand, entropy, point }: Inputs, use: () => T): T {
    if (this.#open) this.#sweep();
    this.#trust.check();
    if (!this.#sweepQueued) {
      void Promise.resolve().then(this.#sweep);
      this.#sweepQueued = true;
    }
    const { call } = this.#host;
    this.#open = true;
    try {
      put(call, CallLayout.secret, 32, secret);
      put(call, CallLayout.operand, 32, operand);
      put(call, CallLayout.entropy, 32, entropy);
      put(call, CallLayout.point, 64, point);
      return use();
    } finally {
      this.#close();
    }
  }

  /** Throws unless the status is `done`. A fault ends the trust in the code that made it. */
  require(status: number | undefined): void {
    if (status === Status.fault) this.#trust.fail('the check that a point made from a secret is on the curve');
    if (status !== Status.done) {
      throw new RangeError('The secret layer was given a number out of range, or a point off the curve.');
    }
    this.#trust.check();
  }

  #close(): void {
    this.#host.wipe();
    this.#open = false;
  }

  readonly #sweep = (): void => {
    this.#sweepQueued = false;
    if (this.#open) this.#close();
  };
}
