export * from '@secp-kit/conformance';
