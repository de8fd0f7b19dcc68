export * from '@secp-kit/core/keys';
