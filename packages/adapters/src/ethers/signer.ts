import { keccak_256 } from '@noble/hashes/sha3.js';
import type { PrivKey, Secp256k1 } from '@secp-kit/core';
import { runOrThrow } from '@secp-kit/core/internal';
import {
  AbstractSigner,
  assert,
  assertArgument,
  type Authorization,
  type AuthorizationRequest,
  copyRequest,
  getAddress,
  getBigInt,
  getBytes,
  hashAuthorization,
  hashMessage,
  type Provider,
  resolveAddress,
  Signature,
  Transaction,
  type TransactionLike,
  type TransactionRequest,
  type TypedDataDomain,
  TypedDataEncoder,
  type TypedDataField,
} from 'ethers';
import { readDigest } from '../ethereum/input.js';
import { type DigestSigner, digestSigner, type RemoteKey, type Signed, toRsv } from '../ethereum/signer.js';

/** What ethers' `Wallet` is, without the members that show or export its key. */
export interface EthersSigner extends AbstractSigner {
  /** With EIP-55's checksum. */
  readonly address: string;
  /** The same key on another provider. */
  connect(provider: Provider | null): EthersSigner;
  /** As `signMessage`. With a remote key it throws `UNSUPPORTED_OPERATION`. */
  signMessageSync(message: string | Uint8Array): string;
  /** As `authorize`, but a missing nonce or chain id is 0. With a remote key it throws `UNSUPPORTED_OPERATION`. */
  authorizeSync(request: AuthorizationRequest): Authorization;
}

/**
 * A signer that does all that an ethers `Wallet` does, with the same bytes, except to show its key. It holds this very
 * key, not a copy, so destroying the key or closing the handle ends it.
 *
 * @example
 * ```ts
 * import { verifyMessage } from 'ethers';
 * import { Secp256k1 } from 'secp-kit';
 * import { ethersSigner } from 'secp-kit/ethers';
 *
 * const secp = Secp256k1.get();
 * const signer = ethersSigner(secp, secp.ecPrivKeyCreate());
 * console.log(verifyMessage('hello', await signer.signMessage('hello')) === signer.address); // → true
 * ```
 */
export function ethersSigner(secp: Secp256k1, key: PrivKey | RemoteKey, provider?: Provider | null): EthersSigner {
  return new KeySigner(
    runOrThrow(() => digestSigner(secp, key)),
    provider ?? null,
  );
}

/** Errors that a `Wallet` throws have its codes here too, since programs tell them apart by `isError`. */
class KeySigner extends AbstractSigner implements EthersSigner {
  declare readonly address: string;
  readonly #key: DigestSigner;

  constructor(key: DigestSigner, provider: Provider | null) {
    super(provider);
    this.#key = key;
    Object.defineProperty(this, 'address', { value: key.address, enumerable: true });
  }

  getAddress(): Promise<string> {
    return Promise.resolve(this.address);
  }

  connect(provider: Provider | null): EthersSigner {
    return new KeySigner(this.#key, provider);
  }

  async signTransaction(request: TransactionRequest): Promise<string> {
    const { from, ...fields } = copyRequest(request);
    const [to, sender] = await Promise.all([fields.to, from].map(async (name) => name && resolveAddress(name, this)));
    assertArgument(!sender || sender === this.address, 'transaction from address mismatch', 'tx.from', sender);
    const transaction = Transaction.from((to ? { ...fields, to } : fields) as TransactionLike);
    transaction.signature = toSignature(await this.#key.sign(keccak_256(getBytes(transaction.unsignedSerialized))));
    return transaction.serialized;
  }

  async signMessage(message: string | Uint8Array): Promise<string> {
    return toRsv(await this.#key.sign(readDigest(hashMessage(message))));
  }

  signMessageSync(message: string | Uint8Array): string {
    return toRsv(this.#signSync(hashMessage(message), 'signMessageSync'));
  }

  async signTypedData(
    domain: TypedDataDomain,
    types: Record<string, TypedDataField[]>,
    value: Record<string, unknown>,
  ): Promise<string> {
    const resolved = await TypedDataEncoder.resolveNames(domain, types, value, (name) => this.#lookUp(name));
    const hash = TypedDataEncoder.hash(resolved.domain, types, resolved.value as Record<string, unknown>);
    return toRsv(await this.#key.sign(readDigest(hash)));
  }

  override async authorize(request: AuthorizationRequest): Promise<Authorization> {
    const address = await resolveAddress(request.address, this);
    const populated = await this.populateAuthorization({ ...request, address });
    return toAuthorization(populated, await this.#key.sign(readDigest(hashAuthorization(populated))));
  }

  authorizeSync(request: AuthorizationRequest): Authorization {
    assertArgument(typeof request.address === 'string', 'invalid address for authorizeSync', 'auth.address', request);
    return toAuthorization(request, this.#signSync(hashAuthorization(request), 'authorizeSync'));
  }

  #signSync(hash: string, operation: string): Signed {
    const { signSync } = this.#key;
    assert(signSync, 'a remote key signs only asynchronously', 'UNSUPPORTED_OPERATION', { operation });
    return signSync(readDigest(hash));
  }

  async #lookUp(name: string): Promise<string> {
    const details = { operation: 'resolveName', info: { name } };
    assert(this.provider, 'cannot resolve ENS names without a provider', 'UNSUPPORTED_OPERATION', details);
    const address = await this.provider.resolveName(name);
    assert(address !== null, 'unconfigured ENS name', 'UNCONFIGURED_NAME', { value: name });
    return address;
  }
}

function toSignature({ r, s, yParity }: Signed): Signature {
  return Signature.from({ r, s, v: 27 + yParity });
}

function toAuthorization({ address, nonce, chainId }: AuthorizationRequest, signed: Signed): Authorization {
  return {
    address: getAddress(address as string),
    nonce: getBigInt(nonce ?? 0),
    chainId: getBigInt(chainId ?? 0),
    signature: toSignature(signed),
  };
}
