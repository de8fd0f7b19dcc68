import type { Provider, ProviderId, Secp256k1Options } from '../api/provider.js';
import type { Secp256k1 as Handle } from '../api/secp256k1.js';
import { CHECKED } from '../base/opaque.js';
import { attempt, runOrThrow } from '../base/refusal.js';
import type { Result } from '../base/result.js';
import { CURVE, G_POINT, N, P } from '../curve/constants.js';
import { refuseType } from '../guards/describe.js';
import { PubKey } from '../values/public-keys.js';
import { allProviders, openBest, openById, register } from './registry.js';

/** A handle on one provider. */
export type Secp256k1 = Handle;

/** The registry of providers, and the curve's constants. */
export const Secp256k1 = Object.freeze({
  /** The prime p of the curve's field. */
  P,
  /** The order n of the curve's group. */
  N,
  /** The generator point. */
  G: new PubKey(CHECKED, G_POINT),
  /** The curve's parameters, as BigInts. */
  CURVE,

  /**
   * A handle on the best provider that loads here and passes its self-test: `native`, then `wasm`, then `pure`, unless
   * you have registered another. If `SECP_KIT_PROVIDER` is set, only that provider is tried. Throws
   * `provider-unavailable` if none loads.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * const secp = Secp256k1.get();
   * const { privKey, pubKey } = secp.ecKeyPairCreate();
   * console.log(secp.ecPubKeyCreate(privKey).equals(pubKey)); // → true
   * ```
   */
  get(options?: Secp256k1Options): Secp256k1 {
    return runOrThrow(() => openBest(options));
  },

  /**
   * A handle on the provider with this id, or the reason why it cannot run. It never falls back to another.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   *
   * console.log(Secp256k1.getById('pure').unwrap().id); // → pure
   * ```
   */
  getById(id: ProviderId | (string & {}), options?: Secp256k1Options): Result<Secp256k1> {
    return attempt(() => openById(id, options));
  },

  /** The registered providers, highest priority first. This loads none of them. */
  all(): Provider[] {
    return allProviders();
  },

  /** The registered providers that pass `filter`, highest priority first. */
  findAll(filter: (provider: Provider) => boolean): Provider[] {
    if (typeof filter !== 'function') runOrThrow(() => refuseType('filter', 'a function', filter));
    return allProviders().filter((provider) => filter(provider));
  },

  /**
   * Adds a provider, without loading it. Adding the same one again does nothing. Throws if another provider has its id.
   *
   * @example
   * ```ts
   * import { Secp256k1 } from 'secp-kit';
   * import { provider as kernel } from 'secp-kit/kernel';
   *
   * Secp256k1.register(kernel);
   * console.log(Secp256k1.get().id); // → kernel
   * ```
   */
  register(provider: Provider): void {
    runOrThrow(() => register(provider));
  },
});
