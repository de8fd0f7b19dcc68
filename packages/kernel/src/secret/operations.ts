import type { BulkEcdh, Engine, RecoveryId } from '@secp-kit/core/engine';
import type { Trust } from '../trust.js';
import { Crossing, type Inputs } from './crossing.js';
import { CallLayout, Operation, Status, type SecretHost } from './host.js';

type SecretMethod =
  | 'publicKey'
  | 'secretAdd'
  | 'secretMultiply'
  | 'secretNegate'
  | 'ecdh'
  | 'ecdsaSign'
  | 'schnorrSign'
  | 'randomize'
  | 'bulkEcdh';

/** All of an engine that meets a secret. */
export type SecretOperations = Required<Pick<Engine, SecretMethod>>;

/** The operations of a host, which must be given a `randomize` before anything else. */
export function secretOperations(host: SecretHost, trust: Trust): SecretOperations {
  const crossing = new Crossing(host, trust);
  const result = (size: number): Uint8Array => host.call.slice(CallLayout.result, CallLayout.result + size);
  const run = (operation: number, inputs: Inputs, size: number, message?: Uint8Array): Uint8Array =>
    crossing.with(inputs, () => {
      crossing.require(host.run(operation, message));
      return result(size);
    });

  return {
    randomize: (entropy) => void run(Operation.randomize, { entropy }, 0),
    publicKey: (secret) => run(Operation.publicKey, { secret }, 64),
    secretAdd: (secret, operand) =>
      crossing.with({ secret, operand }, () => {
        const status = host.run(Operation.add, undefined);
        if (status === Status.zero) return undefined;
        crossing.require(status);
        return result(32);
      }),
    secretMultiply: (secret, operand) => run(Operation.multiply, { secret, operand }, 32),
    secretNegate: (secret) => run(Operation.negate, { secret }, 32),
    ecdh: (point, secret) => run(Operation.ecdh, { secret, point }, 64),
    ecdsaSign: (operand, secret, entropy) =>
      crossing.with({ secret, operand, entropy }, () => {
        crossing.require(host.run(entropy ? Operation.ecdsaSignWithEntropy : Operation.ecdsaSign, undefined));
        return { signature: result(64), recoveryId: host.call[CallLayout.result + 64] as RecoveryId };
      }),
    schnorrSign: (message, secret, point, entropy) =>
      run(Operation.schnorrSign, { secret, entropy, point }, 64, message),
    bulkEcdh: bulkEcdh(host, crossing),
  };
}

function bulkEcdh(host: SecretHost, crossing: Crossing): BulkEcdh {
  function accept(points: Uint8Array, status: number | undefined): Uint8Array {
    try {
      crossing.require(status);
      return points;
    } catch (error) {
      points.fill(0);
      throw error;
    }
  }
  const multiply: BulkEcdh['multiply'] = (keys, secret, points) =>
    void crossing.with({ secret }, () => accept(points, host.ecdhMany(keys, points)));
  const { background } = host;
  if (!background) return { multiply };
  return {
    multiply,
    background: {
      threads: background.threads,
      async multiply(keys, secret) {
        const reply = await crossing.with({ secret }, () => background.ecdhMany(keys));
        return accept(reply.subarray(0, -1), reply[reply.length - 1]);
      },
    },
  };
}
