/** Runs each code block in the docs that starts with an import. A `// → text` comment is a line that it must print. */
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const within = (folder: string) => readdirSync(join(root, folder)).map((name) => join(folder, name));

const pages = [
  ...['README.md', 'SECURITY.md', 'examples/README.md'],
  ...within('docs').filter((file) => file.endsWith('.md')),
  ...within('packages').map((folder) => join(folder, 'README.md')),
].map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }));

const examples = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^```ts\n(import [^]*?)^```$/gm)].map(([, code], index) => ({ page, index, code: code! })),
);

test('the pages that teach have examples', () => {
  const taught = ['README.md', ...['api', 'bulk', 'providers', 'formats'].map((name) => join('docs', `${name}.md`))];
  expect(examples.map(({ page }) => page)).toEqual(expect.arrayContaining(taught));
});

test.each(examples)('example $index of $page runs, and prints what it says', async ({ code }) => {
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  const args = ['--input-type=module', '--eval', ts.transpile(code, compilerOptions)];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: join(root, 'examples'), env: {} });
  const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
  if (promised.length > 0) expect(stdout.trimEnd().split('\n')).toEqual(promised);
});

test.each(pages)('$page links only to files that exist', ({ page, text }) => {
  const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => link!);
  expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
