/** The work of the soak. Every answer is checked, and failures are a large part of the mix. */
import assert from 'node:assert/strict';
import { Secp256k1 } from 'secp-kit';

/** @typedef {import('secp-kit').Result<unknown>} Result */

/** No point has the x coordinate 0. */
const OFF_CURVE = new Uint8Array(33).fill(2, 0, 1);

/** @param {Result} result */
const codeOf = (result) => (result.ok ? 'ok' : result.error.code);

/**
 * One round of single calls, on a new handle and with new keys. Gives how many calls it made, and its signed data.
 *
 * @param {string} id
 * @param {number} round
 */
export function singleCalls(id, round) {
  const handle = Secp256k1.getById(id, { verifier: round % 2 === 0 ? 'engine' : 'kernel' }).unwrap();
  let calls = 0;
  const secp = () => (calls++, handle);

  const keys = secp().ecKeyPairCreate();
  const digest = secp().taggedSha256('soak', String(round));
  const key = keys.pubKey.toBytes();
  const recoverable = secp().ecdsaSignRecoverable(digest, keys.privKey, { extraEntropy: 'random' }).unwrap();
  const { signature, recoveryId } = recoverable;
  const schnorr = secp().schnorrSigSign32(digest, keys).unwrap();
  const tweaked = secp().xOnlyPubKeyTweakAdd(key, digest).unwrap();
  const child = secp().keyPairXOnlyTweakAdd(keys, digest).unwrap();
  const der = secp().ecdsaSignatureSerializeDer(signature);
  assert(secp().ecdsaRecover(recoverable, digest).unwrap().equals(keys.pubKey));
  assert(child.xOnlyPubKey.equals(tweaked.xOnlyPubKey));
  if (round % 16 === 0) {
    const [ours, theirs] = [secp().ecdh(child.pubKey, keys.privKey), secp().ecdh(key, child.privKey)];
    assert(ours.unwrap().equals(theirs.unwrap()));
    secp().randomizeContext();
  }
  keys.destroy();

  /** @type {[Result, string][]} */
  const outcomes = [
    [secp().ecdsaVerify(secp().ecdsaSignatureParseDer(der).unwrap(), digest, key), 'ok'],
    [secp().schnorrSigVerify(schnorr, digest, key), 'ok'],
    [secp().xOnlyPubKeyTweakAddCheck(tweaked.xOnlyPubKey, tweaked.parity, key, digest), 'ok'],
    [secp().ecdsaVerify(signature, digest, child.pubKey), 'verification-failed'],
    [secp().schnorrSigVerify(schnorr, digest, OFF_CURVE), 'invalid-public-key'],
    [secp().ecPubKeyCombine(key, secp().ecPubKeyNegate(key).unwrap()), 'point-at-infinity'],
    [secp().ecdsaSignatureParseDer(der.subarray(1)), 'invalid-encoding'],
    [secp().ecdsaSign(digest, keys.privKey), 'destroyed'],
  ];
  for (const [result, code] of outcomes) assert.equal(codeOf(result), code);
  handle.close();
  return { calls, signed: { key, digest, signature, recoveryId, schnorr, ...tweaked } };
}

/** @typedef {ReturnType<typeof singleCalls>['signed']} Signed */

const BATCH_SIZES = [1, 7, 70, 300, 1000, 9000, 30];

/**
 * One batch, and a bulk recovery. By its number it is synchronous, asynchronous or aborted, and sound or with a forgery.
 *
 * @param {Secp256k1} secp
 * @param {readonly Signed[]} pool
 * @param {number} number
 */
export async function bulkCalls(secp, pool, number) {
  const batch = secp.createBatch();
  const size = BATCH_SIZES[number % BATCH_SIZES.length] ?? 0;
  while (batch.size < size) {
    for (const { key, digest, signature, schnorr, xOnlyPubKey, parity } of pool.slice(0, size - batch.size)) {
      if (batch.size % 8 === 1) batch.addEcdsa(signature, digest, key);
      else if (batch.size % 8 === 2) batch.addTweakCheck(xOnlyPubKey, parity, key, digest);
      else batch.addSchnorr(schnorr, digest, key);
    }
  }
  const forged = number % 3 === 0;
  if (forged) batch.addSchnorr(new Uint8Array(64).fill(1), new Uint8Array(32), Secp256k1.G);

  if (number % 10 === 9) {
    const controller = new AbortController();
    const running = batch.verifyAsync({ signal: controller.signal });
    controller.abort();
    assert.equal(codeOf(await running), 'aborted');
  } else {
    const result = number % 2 === 0 ? batch.verify() : await batch.verifyAsync();
    assert.deepEqual(result.ok ? [] : result.error.indexes, forged ? [size] : []);
  }
  const keys = number % 2 === 0 ? secp.ecdsaRecoverMany(pool) : await secp.ecdsaRecoverManyAsync(pool);
  assert.deepEqual(
    keys.map((result) => result.unwrap().toBytes()),
    pool.map(({ key }) => key),
  );
}
