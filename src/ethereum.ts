export * from '@secp-kit/adapters/ethereum';
