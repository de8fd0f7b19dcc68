export * from '@secp-kit/protocols/ellswift';
