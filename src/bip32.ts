export * from '@secp-kit/adapters/bip32';
