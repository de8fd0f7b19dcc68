// Prints those of the named modules that export something, and the very same values to `import` and `require`.
import { createRequire } from 'node:module';

/** @type {(name: string) => Record<string, unknown>} */
const load = createRequire(import.meta.url);

const sound = [];
for (const name of process.argv.slice(2)) {
  const required = load(name);
  /** @type {unknown} */
  const imported = await import(name);
  const exported = Object.entries(imported ?? {});
  if (exported.length > 0 && exported.every(([key, value]) => required[key] === value)) sound.push(name);
}
console.log(JSON.stringify(sound));
