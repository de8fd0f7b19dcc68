export * from '@secp-kit/core/hazmat';
