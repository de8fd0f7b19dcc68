/** Compiles each instruction that a proof has used, runs it on this CPU, and compares the result with the model's. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Random, seeded } from '../logic/random.js';
import { exampleOf } from '../logic/term.js';
import { DOUBLE_OPERATIONS } from '../machines/llvm-doubles.js';
import { type Instruction, Reader, type Type, leavesOf } from '../machines/llvm-syntax.js';
import { LlvmProgram } from '../machines/llvm.js';
import { X86 } from '../machines/x86.js';
import { run, scratchFolder } from '../programs.js';
import { anyValue, collect, disguise } from './samples.js';

const SAMPLES = 16;
/** The room for one operand, and for all of an instruction's. */
const [SLOT, RECORD] = [128, 2048];

/** What an instruction needs of the CPU, by the names in /proc/cpuinfo. */
const NEEDS: [RegExp, string][] = [
  [/vpmadd52/, 'avx512ifma'],
  [/x86\.avx512|x (i64|double)> asm/, 'avx512f'],
  [/x86\.avx2?\./, 'avx2'],
  [/adcx|adox/, 'adx'],
  [/mulx/, 'bmi2'],
];

export const cpuFeatures = (): Set<string> => new Set(readFileSync('/proc/cpuinfo', 'utf8').split(/\s/));

/** Each x86 instruction alone, with random flags before it and all the flags that the model follows after it. */
function loneAssembly(): string[] {
  return Object.keys(X86).map((mnemonic) => {
    const flags = /^(add|adc|sub|sbb)$/.test(mnemonic) ? ['c'] : ['c', 'o'];
    const [type, x] = [`{ i64, i64, i64, ${flags.map(() => 'i8').join(', ')} }`, `$${3 + flags.length}`];
    const code = `xor \${2:k}, \${2:k}; adcx $1, $1; adox $0, $0; ${mnemonic} ${x}, $1${mnemonic === 'mulx' ? ', $2' : ''}`;
    const constraints = `=&r,=&r,=&r,${flags.map((flag) => `={@cc${flag}}`).join()},r,{dx},0,1,~{flags}`;
    return `%r = call ${type} asm "${code}", "${constraints}"(i64 %x, i64 %d, i64 %o, i64 %y)`;
  });
}

/** Branches, calls and addresses, which compute no value of their own. It is the last routine to be compared. */
const CONTROL_FLOW = `
define i64 @control(i64 %x, i64 %y) {
entry:
  %pair = alloca { i8, [3 x i64] }
  %bytes = bitcast { i8, [3 x i64] }* %pair to i8*
  call void @llvm.memset.p0i8.i64(i8* %bytes, i8 7, i64 32, i1 false)
  %index = and i64 %x, 1
  %slot = getelementptr { i8, [3 x i64] }, { i8, [3 x i64] }* %pair, i64 0, i32 1, i64 %index
  store i64 %y, i64* %slot
  %from = getelementptr i8, i8* %bytes, i64 13
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* %bytes, i8* %from, i64 6, i1 false)
  %words = bitcast i8* %bytes to i64*
  %first = load i64, i64* %words
  %low = and i64 %y, 3
  switch i64 %low, label %other [ i64 0, label %done i64 2, label %two ]
two:
  br label %done
other:
  %less = icmp ult i64 %x, %y
  br i1 %less, label %two, label %done
done:
  %result = phi i64 [ %first, %entry ], [ %x, %two ], [ %y, %other ]
  ret i64 %result
}`;

const isPointer = ({ text }: Type): boolean => text === 'ptr' || text.endsWith('*');

/** All the pointers of an instruction point to the same four words. */
const placeOf = (type: Type, operand: number): number => (isPointer(type) ? RECORD - SLOT : SLOT * operand);

interface Case {
  readonly text: string;
  readonly operands: readonly Type[];
  readonly result: Type;
}

/** The instruction with its variables renamed %a0, %a1 and so on, and nothing left open. */
function caseOf({ text, operands, type }: Instruction): Case {
  const variables = new Map(operands.flatMap((operand) => ('name' in operand ? [[operand.name, operand.type]] : [])));
  const names = [...variables.keys()];
  const renamed = text
    .replace(/^\s*%\S+ = /, '')
    .replace(/%[\w.]+/g, (name) => (names.includes(name) ? `%a${names.indexOf(name)}` : name))
    .replace(/\b(undef|poison)\b/g, 'zeroinitializer');
  return { text: renamed, operands: [...variables.values()], result: type };
}

/** A routine that loads the operands, runs the instruction and stores its result. Lanes of one bit travel as bytes. */
function wrapper({ text, operands, result }: Case, index: number): string {
  const wide = (type: Type) => type.text.replace('x i1>', 'x i8>');
  const convert = (opcode: string, name: string, from: string, to: string) =>
    `${from === to ? 'bitcast' : opcode} ${from} ${name} to ${to}`;
  const lines = operands.flatMap((type, i) => {
    const slot = `%s${i} = getelementptr i8, i8* %in, i64 ${placeOf(type, i)}`;
    if (isPointer(type)) return [slot, `%a${i} = bitcast i8* %s${i} to ${type.text}`];
    const isWidened = wide(type) !== type.text;
    const load = `%${isWidened ? 'w' : 'a'}${i} = load ${wide(type)}, ${wide(type)}* %p${i}, align 1`;
    const narrow = isWidened ? [`%a${i} = ${convert('trunc', `%w${i}`, wide(type), type.text)}`] : [];
    return [slot, `%p${i} = bitcast i8* %s${i} to ${wide(type)}*`, load, ...narrow];
  });
  const isWidened = wide(result) !== result.text;
  lines.push(`%r = ${text}`, ...(isWidened ? [`%z = ${convert('zext', '%r', result.text, wide(result))}`] : []));
  lines.push(`%o = bitcast i8* %out to ${wide(result)}*`);
  lines.push(`store ${wide(result)} %${isWidened ? 'z' : 'r'}, ${wide(result)}* %o, align 1`, 'ret void');
  return `define void @f${index}(i8* %in, i8* %out) {\nentry:\n${lines.map((line) => `  ${line}\n`).join('')}}`;
}

