export * from '@secp-kit/adapters/viem';
