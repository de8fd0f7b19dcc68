import type { Secp256k1 } from '../api/secp256k1.js';
import { callForeign } from '../base/refusal.js';
import { isRecord, refuseType } from '../guards/describe.js';

/** Catches a call that leaves out its first argument. */
export function checkSecp(secp: Secp256k1): void {
  if (isRecord(secp) && callForeign('Reading secp', () => typeof secp.ecPubKeyParse === 'function')) return;
  refuseType('secp', 'a handle from Secp256k1.get()', secp);
}
