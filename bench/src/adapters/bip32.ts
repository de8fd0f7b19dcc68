import { HDKey } from '@scure/bip32';
import { bip32 } from 'secp-kit/bip32';
import { provider } from 'secp-kit/kernel';
import { type Contender, loop } from '../measure.js';
import type { Job } from './job.js';

const COUNT = 4096;
const INDEXES = Array.from({ length: COUNT }, (_, index) => index);

const xpub = (): string => HDKey.fromMasterSeed(new Uint8Array(32).fill(7)).publicExtendedKey;

let expected: readonly string[] | undefined;

/** Both sides are held to our single call, and so to each other. */
function isChild(key: Uint8Array | null | undefined, index: number): boolean {
  if (!expected) {
    const parent = bip32(provider.get()).parse(xpub()).unwrap();
    expected = INDEXES.map((one) => parent.child(one).unwrap().pubKey.toBytes().join());
  }
  return key?.join() === expected[index];
}

export const BIP32_JOBS: readonly Job[] = [
  {
    title: '`children`, 4,096, against a loop on @scure/bip32',
    atLeast: 100,
    peer(name: string): Contender {
      const parent = HDKey.fromExtendedKey(xpub());
      return loop(name, INDEXES, (index) => parent.deriveChild(index).publicKey, isChild);
    },
    ours: (name, secp) =>
      loop(
        name,
        [bip32(secp).parse(xpub()).unwrap()],
        (parent) => parent.children(0, COUNT),
        (children) => INDEXES.every((index) => isChild(children[index]?.unwrap().pubKey.toBytes(), index)),
        COUNT,
      ),
  },
];
