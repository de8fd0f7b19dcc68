import { parseArgs } from 'node:util';
import { ConformanceInputError, firstLine } from '../input-error.js';
import { selectSuites, SUITE_NAMES } from '../suites/names.js';

/** The command line, checked. */
export interface CommandOptions {
  readonly provider?: string[];
  readonly suite?: string[];
  readonly vectors?: string;
  readonly 'require-vectors'?: boolean;
  readonly download?: boolean;
  readonly mirror?: string;
  readonly json?: boolean;
  readonly junit?: string;
  readonly help?: boolean;
}

const OPTIONS = {
  provider: { type: 'string', multiple: true },
  suite: { type: 'string', multiple: true },
  vectors: { type: 'string' },
  'require-vectors': { type: 'boolean' },
  download: { type: 'boolean' },
  mirror: { type: 'string' },
  json: { type: 'boolean' },
  junit: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** The text of `--help`. */
export function helpText(program: string): string {
  const suites = SUITE_NAMES.join(', ').replace(/(.{1,90})(?: |$)/g, '  $1\n');
  return `Usage: ${program} [options]

Checks secp256k1 providers against public test vectors, a reference and the API's contract.

Options:
  --provider NAME     an id, or the path or package name of a module that exports \`provider\`;
                      repeatable (default: every registered provider)
  --suite NAME        a suite, or a family such as wycheproof; repeatable (default: all)
  --vectors DIR       where the public vector files are (default: SECP_KIT_VECTORS, or the cache)
  --download          first fetch the vector files that are missing there, and check their sums
  --mirror URL        with --download, fetch from this host in place of GitHub
  --require-vectors   fail where vector files are missing
  --json              print the report as JSON in place of the table
  --junit FILE        also write the report as JUnit XML
  -h, --help          show this text

Suites:
${suites}
Exit code: 0 passed, 1 failed, 2 bad usage or input.

Example:
  ${program} --download --provider ./my-provider.js --junit conformance.xml
`;
}

function parse(argv: readonly string[], program: string): CommandOptions {
  try {
    return parseArgs({ args: [...argv], options: OPTIONS }).values;
  } catch (error) {
    throw new ConformanceInputError(`${firstLine(error).replace(/\.(?: .*)?$/, '')}. See ${program} --help.`);
  }
}

/** @throws ConformanceInputError on bad usage, before any work is done. */
export function readOptions(argv: readonly string[], program: string): CommandOptions {
  const options = parse(argv, program);
  for (const [name, value] of Object.entries(options)) {
    if ([value].flat().includes('')) throw new ConformanceInputError(`--${name} needs a value, but got an empty one.`);
  }
  selectSuites(options.suite);
  if (options.mirror !== undefined && !options.download) throw new ConformanceInputError('--mirror needs --download.');
  if (options.mirror !== undefined && !(/^https?:\/\//.test(options.mirror) && URL.canParse(options.mirror))) {
    throw new ConformanceInputError('--mirror must be an http or https address.');
  }
  return options;
}
