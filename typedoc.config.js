// `npm run docs` writes the API reference to build/reference, and fails if an export or a method has no doc comment.
import { readdirSync } from 'node:fs';

/** @type {Partial<import('typedoc').TypeDocOptions>} */
export default {
  name: 'secp-kit',
  entryPoints: ['src/*.ts'],
  exclude: ['src/browser.ts'], // It has the same exports as the main entry point.
  tsconfig: 'tsconfig.source.json',
  skipErrorChecking: true, // `npm run typecheck` does that.
  out: 'build/reference',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  packagesRequiringDocumentation: ['secp-kit', ...readdirSync('packages').map((folder) => `@secp-kit/${folder}`)],
  requiredToBeDocumented: ['Class', 'Interface', 'TypeAlias', 'Function', 'Variable', 'Method', 'Accessor'],
  validation: { notDocumented: true, notExported: false },
  treatWarningsAsErrors: true,
};
