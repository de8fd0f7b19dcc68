import { describe, expect, it } from 'vitest';
import { ADDON, ADDON_LINK_FLAGS } from '../../scripts/toolchain.mjs';
import type { AddonWithSecrets } from '../../src/secret/addon-host.js';
import { CallLayout, Operation } from '../../src/secret/host.js';
import { NO_COMPILER, buildTarget, notRun, openAddon } from '../support/builds.js';
import { Random } from '../support/numbers.js';
import { coordinates, join } from './model.js';

const random = new Random('registers');

/** Whether any eight bytes in a row of `secret` are in the dump. */
function holds(dump: Buffer, secret: Uint8Array): boolean {
  const pieces = Array.from({ length: secret.length - 7 }, (_, at) => secret.subarray(at, at + 8));
  return pieces.some((piece) => dump.includes(Buffer.from(piece)));
}

/** Byte by byte, since a bulk copy would itself leave the bytes in registers. */
function copyInto(target: Uint8Array, at: number, bytes: Uint8Array) {
  for (let i = 0; i < bytes.length; i++) target[at + i] = bytes[i]!;
}

describe('the vector registers of the JavaScript thread', () => {
  const reason = process.platform === 'linux' && process.arch === 'x64' ? NO_COMPILER : 'it reads them on x64 Linux';
  if (reason) {
    notRun('the search of the registers', reason);
    return;
  }
  async function openProbe() {
    const target = { units: [{ file: 'test/registers.c' }], flags: [], linkFlags: ADDON_LINK_FLAGS };
    return openAddon(await buildTarget('registers.node', target)) as unknown as { save: (dump: Buffer) => void };
  }

  it('hold what the C library has copied, so this search can fail', async () => {
    const { save } = await openProbe();
    const [bytes, copy, dump] = [join(...coordinates(random.scalar())), Buffer.alloc(256), Buffer.alloc(4096)];
    const source = Buffer.concat([bytes, bytes, bytes, bytes]);
    save(dump);
    copy.set(source);
    save(dump);
    expect(holds(dump, bytes)).toBe(true);
  });

  const addon = openAddon(ADDON) as AddonWithSecrets;
  const paths = ['ifma', 'wide64'].filter((name) => addon.openSecret(name));

  it.each(paths)('hold no private key or shared point after bulk ECDH on %s', async (name) => {
    const { save } = await openProbe();
    const path = addon.openSecret(name)!;
    for (const count of [1, 3, 20, 200]) {
      const [secret, log] = [random.scalar(), random.scalar()];
      const [secretBytes, shared] = [join(secret), join(...coordinates(secret * log))];
      const key = Buffer.concat([Buffer.of(4), join(...coordinates(log))]);
      const keys = Buffer.concat(new Array<Buffer>(count).fill(key));
      const state = new Uint8Array(CallLayout.size + 128);
      expect(path.run(state, Operation.randomize)).toBe(0);
      copyInto(state, CallLayout.secret, secretBytes);
      const [before, queued, answered, blocking] = [0, 1, 2, 3].map(() => Buffer.alloc(4096)) as [
        Buffer,
        Buffer,
        Buffer,
        Buffer,
      ];
      const points = new Uint8Array(keys.length);

      // Copies of other bytes, of each size class, push out what this test has left in the registers.
      for (const size of [24, 48, 100, 200, 400, 1000, 2000]) new Uint8Array(size).set(new Uint8Array(size));
      save(before);
      const reply = await new Promise<Uint8Array | undefined>((resolve) => {
        path.ecdhManyInBackground(state, keys, (bytes) => {
          save(answered);
          resolve(bytes);
        });
        save(queued);
      });
      path.ecdhMany(state, keys, points);
      save(blocking);

      expect(Buffer.from(reply!.subarray(1, 65))).toEqual(shared);
      const found = Object.entries({ before, queued, answered, blocking }).filter(
        ([, dump]) => holds(dump, secretBytes) || holds(dump, shared),
      );
      expect
        .soft(
          found.map(([when]) => when),
          `${count} keys`,
        )
        .toEqual([]);
    }
  });
});
