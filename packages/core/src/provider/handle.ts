import type { Description, SkippedProvider } from '../api/provider.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { attempt, attemptAsync, runOrThrow } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { createBatch } from '../bulk/batch.js';
import type { BulkContext } from '../bulk/bulk-context.js';
import { ecdhMany, ecdhManyAsync } from '../bulk/ecdh-many.js';
import { findKeyWithPrefix } from '../bulk/prefix-search.js';
import { ecdsaRecoverMany, ecdsaRecoverManyAsync } from '../bulk/recover-many.js';
import { ecPubKeyTweakAddMany, ecPubKeyTweakAddManyAsync } from '../bulk/tweak-many.js';
import { verifyAsync } from '../bulk/verify-async.js';
import { verifyEach, verifyEachAsync, verifyMany, verifyManyAsync } from '../bulk/verify-many.js';
import { ecdh } from '../operations/ecdh.js';
import * as ecdsa from '../operations/ecdsa.js';
import { isValid } from '../operations/is-valid.js';
import * as privateKeys from '../operations/private-keys.js';
import * as publicKeys from '../operations/public-keys.js';
import { randomBytes, randomizeContext } from '../operations/random.js';
import * as recovery from '../operations/recovery.js';
import * as schnorr from '../operations/schnorr.js';
import * as encoding from '../operations/signature-encoding.js';
import * as taproot from '../operations/taproot.js';

type Operation<Args extends unknown[], T> = (context: BulkContext, ...args: Args) => T;

const skippedBefore = new WeakMap<Secp256k1, readonly SkippedProvider[]>();

/** Makes `describe()` tell which providers were passed over for this handle. */
export function recordSkipped(handle: Secp256k1, skipped: readonly SkippedProvider[]): Secp256k1 {
  skippedBefore.set(handle, skipped);
  return handle;
}

