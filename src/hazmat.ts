export * from '@secp-kit/core/hazmat';
export * from '@secp-kit/protocols/hazmat';
