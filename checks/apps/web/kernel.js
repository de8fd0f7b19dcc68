import { provider } from 'secp-kit/kernel';
import { sendConformance } from './conformance.js';

sendConformance(provider);
