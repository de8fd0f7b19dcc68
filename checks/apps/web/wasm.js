import { provider } from 'secp-kit/wasm';
import { sendConformance } from './conformance.js';

sendConformance(provider);
