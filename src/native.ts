export { provider } from '@secp-kit/backend-native';
