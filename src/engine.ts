export * from '@secp-kit/core/engine';
