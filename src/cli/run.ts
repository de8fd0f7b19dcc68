import { createRequire } from 'node:module';
import { Secp256k1 } from 'secp-kit';
import { type Command, parseArguments } from './arguments.js';
import { keygen } from './commands/keygen.js';
import { providers } from './commands/providers.js';
import { pubkey } from './commands/pubkey.js';
import { sign } from './commands/sign.js';
import { verify } from './commands/verify.js';
import { errorLine, Exit, reasonOf } from './failure.js';
import { interrupt } from './interrupt.js';
import { print, watchingOutput } from './output.js';
import { clearProgress } from './progress.js';
import { hermes, kernel, pinnedId } from './provider.js';

const COMMANDS = new Map<string, Command>(Object.entries({ providers, keygen, pubkey, sign, verify }));

const HELP = `Usage: secp-kit COMMAND [OPTIONS]

Makes secp256k1 keys, and signs and verifies files.

  providers           show what loads here, and what it runs on
  keygen              make a private key, with a chosen public prefix if you like
  pubkey              print the public key of a private key, or convert a public key
  sign                sign a file
  verify              verify a file's signature
  conformance         run the conformance suites on the providers

Each takes --provider, --json and --help. secp-kit --version prints the version.
Exit status: 0 for success, 1 for an invalid signature or a failed suite, 2 for bad usage or input.

Example:
  secp-kit keygen --out key.pem
  secp-kit pubkey key.pem --out public.pem
  secp-kit sign --key key.pem --out release.sig release.tar
  secp-kit verify --key public.pem --signature release.sig release.tar
`;

/** Runs a command line and resolves to its exit status. Bad usage or input is one line on standard error. */
export async function run(argv: readonly string[]): Promise<number> {
  try {
    return await dispatch(argv);
  } catch (error) {
    clearProgress();
    process.stderr.write(errorLine(reasonOf(error), argv));
    return Exit.badInput;
  }
}

async function dispatch([name, ...argv]: readonly string[]): Promise<number> {
  if (name === 'help' && argv[0] !== undefined) return dispatch([argv[0], '--help']);
  if (name === 'help' || name === '--help' || name === '-h') return printText(HELP);
  if (name === 'version' || name === '--version' || name === '-v' || name === '-V') {
    const { version } = createRequire(import.meta.url)('secp-kit/package.json') as { version: string };
    return printText(`${version}\n`);
  }
  if (name === 'conformance') {
    // With no --provider the runner takes all that are registered.
    const mayNameKernel = pinnedId() === 'kernel' || argv.some((word) => word.startsWith('--provider'));
    if (mayNameKernel) Secp256k1.register(await kernel());
    if (pinnedId() === 'hermes' || argv.some((word) => /^(?:--provider=)?hermes$/.test(word))) {
      Secp256k1.register(await hermes());
    }
    const { runConformanceCommand } = await import('@secp-kit/conformance/cli');
    return watchingOutput(() => runConformanceCommand(argv, 'secp-kit conformance'));
  }

  const command = COMMANDS.get(name ?? '');
  if (name === undefined || !command) {
    const fault = name === undefined || name.startsWith('-') ? 'a command must come first' : `unknown command ${name}`;
    throw new Error(`${fault}. Use ${[...COMMANDS.keys()].join(', ')} or conformance, or see secp-kit --help.`);
  }
  const args = parseArguments(name, command, argv);
  if (args.flags.has('help')) return printText(command.help);
  process.once('SIGINT', () => interrupt());
  return command.run(args);
}

async function printText(text: string): Promise<number> {
  await print(text);
  return Exit.success;
}
