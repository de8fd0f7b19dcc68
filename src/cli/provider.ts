import { type Provider, Secp256k1 } from 'secp-kit';
import type { Arguments } from './arguments.js';

/** The provider `kernel`. It stays out of the registry, where its priority would make it the default. */
export async function kernel(): Promise<Provider> {
  return (await import('secp-kit/kernel')).provider;
}

/** The provider `hermes`, which is not in the registry either. It is meant for React Native, but runs here too. */
export async function hermes(): Promise<Provider> {
  return (await import('secp-kit/hermes')).provider;
}

/** The id in SECP_KIT_PROVIDER, if there is one. */
export function pinnedId(): string | undefined {
  return process.env.SECP_KIT_PROVIDER?.trim() || undefined;
}

/** The provider that `--provider` or SECP_KIT_PROVIDER names, or else the library's own choice. */
export async function chosenProvider({ values }: Pick<Arguments, 'values'>): Promise<Secp256k1> {
  const id = values.provider ?? pinnedId();
  if (id === undefined) return Secp256k1.get();
  const registered = Secp256k1.all();
  const unregistered = id === 'kernel' ? kernel : id === 'hermes' ? hermes : undefined;
  const provider = unregistered ? await unregistered() : registered.find((candidate) => candidate.id === id);
  if (provider) return provider.get();
  const source = values.provider === undefined ? 'SECP_KIT_PROVIDER' : '--provider';
  throw new Error(
    `${source} must be one of ${registered.map((known) => known.id).join(', ')}, kernel. For React Native's, name hermes.`,
  );
}