/** The object that users hold. It only delegates, and its methods need no `this`. */
export function createHandle(id: string, context: BulkContext): Secp256k1 {
  function run<Args extends unknown[], T>(operation: Operation<Args, T>, args: Args): T {
    context.requireOpen();
    return operation(context, ...args);
  }
  function result<Args extends unknown[], T>(operation: Operation<Args, T>): (...args: Args) => Result<T> {
    return (...args) => attempt(() => run(operation, args));
  }
  function throwing<Args extends unknown[], T>(operation: Operation<Args, T>): (...args: Args) => T {
    return (...args) => runOrThrow(() => run(operation, args));
  }
  function resultLater<Args extends unknown[], T>(
    operation: Operation<Args, Promise<T>>,
  ): (...args: Args) => Promise<Result<T>> {
    return (...args) => attemptAsync(() => run(operation, args));
  }
  function rejecting<Args extends unknown[], T>(operation: Operation<Args, Promise<T>>): (...args: Args) => Promise<T> {
    return async (...args) => (await resultLater(operation)(...args)).unwrap();
  }
  const close = (): void => context.close();

  const handle: Secp256k1 = {
    id,
    describe: throwing(() => describe(id, context, skippedBefore.get(handle) ?? [])),
    get isClosed() {
      return context.isClosed;
    },
    close,
    [Symbol.dispose]: close,
    randomizeContext: throwing(randomizeContext),
    randomBytes: throwing(randomBytes),

    ecPrivKeyCreate: throwing(privateKeys.ecPrivKeyCreate),
    ecPrivKeyParse: result(privateKeys.ecPrivKeyParse),
    ecPrivKeyFromEntropy: result(privateKeys.ecPrivKeyFromEntropy),
    ecPrivKeyTweakAdd: result(privateKeys.ecPrivKeyTweakAdd),
    ecPrivKeyTweakMul: result(privateKeys.ecPrivKeyTweakMul),
    ecPrivKeyNegate: result(privateKeys.ecPrivKeyNegate),
    ecKeyPairCreate: throwing(privateKeys.ecKeyPairCreate),

    ecPubKeyCreate: throwing(publicKeys.ecPubKeyCreate),
    ecPubKeyParse: result(publicKeys.ecPubKeyParse),
    ecPubKeyFromCoordinates: result(publicKeys.ecPubKeyFromCoordinates),
    ecPubKeyFromXOnly: result(publicKeys.ecPubKeyFromXOnly),
    ecPubKeySerialize: throwing(publicKeys.ecPubKeySerialize),
    ecPointUncompress: result(publicKeys.ecPointUncompress),
    ecPubKeyTweakAdd: result(publicKeys.ecPubKeyTweakAdd),
    ecPubKeyTweakMul: result(publicKeys.ecPubKeyTweakMul),
    ecPubKeyNegate: result(publicKeys.ecPubKeyNegate),
    ecPubKeyCombine: result(publicKeys.ecPubKeyCombine),
    xOnlyPubKeyParse: result(publicKeys.xOnlyPubKeyParse),

    xOnlyPubKeyTweakAdd: result(taproot.xOnlyPubKeyTweakAdd),
    xOnlyPubKeyTweakAddCheck: result(taproot.xOnlyPubKeyTweakAddCheck),
    keyPairXOnlyTweakAdd: result(taproot.keyPairXOnlyTweakAdd),

    ecdsaSign: result(ecdsa.ecdsaSign),
    ecdsaSignRecoverable: result(ecdsa.ecdsaSignRecoverable),
    ecdsaSignMessage: result(ecdsa.ecdsaSignMessage),
    ecdsaVerify: result(ecdsa.ecdsaVerify),
    ecdsaVerifyMessage: result(ecdsa.ecdsaVerifyMessage),
    ecdsaRecover: result(recovery.ecdsaRecover),
    ecdsaFindRecoveryId: result(recovery.ecdsaFindRecoveryId),

    ecdsaSignatureParseCompact: result(encoding.ecdsaSignatureParseCompact),
    ecdsaSignatureParseDer: result(encoding.ecdsaSignatureParseDer),
    ecdsaRecoverableSignatureParseCompact: result(encoding.ecdsaRecoverableSignatureParseCompact),
    ecdsaSignatureSerializeCompact: throwing(encoding.ecdsaSignatureSerializeCompact),
    ecdsaSignatureSerializeDer: throwing(encoding.ecdsaSignatureSerializeDer),
    schnorrSigParse: result(encoding.schnorrSigParse),

    schnorrSigSign32: result(schnorr.schnorrSigSign32),
    schnorrSigSign: result(schnorr.schnorrSigSign),
    schnorrSigVerify: result(schnorr.schnorrSigVerify),
    taggedSha256: throwing(schnorr.taggedSha256),

    ecdh: result(ecdh),

    isValid: throwing(isValid),
    verifyMany: result(verifyMany),
    verifyManyAsync: resultLater(verifyManyAsync),
    verifyEach: throwing(verifyEach),
    verifyEachAsync: rejecting(verifyEachAsync),
    verifyAsync: (item, options) => verifyAsync(context, item, options),
    createBatch: throwing(createBatch),
    ecdsaRecoverMany: throwing(ecdsaRecoverMany),
    ecdsaRecoverManyAsync: rejecting(ecdsaRecoverManyAsync),
    ecPubKeyTweakAddMany: throwing(ecPubKeyTweakAddMany),
    ecPubKeyTweakAddManyAsync: rejecting(ecPubKeyTweakAddManyAsync),
    ecdhMany: throwing(ecdhMany),
    ecdhManyAsync: rejecting(ecdhManyAsync),
    findKeyWithPrefix: resultLater(findKeyWithPrefix),
  };
  return Object.freeze(handle);
}

function describe(id: string, context: BulkContext, skipped: readonly SkippedProvider[]): Description {
  return {
    id,
    engine: context.engine.name,
    ...context.describeKernel(),
    delegated: (context.engine.delegated ?? []).map((delegation) => ({ ...delegation })),
    caveats: [...(context.engine.caveats ?? [])],
    skipped: [...skipped],
  };
}
