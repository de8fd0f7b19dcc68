import { type Description, Secp256k1 } from 'secp-kit';
import { type Command, COMMON_HELP } from '../arguments.js';
import { Exit } from '../failure.js';
import { jsonLine, print } from '../output.js';
import { chosenProvider } from '../provider.js';

type Report =
  | ({ readonly available: true } & Description)
  | { readonly available: false; readonly id: string; readonly code: string; readonly reason: string };

/** `secp-kit providers`. */
export const providers: Command = {
  help: `Usage: secp-kit providers

Shows which providers load here, what each runs on, and why one does not load.
With --provider it shows that one alone, and fails if it does not load.

${COMMON_HELP}

Example:
  secp-kit providers --json
`,
  values: [],

  async run(args) {
    const ids = args.values.provider === undefined ? Secp256k1.all().map(({ id }) => id) : [chosenProvider(args).id];
    const reports = ids.map(reportOn);
    const defaultId = idOfDefault();
    await print(
      args.flags.has('json')
        ? jsonLine({ default: defaultId, providers: reports })
        : reports.map((report) => describe(report, report.id === defaultId)).join(''),
    );
    return Exit.success;
  },
};

function reportOn(id: string): Report {
  const secp = Secp256k1.getById(id);
  if (secp.ok) return { available: true, ...secp.value.describe() };
  return { available: false, id, code: secp.error.code, reason: secp.error.message };
}

/** `null` where SECP_KIT_PROVIDER pins one that does not load, which is when this list is needed most. */
function idOfDefault(): string | null {
  try {
    return Secp256k1.get().id;
  } catch {
    return null;
  }
}

function describe(report: Report, isDefault: boolean): string {
  if (!report.available) return `${report.id}: unavailable\n  ${report.reason}\n`;
  const details = [
    `engine: ${report.engine}`,
    `kernel: ${report.kernel ?? 'none'}`,
    ...report.skippedKernels.map(({ path, reason }) => `not the ${path} kernel: ${reason}`),
    ...report.delegated.map(
      ({ operation, engine, when }) => `${operation} runs on ${engine}${when ? ` (${when})` : ''}`,
    ),
  ];
  return `${report.id}: available${isDefault ? ', the default' : ''}\n${details.map((line) => `  ${line}\n`).join('')}`;
}
