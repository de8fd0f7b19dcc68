// The work that every runtime is given. It imports nothing, so that each app can load secp-kit in its own way.

/** @typedef {import('secp-kit').Secp256k1} Handle */
/** @typedef {Awaited<ReturnType<typeof survey>>} Survey */

/** A number stands for 32 bytes of that value. */
export const INPUTS = { secret: 1, digest: 2, otherDigest: 3, auxRand: 4, text: 'grüße' };

/** The items of the batch that are forged. */
export const BAD_ITEMS = [5, 22];

/** @type {(value: number) => Uint8Array} */
export const filled = (value) => new Uint8Array(32).fill(value);

/** @type {(bytes: Uint8Array) => string} */
export const hex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/**
 * Signs, verifies, batches and recovers, and gives the answers as plain data.
 *
 * @param {Handle} secp
 * @param {typeof filled} bytesOf Makes the arguments.
 */
export async function exercise(secp, bytesOf) {
  const [digest, otherDigest] = [bytesOf(INPUTS.digest), bytesOf(INPUTS.otherDigest)];
  const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(bytesOf(INPUTS.secret)).unwrap());
  const { signature: ecdsa, recoveryId } = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
  const schnorr = secp.schnorrSigSign32(digest, keys, { auxRand: bytesOf(INPUTS.auxRand) }).unwrap();

  /** @type {(message: Uint8Array) => (true | string)[]} */
  const verify = (message) =>
    [secp.ecdsaVerify(ecdsa, message, keys.pubKey), secp.schnorrSigVerify(schnorr, message, keys.xOnlyPubKey)].map(
      (result) => result.ok || result.error.code,
    );

  const fullBatch = () => {
    const batch = secp.createBatch();
    for (let index = 0; index < 24; index++) {
      const message = BAD_ITEMS.includes(index) ? otherDigest : digest;
      if (index < 20) batch.addSchnorr(schnorr, message, keys.xOnlyPubKey);
      else batch.addEcdsa(ecdsa, message, keys.pubKey);
    }
    return batch;
  };
  const [batch, batchAsync] = [fullBatch().verify(), await fullBatch().verifyAsync()];
  const fresh = secp.ecKeyPairCreate();

  return {
    pubKey: keys.pubKey.toHex(),
    ecdsa: ecdsa.toHex(),
    ecdsaOfText: secp.ecdsaSignMessage(INPUTS.text, keys.privKey).unwrap().toHex(),
    schnorr: schnorr.toHex(),
    ecdh: hex(secp.ecdh(keys.pubKey, keys.privKey).unwrap().exportBytes()),
    verified: verify(digest),
    forged: verify(otherDigest),
    freshKeyVerifies: secp.schnorrSigVerify(secp.schnorrSigSign(digest, fresh).unwrap(), digest, fresh.pubKey).ok,
    batch: batch.ok || batch.error.indexes,
    batchAsync: batchAsync.ok || batchAsync.error.indexes,
    recovered: secp
      .ecdsaRecoverMany([{ signature: ecdsa, recoveryId, digest }])[0]
      ?.unwrap()
      .toHex(),
  };
}

/**
 * What `get()` chooses, and how each registered provider fares.
 *
 * @param {typeof import('secp-kit').Secp256k1} Secp256k1
 * @param {typeof filled} [bytesOf]
 * @param {import('secp-kit').Secp256k1Options} [options]
 */
export async function survey(Secp256k1, bytesOf = filled, options) {
  /** @type {Record<string, object>} */
  const providers = {};
  for (const { id } of Secp256k1.all()) {
    const opened = Secp256k1.getById(id, options);
    providers[id] = opened.ok
      ? { description: opened.value.describe(), answers: await exercise(opened.value, bytesOf) }
      : { code: opened.error.code };
  }
  return { chosen: Secp256k1.get().describe(), providers };
}

/**
 * Prints a report as JSON, with no top-level await, which a CommonJS bundle cannot hold.
 *
 * @param {Promise<unknown>} report
 */
export function print(report) {
  void report.then((value) => console.log(JSON.stringify(value)));
}
