/**
 * An example is a `ts` code block that starts with an import, in a page or in a doc comment. Each is type-checked and
 * run. If it has `// → text` comments, it must print exactly those lines.
 */
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (page: string) => readFileSync(join(root, page), 'utf8');
const filesIn = (folder: string, ending: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const packages = readdirSync(join(root, 'packages')).map((name) => join('packages', name));

const pages = [
  ...['README.md', 'SECURITY.md', 'CONTRIBUTING.md', 'CHANGELOG.md', 'examples/README.md', 'checks/README.md'],
  ...filesIn('docs', '.md'),
  ...packages.map((folder) => join(folder, 'README.md')),
].map((page) => ({ page, text: read(page) }));

const docComments = packages
  .flatMap((folder) => filesIn(join(folder, 'src'), '.ts'))
  .map((page) => ({ page, text: read(page).replace(/^ *\* ?/gm, '') }));

const examples = [...pages, ...docComments].flatMap(({ page, text }) =>
  [...text.matchAll(/^```ts\n(import [^]*?)^```$/gm)].map(([, code], index) => ({ page, index, code: code! })),
);

/** The type errors of programs that stand in `examples`, where they see the built package as a user does. */
function typeErrors(programs: string[]): string[][] {
  const paths = programs.map((_, index) => join(root, 'examples', `example-${index}.ts`).replaceAll('\\', '/'));
  const options: ts.CompilerOptions = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => programs[paths.indexOf(name)] ?? ts.sys.readFile(name);
  const program = ts.createProgram(paths, options, host);
  return paths.map((path) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  );
}

test('the pages that teach have examples, and so do the doc comments of the handle', () => {
  const taught = ['README.md', ...['api', 'bulk', 'providers', 'formats'].map((name) => join('docs', `${name}.md`))];
  const handle = join('packages', 'core', 'src', 'api', 'secp256k1.ts');
  expect(examples.map(({ page }) => page)).toEqual(expect.arrayContaining([...taught, handle]));
});

test('every example passes the type checker', () => {
  const wrong = "import { Secp256k1 } from 'secp-kit';\nSecp256k1.get().ecPubKeyCreate('text');";
  const [planted, ...errors] = typeErrors([wrong, ...examples.map(({ code }) => code)]);
  expect(planted).toEqual([expect.stringContaining('PrivKey')]);
  expect(examples.flatMap(({ page, index }, at) => errors[at]!.map((text) => `${page}, ${index}: ${text}`))).toEqual(
    [],
  );
});

test.each(examples)('example $index of $page runs, and prints what it says', async ({ code }) => {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  const args = ['--input-type=module', '--eval', ts.transpile(code, compilerOptions)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: join(root, 'examples'), env: {} });
  const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
  if (promised.length > 0) expect(stdout.trimEnd().split('\n')).toEqual(promised);
  expect(code, 'Output is compared only after an arrow.').not.toMatch(/console\.log\(.*\); \/\/ (true|false|\d+)$/m);
});

test.each(pages)('$page links only to files that exist', ({ page, text }) => {
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => link!);
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});

/** GitHub's anchor for each heading. */
const anchorsOf = (text: string) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('$page links only to headings that exist', ({ page, text }) => {
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)];
  const broken = links.filter(
    ([, file, anchor]) => !anchorsOf(file ? read(join(dirname(page), file)) : text).includes(anchor!),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
