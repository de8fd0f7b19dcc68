// The calls of `bip324`, and its cases that need no files.
import { ellswift } from '@secp-kit/protocols/ellswift';
import { fails, single, type Call, type Case } from '../../case.js';
import { bytes32, concat, toHex } from '../../reference/bytes.js';
import { compressed, finite, multiply, P, publicPoint, squareRoot, type Point } from '../../reference/curve.js';
import * as reference from '../../reference/ellswift.js';
import { asPubKey } from '../expect.js';
import {
  edgePoints,
  MAX,
  OFF_CURVE_X,
  range,
  seededBytes,
  seededScalar,
  seededScalars,
  type Named,
} from '../samples.js';
import { privKeyOn, steps } from './calls.js';

/** Gives the compressed key. */
export function decode(encoding: Uint8Array): Call {
  return steps('ellswift decode', encoding, (secp, given) => ellswift(secp).decode(given).unwrap().toBytes());
}

export function xdh(
  input: { secret: Uint8Array; ours: Uint8Array; theirs: Uint8Array; initiator: boolean },
  output?: (x: Uint8Array) => Uint8Array,
): Call {
  return steps('ellswift xdh', input, (secp, { secret, ...exchange }) =>
    ellswift(secp).xdh({ ...exchange, privKey: privKeyOn(secp, secret), output }),
  );
}

/** (u, t) with u³ + t² + 7 = 0. As −1 is no square, there is such a t wherever u is the x of no point. */
function doubledT(): Uint8Array {
  return concat(bytes32(OFF_CURVE_X), bytes32(squareRoot(-(OFF_CURVE_X ** 3n) - 7n)));
}

function encodings(): Named<Uint8Array> {
  const edges: Named<bigint> = Object.entries({ 0: 0n, 1: 1n, 'p - 1': P - 1n, p: P, '2^256 - 1': MAX });
  return [
    ...edges.flatMap(([uName, u]) =>
      edges.map(([tName, t]) => [`u = ${uName}, t = ${tName}`, concat(bytes32(u), bytes32(t))] as const),
    ),
    ['u³ + t² + 7 = 0', doubledT()],
    ...range(12).map((i) => [`seeded ${i}`, seededBytes(`encoding ${i}`, 64)] as const),
  ];
}

/** The bytes are random, so the reference decodes them. */
function encodeCase(name: string, point: Point): Case {
  const call = steps('ellswift encode, decoded by the reference', compressed(point), (secp, key) =>
    asPubKey(reference.decode(ellswift(secp).encode(key).unwrap())),
  );
  return single(`encode ${name}`, call, asPubKey(point));
}

function createCase(name: string, secret: bigint): Case {
  const call = steps('ellswift create, decoded by the reference', secret, (secp, given) =>
    asPubKey(reference.decode(ellswift(secp).create(privKeyOn(secp, given)).unwrap())),
  );
  return single(`create ${name}`, call, asPubKey(publicPoint(secret)));
}

function xdhCases(): Case[] {
  const [secret, ours, theirs] = [seededScalar('xdh'), seededBytes('ours', 64), seededBytes('theirs', 64)];
  const input = { secret: bytes32(secret), ours, theirs, initiator: true };
  const sharedX = bytes32(finite(multiply(secret, reference.decode(theirs))).x);
  return [
    single('xdh as the initiator', xdh(input), toHex(reference.xdh(secret, ours, theirs, true))),
    single(
      'xdh as the responder',
      xdh({ ...input, initiator: false }),
      toHex(reference.xdh(secret, ours, theirs, false)),
    ),
    single(
      'xdh with an output function',
      xdh(input, (x) => x),
      toHex(sharedX),
    ),
    single('xdh with a short encoding', xdh({ ...input, theirs: theirs.slice(1) }), fails('invalid-length')),
  ];
}

export function ellswiftCases(): Case[] {
  return [
    ...encodings().map(([name, bytes]) =>
      single(`decode ${name}`, decode(bytes), toHex(compressed(reference.decode(bytes)))),
    ),
    single('decode 63 bytes', decode(new Uint8Array(63)), fails('invalid-length')),
    ...edgePoints().map(([name, point]) => encodeCase(name, point)),
    ...seededScalars('ellswift', 8).map(([name, secret]) => createCase(name, secret)),
    ...xdhCases(),
  ];
}
