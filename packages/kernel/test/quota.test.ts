import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SYSTEM_UNITS } from '../scripts/toolchain.mjs';
import { NO_COMPILER, buildTarget, notRun } from './support/builds.js';
import { scratchFolder } from './support/sandbox.js';

type Files = Record<string, string>;

const NONE = 0;
const OTHER_MOUNTS = `1 0 0:1 / / rw - overlay overlay rw,lowerdir=${'/layer:'.repeat(2000)}\n2 1 0:2 / /proc rw - proc proc rw\n`;

const v2 = (group: string, files: Files, root = '/', at = '/sys/fs/cgroup'): Files => ({
  'proc/self/cgroup': `0::${group}\n`,
  'proc/self/mountinfo': `${OTHER_MOUNTS}3 1 0:3 ${root} ${at} rw shared:4 master:1 - cgroup2 cgroup2 rw,nsdelegate\n`,
  ...files,
});

const max = (group: string, text: string): Files => ({ [`sys/fs/cgroup${group}/cpu.max`]: `${text}\n` });

const v1 = (group: string, files: Files, root = '/'): Files => ({
  'proc/self/cgroup': `5:cpuset:/other\n4:cpuacct,cpu:${group}\n1:name=systemd:/other\n0::/other\n`,
  'proc/self/mountinfo': [
    `${OTHER_MOUNTS}3 1 0:3 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw`,
    `4 1 0:4 ${root} /sys/fs/cgroup/cpuset rw - cgroup cgroup rw,cpuset`,
    `5 1 0:5 ${root} /sys/fs/cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpuacct,cpu\n`,
  ].join('\n'),
  ...files,
});

const cfs = (group: string, quota: number, hierarchy = 'cpu,cpuacct'): Files => ({
  [`sys/fs/cgroup/${hierarchy}${group}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`sys/fs/cgroup/${hierarchy}${group}/cpu.cfs_period_us`]: '50000\n',
});

const CASES: [name: string, files: Files, cores: number][] = [
  ['no /proc', {}, NONE],
  ['v2, no limit', v2('/', max('', 'max 100000')), NONE],
  ['v2, in a namespace', v2('/', max('', '400000 100000')), 4],
  ['v2, part of a core more', v2('/', max('', '250000 100000')), 3],
  ['v2, a tenth of a core', v2('/', max('', '10000 100000')), 1],
  ['v2, a tighter group above', v2('/a/b/c', { ...max('/a', '3 1'), ...max('/a/b/c', '8 1') }), 3],
  ['v2, a looser group above', v2('/a/b', { ...max('', '9 1'), ...max('/a', 'max 1'), ...max('/a/b', '5 1') }), 5],
  ["v2, a neighbour's limit", v2('/a', { ...max('/b', '1 1'), ...max('/a/below', '1 1') }), NONE],
  ['v2, a file above the mount', v2('/', { 'sys/fs/cpu.max': '1 1\n' }), NONE],
  ['v2, a mount of part of the tree', v2('/pod/app', max('/app', '6 1'), '/pod'), 6],
  ['v2, a mount of another part', v2('/pods/app', max('', '6 1'), '/pod'), NONE],
  ['v2, odd names', v2('/a:b c', { 'my groups/a:b c/cpu.max': '7 1\n' }, '/', '/my\\040groups'), 7],
  ['v2, a period of zero', v2('/', max('', '5 0')), NONE],
  ['v2, an empty file', v2('/', { 'sys/fs/cgroup/cpu.max': '' }), NONE],
  ['v2, a name past any path', v2(`/${'a'.repeat(9000)}`, {}), NONE],
  ['v1, no limit', v1('/', cfs('', -1)), NONE],
  ['v1, as Docker mounts it', v1('/docker/1f', cfs('', 150_000), '/docker/1f'), 3],
  ['v1, a tighter group above', v1('/a/b', { ...cfs('', -1), ...cfs('/a', 100_000), ...cfs('/a/b', 400_000) }), 2],
  ['v1, other controllers', v1('/a', { ...cfs('/a', 1, 'cpuset'), ...cfs('/other', 1) }), NONE],
  ['broken lines', { 'proc/self/cgroup': '\n0\n0:\n0::/', 'proc/self/mountinfo': '\n - \n1 - cgroup2 a b\n' }, NONE],
];

const reason = process.platform === 'linux' ? NO_COMPILER : 'only Linux has control groups';

if (reason) {
  notRun('the CPU quota', reason);
} else {
  const program = await buildTarget('cores', {
    units: [{ file: 'test/cores.c' }, ...SYSTEM_UNITS],
    flags: ['-DFILE_ROOT="."'],
    linkFlags: ['-ldl'],
  });

  const coresAmong = (files: Files) => {
    const cwd = scratchFolder();
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const [quota, usable] = execFileSync(program, { cwd, encoding: 'utf8' }).split(' ').map(Number);
    return { quota, usable };
  };

  describe("the pool's cores keep within the CPU quota", () => {
    it.each(CASES)('%s', (_, files, quota) => {
      const allowed = coresAmong({}).usable!;
      expect(coresAmong(files)).toEqual({ quota, usable: quota === NONE ? allowed : Math.min(quota, allowed) });
    });
  });
}
