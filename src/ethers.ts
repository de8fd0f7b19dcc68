export * from '@secp-kit/adapters/ethers';
