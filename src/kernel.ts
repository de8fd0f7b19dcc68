export * from '@secp-kit/backend-kernel';