const driver = (count: number): string => `
#include <stdio.h>
${Array.from({ length: count }, (_, i) => `void f${i}(char *, char *);`).join('\n')}
void (*const routines[])(char *, char *) = {${Array.from({ length: count }, (_, i) => `f${i}`).join()}};
int main(void) {
  char in[${RECORD}], out[${SLOT}];
  for (int i = 0; fread(in, sizeof in, 1, stdin); i++) routines[i / ${SAMPLES}](in, out), fwrite(out, sizeof out, 1, stdout);
}`;

const toBytes = (value: bigint, size: number): Buffer =>
  Buffer.from(value.toString(16).padStart(2 * size, '0'), 'hex').reverse();

/** Gives the number of instructions compared, those on which the model is wrong, and what this CPU cannot run. */
export function compareWithCpu(
  programs: readonly LlvmProgram[],
  features = cpuFeatures(),
): { compared: number; wrong: string[]; notRun: string[] } {
  const empty = new LlvmProgram('');
  const extra = [...loneAssembly(), '%r = call i64 @control(i64 %x, i64 %y)'];
  const used = [
    ...programs.flatMap(({ used }) => [...used]),
    ...extra.map((line) => new Reader(line, empty).instruction()),
  ];
  // An address differs from run to run, and is an integer like any other to the model.
  const onNumbers = used.filter(({ operation, type, operands }) => {
    // Arithmetic on doubles is modelled on values rather than bits, and doubles.ts compares it.
    if (operation in DOUBLE_OPERATIONS && !operation.includes('x86')) return false;
    return type.size > 0 && (operation === 'asm' || !operands.some((operand) => isPointer(operand.type)));
  });
  const distinct = [...new Map(onNumbers.map(caseOf).map((one) => [one.text, one])).values()];
  const missingFor = ({ text }: Case) =>
    NEEDS.find(([pattern, name]) => pattern.test(text) && !features.has(name))?.[1];
  const cases = distinct.filter((one) => !missingFor(one));
  const nameOf = ({ text }: Case) => /@([\w.]+)/.exec(text.replace(/".*"/, ''))?.[1] ?? 'inline assembly';
  const notRun = distinct.flatMap((one) =>
    missingFor(one) ? [`${nameOf(one)} (needs ${missingFor(one) ?? ''})`] : [],
  );

  const declarations = new Map(
    [
      ...programs.flatMap(({ text }) => text.match(/^declare .*@llvm\..*\)/gm) ?? []),
      'declare void @llvm.memset.p0i8.i64(i8*, i8, i64, i1)',
      'declare void @llvm.memcpy.p0i8.p0i8.i64(i8*, i8*, i64, i1)',
    ].map((line) => [/@[\w.]+/.exec(line)?.[0], line]),
  );
  const model = new LlvmProgram([...cases.map(wrapper), CONTROL_FLOW, ...declarations.values()].join('\n'));
  const random = seeded('instructions');
  const samples = cases.flatMap((one, i) => collect(one.text, SAMPLES, random, () => sample(model, one, i, random)));

  const folder = scratchFolder();
  writeFileSync(join(folder, 'cases.ll'), model.text);
  writeFileSync(join(folder, 'driver.c'), driver(cases.length));
  const extensions = [...new Set(NEEDS.map(([, name]) => name))].filter((name) => features.has(name));
  run('clang', ['-w', ...extensions.map((name) => `-m${name}`), 'cases.ll', 'driver.c', '-lm', '-o', 'cases'], {
    cwd: folder,
  });
  const input = Buffer.concat(samples.map(({ record }) => record));
  const output = execFileSync(join(folder, 'cases'), { input, maxBuffer: 2 ** 28 });

  const wrong = samples.filter(({ one, expected }, i) =>
    leavesOf(one.result).some(({ type, offset }, leaf) => {
      const real = Buffer.from(output.subarray(SLOT * i + offset).subarray(0, type.size)).reverse();
      return BigInt.asUintN(type.bits, BigInt(`0x${real.toString('hex')}`) - (expected[leaf] ?? 0n)) !== 0n;
    }),
  );
  return {
    compared: cases.length,
    wrong: [...new Set(wrong.map(({ one }) => one.text))],
    notRun: [...new Set(notRun)],
  };
}

/** Runs the model on random operands, and gives their bytes for the real run. */
function sample(model: LlvmProgram, one: Case, index: number, random: Random) {
  const machine = model.start();
  const [from, to, record] = [machine.memory.allocate(RECORD), machine.memory.allocate(SLOT), Buffer.alloc(RECORD)];
  one.operands.forEach((operand, i) => {
    const leaves = leavesOf(isPointer(operand) ? new Reader('[4 x i64]', model).type() : operand);
    const areCounts = random(2) === 0n;
    for (const { type, offset } of leaves) {
      const value = anyValue(random, areCounts ? Math.min(type.bits, 6) : type.bits);
      toBytes(value, type.size).copy(record, placeOf(operand, i) + offset);
      machine.memory.store(from + BigInt(placeOf(operand, i) + offset), type.size, disguise(random, value, type.bits));
    }
  });
  machine.call(`f${index}`, from, to);
  const expected = leavesOf(one.result).map(({ type, offset }) => machine.memory.load(to + BigInt(offset), type.size));
  return { one, record, expected: expected.map(exampleOf) };
}
