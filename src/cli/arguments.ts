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
  readonly takesOperand?: boolean;
  /** Resolves to the exit status, or throws what to tell the user. */
  run(args: Arguments): Promise<number>;
}

/** The help for the options that every command takes. */
export const COMMON_HELP = `  --provider ID       native, wasm or pure. Default: the fastest that loads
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
    } else {
      throw misuse(`${name} has no option ${argv[index] ?? ''}`);
    }
  }
  const surplus = positionals[command.takesOperand ? 1 : 0];
  if (surplus !== undefined && !flags.has('help')) throw misuse(`unexpected argument ${surplus}`);
  return { values, flags, operand: positionals[0] };
}

/** The value of an option that has a fixed set of them. */
export function choiceOf<T extends string>(args: Arguments, option: string, choices: readonly T[]): T | undefined {
  const given = args.values[option];
  const choice = choices.find((candidate) => candidate === given?.toLowerCase());
  if (given !== undefined && !choice) throw new Error(`--${option} must be one of ${choices.join(', ')}.`);
  return choice;
}

/** The value of an option that names a file and cannot be left out. */
export function requiredFile(args: Arguments, option: string): string {
  const path = args.values[option];
  if (path === undefined) throw new Error(`--${option} FILE is required.`);
  return path;
}
