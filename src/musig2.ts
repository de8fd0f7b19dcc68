export * from '@secp-kit/protocols/musig2';
