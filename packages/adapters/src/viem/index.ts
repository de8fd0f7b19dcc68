/** A viem account. This entry point imports `viem`, which you install yourself. */
export type { RemoteKey } from '../ethereum/signer.js';
export { viemAccount, type ViemAccountOptions } from './account.js';
