/** Ethereum addresses, and the hooks of ox and ethereumjs. It imports neither library. */
export type { Address, AddressItem, Ethereum, EthereumSignature, EthereumSignatureParts } from './api.js';
export { ethereum } from './ethereum.js';
export { type EthereumjsCrypto, ethereumjsCrypto } from './ethereumjs.js';
export { type OxEngine, oxEngine } from './ox.js';
export type { RemoteKey } from './signer.js';
