import { Secp256k1 } from 'secp-kit';
import { survey } from '../survey.js';
import './register-wasm.js';
import { send } from './send.js';

send(async () => ({ survey: await survey(Secp256k1) }));
