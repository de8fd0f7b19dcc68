/** Current libsecp256k1, called from C. The npm packages hold older copies, so a ratio to them alone would flatter us. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ADDON_LINK_FLAGS, compile, findCompiler } from '../../packages/kernel/scripts/toolchain.mjs';
import type { Contender } from './measure.js';
import type { Operation } from './operations.js';
import { type Sample, samples } from './samples.js';

/** The loops of libsecp256k1.c, with how many bytes each answer has. One byte is a verdict. */
const ANSWER_LENGTHS = {
  publicKey: 33,
  ecdsaSign: 64,
  schnorrSign: 64,
  ecdh: 32,
  ecdsaVerify: 1,
  recover: 33,
  schnorrVerify: 1,
  tweakCheck: 1,
  tweakMul: 33,
} as const;

export type LoopName = keyof typeof ANSWER_LENGTHS;

type Loops = Record<LoopName | 'makePair', (samples: Buffer, first: number, answers: Buffer) => void>;

export interface Library {
  readonly version: string;
  loop(name: string, call: LoopName, operation: Operation): Contender;
}

const ANSWER_SIZE = 64;
const ROOM_FOR_KEY_PAIR = Buffer.alloc(96);

const pack = (s: Sample): Buffer =>
  Buffer.concat([
    ...[s.secret, s.pubKey, s.digest, s.signature, s.schnorr, s.peerKey, s.tweak, s.tweaked],
    ...[Buffer.of(s.recoveryId, s.parity), ROOM_FOR_KEY_PAIR],
  ]);

async function buildLoops(prefix: string): Promise<Loops> {
  const compiler = findCompiler();
  if (typeof compiler === 'string') throw new Error(`Cannot build the loops over libsecp256k1: ${compiler}.`);
  const folder = mkdtempSync(join(tmpdir(), 'secp-kit-bench-'));
  const [output, lib] = [join(folder, 'loops.node'), join(prefix, 'lib')];
  try {
    await compile(compiler, {
      units: [{ file: fileURLToPath(new URL('libsecp256k1.c', import.meta.url)) }],
      flags: ['-I', join(prefix, 'include')],
      linkFlags: [...ADDON_LINK_FLAGS, '-L', lib, `-Wl,-rpath,${lib}`, '-lsecp256k1'],
      output,
    });
    return createRequire(import.meta.url)(output) as Loops;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The copy in the folder that LIBSECP256K1 names, or `undefined` if that is not set. Throws if it names no copy. */
export async function openLibrary(): Promise<Library | undefined> {
  if (!process.env.LIBSECP256K1) return undefined;
  const prefix = resolve(process.env.LIBSECP256K1);
  const description = join(prefix, 'lib', 'pkgconfig', 'libsecp256k1.pc');
  const version = existsSync(description) && /^Version: *(\S+)/m.exec(readFileSync(description, 'utf8'))?.[1];
  if (!version)
    throw new Error(`LIBSECP256K1 must name the folder that it is installed in: no version in ${description}.`);

  const loops = await buildLoops(prefix);
  const all = samples();
  const packed = Buffer.concat(all.map(pack));
  loops.makePair(packed, 0, Buffer.alloc(all.length * ANSWER_SIZE));

  function loop(name: string, call: LoopName, { isCorrect }: Operation): Contender {
    const length = ANSWER_LENGTHS[call];
    let next = 0;
    return {
      name,
      run(items) {
        const [first, answers] = [next, Buffer.alloc(items * ANSWER_SIZE)];
        loops[call](packed, first, answers);
        next = (first + items) % all.length;
        const isCorrectAt = (i: number): boolean => {
          const answer = answers.subarray(i * ANSWER_SIZE, i * ANSWER_SIZE + length);
          return isCorrect(length === 1 ? answer[0] === 1 : answer, all[(first + i) % all.length] as Sample);
        };
        return { items, isCorrect: () => Array.from({ length: items }, (_, i) => i).every(isCorrectAt) };
      },
    };
  }
  return { version, loop };
}
