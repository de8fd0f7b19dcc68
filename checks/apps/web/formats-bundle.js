import { decodePrivKey, encodePrivKey } from 'secp-kit/formats';

Object.assign(globalThis, { decodePrivKey, encodePrivKey });
