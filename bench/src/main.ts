import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import type { Secp256k1 } from 'secp-kit';
import { open, type Path, PATHS } from './paths.js';
import { replaceBlock, withoutTargets } from './report.js';
import type { Section } from './section.js';
import { adapters } from './sections/adapters.js';
import { asynchronous } from './sections/asynchronous.js';
import { bulk, hostile } from './sections/bulk.js';
import { chromium } from './sections/chromium.js';
import { hermes } from './sections/hermes.js';
import { kernel } from './sections/kernel.js';
import { libsecp256k1 } from './sections/libsecp256k1.js';
import { load } from './sections/load.js';
import { prefix } from './sections/prefix.js';
import { protocols } from './sections/protocols.js';
import { scale } from './sections/scale.js';
import { single } from './sections/single.js';
import { sizes } from './sections/sizes.js';
import { startup } from './sections/startup.js';
import { vector } from './sections/vector.js';
import { verifier } from './sections/verifier.js';

const SECTIONS: Record<string, Section> = {
  libsecp256k1,
  kernel,
  chromium,
  hermes,
  single,
  startup,
  bulk,
  vector,
  hostile,
  verifier,
  sizes,
  async: asynchronous,
  load,
  prefix,
  scale,
  protocols,
  adapters,
};
const PAGE = new URL('../../docs/speed.md', import.meta.url);
const CHART = new URL('../../docs/speed.svg', import.meta.url);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { path: { type: 'string', multiple: true }, write: { type: 'boolean' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(SECTIONS);
const paths = values.path ?? PATHS;
if (names.some((name) => !Object.hasOwn(SECTIONS, name)) || paths.some((path) => !PATHS.includes(path as Path))) {
  console.error(
    `Usage: npm run bench -- [${Object.keys(SECTIONS).join('|')}]... [--path ${PATHS.join('|')}]... [--write]`,
  );
  process.exit(2);
}

async function publish(name: string, markdown: string): Promise<void> {
  console.log(`\n## ${name}\n\n${markdown}`);
  if (!values.write) return;
  const page = replaceBlock(readFileSync(PAGE, 'utf8'), name, withoutTargets(markdown));
  writeFileSync(PAGE, await format(page, { parser: 'markdown' }));
}

const handles = new Map<Path, Secp256k1>();
for (const path of PATHS) {
  const secp = paths.includes(path) ? open(path) : undefined;
  if (secp) handles.set(path, secp);
}
const notRun = PATHS.filter((path) => !handles.has(path));
const machine = `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores, Node ${process.versions.node}.`;
await publish('machine', notRun.length > 0 ? `${machine} Not run: ${notRun.join(', ')}.` : machine);

for (const [name, section] of Object.entries(SECTIONS)) {
  if (!names.includes(name)) continue;
  const { markdown, chart } = await section(handles);
  await publish(name, markdown);
  if (chart && values.write) writeFileSync(CHART, chart);
}
