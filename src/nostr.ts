export * from '@secp-kit/adapters/nostr';
