/** The entry point on Node, Bun and Deno. Registering a provider loads nothing. */
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { Secp256k1 } from '@secp-kit/core';

for (const provider of [native, wasm, pure]) Secp256k1.register(provider);

export * from '@secp-kit/core';
