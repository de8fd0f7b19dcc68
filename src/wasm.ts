export { provider } from '@secp-kit/backend-wasm';
