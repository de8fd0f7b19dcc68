export { provider } from '@secp-kit/backend-pure/hermes';
