import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { SECRET_UNITS } from '../../scripts/secret-units.mjs';
import { Operation, Status } from '../../src/secret/host.js';
import { NO_COMPILER, NO_PROGRAMS, buildTarget, cpuHas, notRun, shippedAddon } from '../support/builds.js';
import { Random } from '../support/numbers.js';
import { foundIn, inputsOf, join, randomCall, secretsOf, type Call } from './model.js';

const random = new Random('native wiping');
const [STACK_SEEN, PAINT, ECDH_MANY] = [128 << 10, 0xa5, 9];

function buildStackProbe({ file, ...unit }: (typeof SECRET_UNITS)[number]): Promise<string> {
  const units = [{ ...unit, file: 'test/secret_stack.c' }, { file: 'hash/sha256.c' }];
  return buildTarget('secret-stack', { units, flags: [`-DUNIT="${file}"`], linkFlags: [] });
}

/** The stack after each call. The first call is made twice, since the dynamic linker may run in it. */
function stacksAfter(probe: string, wiped: boolean, calls: Call[]): Buffer[] {
  const input = join(
    ...[calls[0]!, ...calls].flatMap((call) => [BigInt(call.operation), BigInt(wiped), ...inputsOf(call)]),
  );
  const { stdout } = spawnSync(probe, { input, maxBuffer: Infinity });
  return calls.map((_, index) => {
    const answer = stdout.subarray((index + 1) * (32 + STACK_SEEN)).subarray(0, 32 + STACK_SEEN);
    expect([answer[31], answer.length]).toEqual([Status.done, 32 + STACK_SEEN]);
    return answer.subarray(32);
  });
}

const depthOf = (stack: Buffer) => STACK_SEEN - stack.findIndex((byte) => byte !== PAINT);

for (const unit of SECRET_UNITS) {
  const name = `the stack after ${unit.file}`;
  const feature = unit.extension && ({ ifma: 'avx512ifma', adx: 'adx' } as const)[unit.extension];
  if (NO_PROGRAMS) notRun(name, NO_PROGRAMS);
  else if (feature && !cpuHas(feature)) notRun(name, `this CPU lacks ${feature}`);
  else {
    const operations = Object.entries({ ...(unit.extension === 'ifma' ? {} : Operation), ecdhMany: ECDH_MANY });
    let probe: Promise<string> | undefined;
    it.each(operations)(`${name} holds nothing of %s`, async (_, operation) => {
      const path = await (probe ??= buildStackProbe(unit));
      const calls = [randomCall(random, operation), randomCall(random, operation)];
      const [bare] = stacksAfter(path, false, calls);
      expect(foundIn(bare!, secretsOf(calls[0]!)), 'without the wiping').not.toEqual([]);

      const [first, second] = stacksAfter(path, true, calls);
      expect(foundIn(first!, secretsOf(calls[0]!))).toEqual([]);
      expect(first!.equals(second!), 'the same bytes for another secret').toBe(true);
      expect(depthOf(first!) / depthOf(bare!), 'room for another compiler').toBeGreaterThan(1.5);
    });
  }
}

/** Those of the numbers that are anywhere in the writable memory of a child process. */
function foundInProcess(pid: number, numbers: bigint[]): bigint[] {
  const regions = readFileSync(`/proc/${pid}/maps`, 'utf8').matchAll(/^(\w+)-(\w+) rw/gm);
  const memory = openSync(`/proc/${pid}/mem`, 'r');
  const blank = Buffer.alloc(4096);
  const pages: Buffer[] = [];
  for (const [, start, end] of regions) {
    const region = Buffer.alloc(Number(BigInt(`0x${end}`) - BigInt(`0x${start}`)));
    readSync(memory, region, 0, region.length, BigInt(`0x${start}`));
    for (let at = 0; at < region.length; at += blank.length) {
      const page = region.subarray(at, at + blank.length);
      if (!page.equals(blank)) pages.push(page);
    }
  }
  closeSync(memory);
  return foundIn(Buffer.concat(pages), numbers);
}

describe('the memory of a process that used the shipped addon', () => {
  if (NO_COMPILER) {
    notRun('the search of a process', NO_COMPILER);
    return;
  }
  if (process.platform !== 'linux') {
    notRun('the search of a process', "it reads Linux's /proc");
    return;
  }

  it('holds no secret, nonce or shared point of the main thread, a worker or the pool', async () => {
    const call = randomCall(random, Operation.schnorrSign);
    const operations = [Operation.add, Operation.ecdh, Operation.ecdsaSignWithEntropy, Operation.schnorrSign];
    const kept = random.scalar();
    const script = fileURLToPath(new URL('use-addon.mjs', import.meta.url));
    const child = spawn(process.execPath, [script, shippedAddon(), String(operations)], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    try {
      child.stdin.end(join(kept, ...inputsOf(call)));
      expect(String((await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]))[0])).toBe('done\n');
      // The operand is public as a message and as a digest.
      const secrets = operations.flatMap((operation) => secretsOf({ ...call, operation }));
      const sought = [kept, ...new Set(secrets.filter((number) => number !== call.operand))];
      expect(foundInProcess(child.pid!, sought)).toEqual([kept]);
    } finally {
      child.kill();
    }
  });
});
