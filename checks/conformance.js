// Runs the conformance command on the built-in providers. A `shared/vectors` folder beside the checkout saves a download.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { runConformanceCommand } from '@secp-kit/conformance/cli';
import { Secp256k1 } from '@secp-kit/core';

for (const provider of [native, wasm, pure]) Secp256k1.register(provider);

const besideCheckout = fileURLToPath(new URL('../../shared/vectors', import.meta.url));
if (!process.env.SECP_KIT_VECTORS && existsSync(besideCheckout)) process.env.SECP_KIT_VECTORS = besideCheckout;

process.exitCode = await runConformanceCommand(process.argv.slice(2), 'npm run conformance --');
