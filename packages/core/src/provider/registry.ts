import type { Provider, Secp256k1Options, SkippedProvider } from '../api/provider.js';
import type { Secp256k1 } from '../api/secp256k1.js';
import { environmentVariable } from '../base/platform.js';
import { attempt, refuse, refuseArgument } from '../base/refusal.js';
import { readSettings } from '../context/settings.js';
import { describeType, describeValue, isRecord, refuseType } from '../guards/describe.js';
import { readIdentity } from './define.js';
import { recordSkipped } from './handle.js';

/** The providers that give secrets to our own arithmetic, and so are registered only by the user. */
const OPT_IN = ['kernel', 'hermes'];

const providers = new Map<string, Provider>();

export function register(provider: Provider): void {
  const { id } = readIdentity(provider, 'provider', 'get');
  if ((providers.get(id) ?? provider) !== provider) {
    refuse('invalid-argument', `Another provider already has the id '${id}'. Give this one an id of its own.`);
  }
  providers.set(id, provider);
}

/** Highest priority first; ties in the order of registration. */
export function allProviders(): Provider[] {
  return [...providers.values()].sort((a, b) => b.priority - a.priority);
}

export function openById(id: unknown, options: Secp256k1Options | undefined, name = 'id'): Secp256k1 {
  if (typeof id !== 'string') return refuseType(name, 'a string', id);
  const provider = providers.get(id);
  if (provider) return open(provider, options);
  const advice = OPT_IN.includes(id)
    ? ` To use it, import { provider } from 'secp-kit/${id}', and call Secp256k1.register(provider) or provider.get().`
    : '';
  return refuseArgument(
    'provider-unknown',
    name,
    `names no provider: got ${describeValue(id)}. ${knownProviders()}${advice}`,
  );
}

export function openBest(options: Secp256k1Options | undefined): Secp256k1 {
  const pinned = environmentVariable('SECP_KIT_PROVIDER');
  if (pinned !== undefined) return openById(pinned, options, 'SECP_KIT_PROVIDER');
  readSettings(options); // A bad option is the caller's fault, and no reason to try the next provider.
  const skipped: SkippedProvider[] = [];
  for (const provider of allProviders()) {
    const opened = attempt(() => open(provider, options));
    if (opened.ok) return recordSkipped(opened.value, skipped);
    skipped.push(Object.freeze({ id: provider.id, code: opened.error.code, reason: opened.error.message }));
  }
  const reasons = skipped.map(({ reason }) => reason).join(' ');
  return refuse('provider-unavailable', `No provider loads here. ${reasons || knownProviders()}`);
}

/** A provider need not come from `defineProvider`, so its `get` may give anything. */
function open(provider: Provider, options: Secp256k1Options | undefined): Secp256k1 {
  const handle = provider.get(options);
  if (isRecord(handle) && typeof handle.describe === 'function') return handle;
  return refuse('provider-unavailable', `Provider '${provider.id}' gave ${describeType(handle)}, no Secp256k1 handle.`);
}

function knownProviders(): string {
  const ids = allProviders().map(({ id }) => id);
  return ids.length > 0 ? `Known providers: ${ids.join(', ')}.` : 'None is registered: call Secp256k1.register.';
}
