/** The entry point in browsers and edge runtimes. It has `pure` alone, which needs no bundler set-up. */
import { provider as pure } from '@secp-kit/backend-pure';
import { Secp256k1 } from '@secp-kit/core';

Secp256k1.register(pure);

export * from '@secp-kit/core';
