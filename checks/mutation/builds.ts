/** Quick builds of a test's target, in which one unit is compiled from a changed copy of the C. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize } from 'node:path';
import { cachedObject } from '../../packages/kernel/scripts/cache.mjs';
import {
  PACKAGE,
  commonArguments,
  findCompiler,
  unitCommands,
  type Compiler,
  type Target,
} from '../../packages/kernel/scripts/toolchain.mjs';
import type { Mutant } from './mutants.js';

function requireGcc(): Compiler {
  const compiler = findCompiler('gcc');
  if (typeof compiler === 'string') throw new Error(`Mutation needs gcc: ${compiler}.`);
  return compiler;
}

const compiler = requireGcc();

/** These compile several times as fast as the tests' own flags, and still run fast enough. */
const QUICK = ['-Og', '-w', '-Dalways_inline=unused'];

/** As in `npm run test:sanitized`. Node is not built with ASan, so its runtime is preloaded. */
export const SANITIZERS = {
  flags: ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
  env: {
    LD_PRELOAD: execFileSync(compiler.command, ['-print-file-name=libasan.so'], { encoding: 'utf8' }).trim(),
    ASAN_OPTIONS: 'detect_leaks=0',
  },
};

export const SCRATCH = mkdtempSync(join(tmpdir(), 'secp-kit-mutation-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

/** The copy of c/ that is changed. The checkout's own never is. */
export const SOURCE = join(SCRATCH, 'c');
cpSync(join(PACKAGE, 'c'), SOURCE, { recursive: true });

/** Runs `use` while the copy holds the mutant. */
export function withMutant<T>({ file, text }: Mutant, use: () => T): T {
  const original = readFileSync(join(SOURCE, file));
  writeFileSync(join(SOURCE, file), text);
  try {
    return use();
  } finally {
    writeFileSync(join(SOURCE, file), original);
  }
}

/** One unit of a target. */
export interface BuildUnit {
  readonly target: Target;
  readonly file: string;
  readonly args: string[];
  /** The files of c/ that it includes, and its own. */
  readonly includes: string[];
  /** The unchanged objects of the target's other units. */
  readonly others: string[];
}

export async function unitsOf(target: Target): Promise<BuildUnit[]> {
  const commands = unitCommands(compiler, target);
  const objects: string[] = [];
  for (const { args } of commands) objects.push(await cachedObject(compiler, args));
  return commands.map(({ unit, args }, index) => {
    const rule = execFileSync(compiler.command, [...args, '-MM'], { cwd: SOURCE, encoding: 'utf8' });
    const includes = rule.split(/[\s\\]+/).map((path) => normalize(path));
    return { target, file: unit.file, args, includes, others: objects.toSpliced(index, 1) };
  });
}

/** Builds the target with these units compiled anew, each to `OUTPUT-INDEX.o`. Returns whether they compile. */
export function buildWith(units: BuildUnit[], output: string, flags: string[] = []): boolean {
  const [first, ...rest] = units;
  if (!first) throw new Error('There is no unit to compile.');
  const objects = units.map((_, index) => `${output}-${index}.o`);
  const kept = first.others.filter((object) => rest.every(({ others }) => others.includes(object)));
  const linking = [...commonArguments(compiler, first.target), ...objects, ...kept, ...first.target.linkFlags];
  const commands = units.map(({ args }, index) => [...args, ...QUICK, '-c', '-o', objects[index] ?? '']);
  return [...commands, [...linking, '-o', output]].every(
    (args) => spawnSync(compiler.command, [...args, ...flags], { cwd: SOURCE, stdio: 'ignore' }).status === 0,
  );
}
