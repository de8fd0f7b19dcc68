export * from '@secp-kit/protocols/silent-payments';
