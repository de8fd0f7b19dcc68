export * from '@secp-kit/core/compat';
