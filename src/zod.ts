export * from '@secp-kit/core/zod';
