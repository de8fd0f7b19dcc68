export * from '@secp-kit/core/formats';
