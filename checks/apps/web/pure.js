import { provider } from 'secp-kit/pure';
import { sendConformance } from './conformance.js';

sendConformance(provider);
