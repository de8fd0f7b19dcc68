// Runs the conformance command on the built-in providers. A `shared/vectors` folder beside the checkout saves a download.
// `npm start` puts --set-up first, which fetches the vectors that are missing, from SECP_KIT_VECTORS_MIRROR if it is set.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { provider as kernel } from '@secp-kit/backend-kernel';
import { provider as native } from '@secp-kit/backend-native';
import { provider as pure } from '@secp-kit/backend-pure';
import { provider as hermes } from '@secp-kit/backend-pure/hermes';
import { provider as wasm } from '@secp-kit/backend-wasm';
import { runConformanceCommand, setUpVectors } from '@secp-kit/conformance/cli';
import { Secp256k1 } from '@secp-kit/core';

for (const provider of [native, wasm, pure, hermes, kernel]) Secp256k1.register(provider);

const besideCheckout = fileURLToPath(new URL('../../shared/vectors', import.meta.url));
if (!process.env.SECP_KIT_VECTORS && existsSync(besideCheckout)) process.env.SECP_KIT_VECTORS = besideCheckout;

const setsUp = process.argv[2] === '--set-up';
const argv = process.argv.slice(setsUp ? 3 : 2);
const needsNoSetUp = argv.some((argument) => /^(?:--vectors|--download|--help|-h)\b/.test(argument));
if (setsUp && !needsNoSetUp) await setUpVectors(process.env.SECP_KIT_VECTORS_MIRROR || undefined);

process.exitCode = await runConformanceCommand(argv, 'npm run conformance --');
