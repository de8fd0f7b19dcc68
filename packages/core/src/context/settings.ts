import type { Verifier } from '../api/provider.js';
import { type Bytes, equalBytes } from '../base/bytes.js';
import { platformRandom } from '../base/platform.js';
import { attempt, refuse, resultOf } from '../base/refusal.js';
import { platformSha256, type Sha256 } from '../base/tagged-hash.js';
import { BYTES_32, exactly, readBytes } from '../guards/bytes.js';
import { type Callback, readCallback, readChoice, readFlag, readOptions } from '../guards/options.js';
import { type ForcedKernel, readForcedKernel } from './forced-kernel.js';

/** A handle's options, checked and with their defaults. */
export interface Settings {
  readonly verifier: Verifier;
  readonly verifySignatures: boolean;
  readonly forced: ForcedKernel;
  /** May change its argument, so it is given only bytes that are not needed again. */
  readonly sha256: Sha256;
  /** Fresh bytes: 32 by default. */
  readonly random: (length?: number) => Bytes;
  /** The same for BIP340's auxiliary bytes, which may have been drawn ahead. Never for a key or a nonce. */
  readonly auxRandom: () => Uint8Array;
}

export function readSettings(options: unknown): Settings {
  const given = readOptions(options, ['sha256', 'randomBytes', 'verifier', 'verifySignatures', 'kernel', 'vector']);
  const sha256 = readCallback(given.sha256, 'sha256');
  const randomBytes = readCallback(given.randomBytes, 'randomBytes');
  const random =
    randomBytes && ((length = 32) => readBytes(randomBytes(length), resultOf('randomBytes'), exactly(length)));
  return {
    verifier: readChoice(given.verifier, 'verifier', ['engine', 'kernel']) ?? 'engine',
    verifySignatures: readFlag(given.verifySignatures, 'verifySignatures'),
    forced: readForcedKernel(given),
    sha256: sha256 ? testedSha256(sha256) : platformSha256,
    random: random ?? requireRandom,
    auxRandom: random ?? drawnAhead(),
  };
}

/**
 * A draw costs half as much as a signature on `kernel`, whatever its length. A copied process would repeat these bytes,
 * which BIP340 is safe against.
 */
function drawnAhead(): () => Uint8Array {
  let pool: Uint8Array | undefined;
  let at = 0;
  return () => {
    if (!pool || at === pool.length) [pool, at] = [requireRandom(1024), 0];
    const bytes = pool.slice(at, at + 32);
    pool.fill(0, at, (at += 32));
    return bytes;
  };
}

function requireRandom(length = 32): Bytes {
  return (
    platformRandom(length) ??
    refuse('provider-unavailable', 'This runtime has no usable crypto.getRandomValues. Pass the randomBytes option.')
  );
}

/** On each side of where padding needs another block, and of where a block ends. */
const TEST_LENGTHS = [0, 1, 32, 55, 56, 63, 64, 65, 119, 120, 127, 128, 129, 1000];

function testedSha256(callback: Callback): Sha256 {
  const sha256: Sha256 = (message) => readBytes(callback(message), resultOf('sha256'), BYTES_32);
  for (const length of TEST_LENGTHS) {
    const message = Uint8Array.from({ length }, (_, i) => 151 * i + length);
    const known = platformSha256(message);
    const answer = attempt(() => sha256(message));
    if (answer.ok && equalBytes(answer.value, known)) continue;
    const cause = answer.ok ? 'The digest is wrong.' : answer.error.message;
    refuse('self-test-failed', `The sha256 option failed on a message of ${length} bytes. ${cause}`, 'sha256');
  }
  return sha256;
}
