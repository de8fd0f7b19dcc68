import { Secp256k1 } from 'secp-kit';
import { survey } from './survey.js';

// workerd forbids random numbers out here, where most apps will open their handle.
Secp256k1.get();

export default {
  async test() {
    console.log(JSON.stringify(await survey(Secp256k1)));
  },
};
