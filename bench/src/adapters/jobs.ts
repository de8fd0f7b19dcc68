import { BIP32_JOBS } from './bip32.js';
import { ETHEREUM_JOBS } from './ethereum.js';
import type { Job } from './job.js';
import { NOSTR_JOBS } from './nostr.js';

export const JOBS: readonly Job[] = [...ETHEREUM_JOBS, ...NOSTR_JOBS, ...BIP32_JOBS];
