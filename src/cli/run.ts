import { type Command, parseArguments } from './arguments.js';
import { keygen } from './commands/keygen.js';
import { providers } from './commands/providers.js';
import { pubkey } from './commands/pubkey.js';
import { sign } from './commands/sign.js';
import { verify } from './commands/verify.js';
import { Exit } from './failure.js';
import { print, watchingOutput } from './output.js';
import { clearProgress } from './progress.js';

const COMMANDS = new Map<string, Command>(Object.entries({ providers, keygen, pubkey, sign, verify }));

const HELP = `Usage: secp-kit COMMAND [OPTIONS]

Makes secp256k1 keys, and signs and verifies files.

  providers           show what loads here, and what it runs on
  keygen              make a private key, with a chosen public prefix if you like
  pubkey              print the public key of a private key
  sign                sign a file
  verify              verify a file's signature
  conformance         run the conformance suites on the providers

Each takes --provider, --json and --help.
Exit status: 0 for success, 1 for an invalid signature or a failed suite, 2 for bad usage or input.

Example:
  secp-kit keygen --out key.pem
  secp-kit pubkey key.pem > public.pem
  secp-kit sign --key key.pem release.tar > release.sig
  secp-kit verify --key public.pem --signature release.sig release.tar
`;

/** Runs a command line and resolves to its exit status. Bad usage or input is thrown. */
export async function run([name, ...argv]: readonly string[]): Promise<number> {
  if (name === 'help' && argv[0] !== undefined) return run([argv[0], '--help']);
  if (name === 'help' || name === '--help' || name === '-h') return printHelp(HELP);
  if (name === 'conformance') {
    const { runConformanceCommand } = await import('@secp-kit/conformance/cli');
    return watchingOutput(() => runConformanceCommand(argv, 'secp-kit conformance'));
  }

  const command = COMMANDS.get(name ?? '');
  if (name === undefined || !command) {
    const fault = name === undefined || name.startsWith('-') ? 'a command must come first' : `unknown command ${name}`;
    throw new Error(`${fault}. Use ${[...COMMANDS.keys()].join(', ')} or conformance, or see secp-kit --help.`);
  }
  const args = parseArguments(name, command, argv);
  if (args.flags.has('help')) return printHelp(command.help);
  process.once('SIGINT', stop);
  return command.run(args);
}

async function printHelp(help: string): Promise<number> {
  await print(help);
  return Exit.success;
}

/** Key files are written in one synchronous step, so there is never half of one to remove. */
function stop(): void {
  clearProgress();
  process.stderr.write('secp-kit: interrupted.\n');
  // Dying of the signal, unlike exiting with 130, also stops the shell loop that started us.
  process.kill(process.pid, 'SIGINT');
}
