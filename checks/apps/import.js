import { Secp256k1 } from 'secp-kit';
import { print, survey } from './survey.js';

print(survey(Secp256k1));
