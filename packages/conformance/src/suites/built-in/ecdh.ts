import { call, privKey, type Case } from '../../case.js';
import { bytes32, concat, toHex } from '../../reference/bytes.js';
import { compressed, finite, G, invert, multiply, N, publicPoint, uncompressed } from '../../reference/curve.js';
import type { Point } from '../../reference/curve.js';
import { sha256 } from '../../reference/sha256.js';
import { EDGE_SECRETS, edgePoints, seededScalar, seededScalars } from '../samples.js';

function agreementCase(name: string, peer: Point, secret: bigint): Case {
  const shared = finite(multiply(secret, peer));
  const outputs = [
    [undefined, sha256(compressed(shared))],
    ['x', bytes32(shared.x)],
    ['point', uncompressed(shared)],
    [(x: Uint8Array, y: Uint8Array) => concat(y, x, 1), concat(bytes32(shared.y), bytes32(shared.x), 1)],
  ] as const;
  return {
    name,
    checks: outputs.map(([output, secretBytes]) => ({
      call: call('ecdh', output === 'x' ? uncompressed(peer) : compressed(peer), privKey(secret), { output }),
      expected: toHex(secretBytes),
    })),
  };
}

/** ECDH with each kind of output. */
export function ecdhCases(): Case[] {
  const secret = seededScalar('ecdh');
  return [
    ...[...EDGE_SECRETS, ...seededScalars('ecdh', 8)].map(([name, d]) =>
      agreementCase(`private key ${name}`, publicPoint(seededScalar(`peer ${name}`)), d),
    ),
    agreementCase('the generator as the peer', G, secret),
    ...edgePoints().flatMap(([name, point]) => [
      agreementCase(`a peer with ${name}`, point, secret),
      agreementCase(`a shared point with ${name}`, finite(multiply(invert(secret, N), point)), secret),
    ]),
  ];
}
