/** A signer for ethers 6. This entry point imports `ethers`, which you install yourself. */
export type { RemoteKey } from '../ethereum/signer.js';
export { type EthersSigner, ethersSigner } from './signer.js';
