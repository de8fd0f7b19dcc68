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
  /** The field's prime. */
  P,
  /** The group's order. */
  N,
  /** The generator. */
  G: new PubKey(CHECKED, G_POINT),
  CURVE,

  /**
   * A handle on the provider with the highest priority that loads and passes its self-test, or on the one that
   * `SECP_KIT_PROVIDER` names. Throws if there is none.
   */
  get(options?: Secp256k1Options): Secp256k1 {
    return runOrThrow(() => openBest(options));
  },

  /** A handle on this provider and no other. */
  getById(id: ProviderId | (string & {}), options?: Secp256k1Options): Result<Secp256k1> {
    return attempt(() => openById(id, options));
  },

  /** The registered providers, highest priority first. None is loaded. */
  all(): Provider[] {
    return allProviders();
  },

  /** Those of `all()` that pass `filter`. */
  findAll(filter: (provider: Provider) => boolean): Provider[] {
    if (typeof filter !== 'function') runOrThrow(() => refuseType('filter', 'a function', filter));
    return allProviders().filter((provider) => filter(provider));
  },

  /** Adds a provider without loading it. Adding one again does nothing; another with its id is refused. */
  register(provider: Provider): void {
    runOrThrow(() => register(provider));
  },
});
