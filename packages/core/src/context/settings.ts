import { digest } from '#hashes';
import type { Verifier } from '../api/provider.js';
import { equalBytes } from '../base/bytes.js';
import { platformRandom } from '../base/platform.js';
import { attempt, refuse } from '../base/refusal.js';
import { BYTES_32, readBytes } from '../guards/bytes.js';
import { type Callback, readCallback, readChoice, readOptions } from '../guards/options.js';

/** A handle's options, checked and with their defaults. */
export interface Settings {
  readonly verifier: Verifier;
  /** May change its argument, so it is given only bytes that are not needed again. */
  readonly sha256: (message: Uint8Array) => Uint8Array;
  /** 32 fresh bytes. */
  readonly random: () => Uint8Array;
  /** The same for BIP340's auxiliary bytes, which may have been drawn ahead. Never for a key or a nonce. */
  readonly auxRandom: () => Uint8Array;
}

export function readSettings(options: unknown): Settings {
  const given = readOptions(options, ['sha256', 'randomBytes', 'verifier']);
  const sha256 = readCallback(given.sha256, 'sha256');
  const randomBytes = readCallback(given.randomBytes, 'randomBytes');
  const random = randomBytes && (() => readBytes(randomBytes(32), 'The result of randomBytes', BYTES_32));
  return {
    verifier: readChoice(given.verifier, 'verifier', ['engine', 'kernel']) ?? 'engine',
    sha256: sha256 ? testedSha256(sha256) : platformSha256,
    random: random ?? (() => requireRandom(32)),
    auxRandom: random ?? drawnAhead(),
  };
}

function platformSha256(message: Uint8Array): Uint8Array {
  return digest('sha256', message);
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

function requireRandom(length: number): Uint8Array {
  return (
    platformRandom(length) ??
    refuse('provider-unavailable', 'This runtime has no usable crypto.getRandomValues. Pass the randomBytes option.')
  );
}

/** On each side of where padding needs another block, and of where a block ends. */
const TEST_LENGTHS = [0, 1, 32, 55, 56, 63, 64, 65, 119, 120, 127, 128, 129, 1000];

function testedSha256(callback: Callback): Settings['sha256'] {
  const sha256: Settings['sha256'] = (message) => readBytes(callback(message), 'The result of sha256', BYTES_32);
  for (const length of TEST_LENGTHS) {
    const message = Uint8Array.from({ length }, (_, i) => 151 * i + length);
    const known = platformSha256(message);
    const answer = attempt(() => sha256(message));
    if (answer.ok && equalBytes(answer.value, known)) continue;
    const cause = answer.ok ? 'The digest is wrong.' : answer.error.message;
    refuse('self-test-failed', `The sha256 option failed on a message of ${length} bytes. ${cause}`);
  }
  return sha256;
}
