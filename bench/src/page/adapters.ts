/** Runs in the browser: the adapters' jobs, on the provider `kernel` and on the default provider. */
import { Secp256k1 } from 'secp-kit';
import { provider as kernel } from 'secp-kit/kernel';
import { timeJobs } from '../adapters/job.js';
import { JOBS } from '../adapters/jobs.js';
import { send } from './protocol.js';

await send(await timeJobs(JOBS, [kernel.get(), Secp256k1.get()]));
