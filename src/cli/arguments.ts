import { parseArgs } from 'node:util';

/** What a command was given. */
export interface Arguments {
  /** Options that take a value, by name without the dashes. */
  readonly values: Readonly<Partial<Record<string, string>>>;
  readonly flags: ReadonlySet<string>;
  /** The one argument that is not an option. */
  readonly operand: string | undefined;
}

/** A subcommand. Each also takes `--provider`, `--json` and `--help`. */
export interface Command {
  readonly help: string;
  readonly values: readonly string[];
  readonly flags?: readonly string[];
  /** Options that name a file and cannot be left out. */
  readonly required?: readonly string[];
  /** What the one argument that is not an option stands for, if there is one. */
  readonly operand?: string;
  /** Resolves to the exit status, or throws what to tell the user. */
  run(args: Arguments): Promise<number>;
}

/** The help for the options that every command takes. */
export const COMMON_HELP = `  --provider ID       native, wasm, pure, kernel or hermes. Default: native, or else wasm, or else pure
  --json              print one JSON value, with bytes as hex
  -h, --help          print this help`;

/** Checks `argv` against what `command` takes. Node's strict mode would answer in several lines. */
export function parseArguments(name: string, command: Command, argv: readonly string[]): Arguments {
  const valueNames = ['provider', ...command.values];
  const flagNames = ['json', 'help', ...(command.flags ?? [])];
  const { tokens, positionals } = parseArgs({
    args: [...argv],
    options: {
      ...Object.fromEntries(valueNames.map((option) => [option, { type: 'string' } as const])),
      help: { type: 'boolean', short: 'h' },
    },
    strict: false,
    tokens: true,
  });
  const misuse = (fault: string): Error => new Error(`${fault}. See secp-kit ${name} --help.`);

  const values: Record<string, string> = {};
  const flags = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name: option, value, inlineValue, index } = token;
    if (flagNames.includes(option)) {
      if (value !== undefined) throw misuse(`--${option} takes no value`);
      flags.add(option);
    } else if (valueNames.includes(option)) {
      if (!value || (!inlineValue && /^--[a-z]/.test(value))) throw misuse(`--${option} needs a value`);
      if (option in values) throw misuse(`--${option} is given twice`);
      values[option] = value;
    } else if (/^(?:pass(?!phrase-f)|pw|p$)/.test(option)) {
      throw misuse(`${name} has no option ${token.rawName}. ${NO_PASSPHRASE_HERE}`);
    } else {
      throw misuse(`${name} has no option ${argv[index] ?? ''}`);
    }
  }
  const args = { values, flags, operand: positionals[0] };
  const fault = flags.has('help') ? undefined : faultInFiles(name, command, args, positionals);
  if (fault) throw misuse(fault);
  return args;
}

const NO_PASSPHRASE_HERE = 'A passphrase is typed at a prompt, or read with --passphrase-file FILE';

/** A missing option comes first: its file is most likely among the operands, and the last of those is not to blame. */
function faultInFiles(name: string, command: Command, args: Arguments, operands: string[]): string | undefined {
  const missing = (command.required ?? []).filter((option) => !(option in args.values));
  if (missing.length > 0) {
    const options = missing.map((option) => `--${option} FILE`).join(' and ');
    const hint = operands.length > 0 ? `. Only ${command.operand ?? ''} is given without an option before it` : '';
    return `${options} ${missing.length > 1 ? 'are' : 'is'} required${hint}`;
  }
  const surplus = operands[command.operand ? 1 : 0];
  if (surplus === undefined) return undefined;
  if (args.flags.has('encrypt'))
    return `--encrypt takes no value, and a key is saved with --out FILE. ${NO_PASSPHRASE_HERE}`;
  const takes = command.operand ? `. ${name} takes one file without an option: ${command.operand}` : '';
  const out = command.values.includes('out') && !('out' in args.values) ? '. To write a file, use --out FILE' : '';
  return `unexpected argument ${surplus}${takes}${out}`;
}

/** The value of an option that has a fixed set of them, or of short names for them. */
export function choiceOf<T extends string>(
  args: Arguments,
  option: string,
  choices: readonly T[],
  shortNames: Readonly<Record<string, NoInfer<T>>> = {},
): T | undefined {
  const given = args.values[option]?.toLowerCase();
  if (given === undefined) return undefined;
  const meanings = new Map([...choices.map((choice) => [choice, choice] as const), ...Object.entries(shortNames)]);
  const choice = meanings.get(given);
  if (choice) return choice;
  const names = [...meanings.keys()];
  const suffixed = names.filter((name) => meanings.has(ENCODED.exec(name)?.[1] ?? ''));
  const plain = names.filter((name) => !suffixed.includes(name));
  const suffixes = [...new Set(suffixed.map((name) => ENCODED.exec(name)?.[2]))];
  const more = suffixed.length > 0 ? ` For text, add one of ${suffixes.join(', ')}, as in ${suffixed[0] ?? ''}.` : '';
  throw new Error(`--${option} must be one of ${plain.join(', ')}.${more}`);
}

const ENCODED = /^(.+)(-hex|-base64|-base64url)$/;
