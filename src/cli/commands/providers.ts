import { type Description, type Provider, Secp256k1, type SecpError } from 'secp-kit';
import { type Command, COMMON_HELP } from '../arguments.js';
import { Exit } from '../failure.js';
import { jsonLine, print } from '../output.js';
import { chosenProvider, kernel } from '../provider.js';

type Report =
  | ({ readonly available: true } & Description)
  | { readonly available: false; readonly id: string; readonly code: string; readonly reason: string };

/** `secp-kit providers`. */
export const providers: Command = {
  help: `Usage: secp-kit providers

Shows which providers load here, what each runs on, its caveats, and why one does not load.
With --provider it shows that one alone, and fails if it does not load.

${COMMON_HELP}

Example:
  secp-kit providers --json
`,
  values: [],

  async run(args) {
    const reports: Report[] =
      args.values.provider === undefined
        ? [...Secp256k1.all(), await kernel()].map(reportOn)
        : [{ available: true, ...(await chosenProvider(args)).describe() }];
    // SECP_KIT_PROVIDER may pin one that does not load, which is when this list is needed most.
    const defaultId = await chosenProvider({ values: {} }).then(
      ({ id }) => id,
      () => null,
    );
    await print(
      args.flags.has('json')
        ? jsonLine({ default: defaultId, providers: reports })
        : reports.map((report) => describe(report, report.id === defaultId)).join(''),
    );
    return Exit.success;
  },
};

function reportOn(provider: Provider): Report {
  try {
    return { available: true, ...provider.get().describe() };
  } catch (error) {
    const { code, message } = error as SecpError;
    return { available: false, id: provider.id, code, reason: message };
  }
}

function describe(report: Report, isDefault: boolean): string {
  if (!report.available) return `${report.id}: unavailable\n  ${report.reason}\n`;
  const details = [
    `engine: ${report.engine}`,
    `kernel: ${report.kernel ?? 'none'}`,
    ...report.skippedKernels.map(({ path, reason }) => `not the ${path} kernel: ${reason}`),
    ...(report.vector ? [`vector unit: ${report.vector}`] : []),
    ...(report.skippedVectors ?? []).map(({ vector, reason }) => `not the ${vector} unit: ${reason}`),
    ...report.delegated.map(
      ({ operation, engine, when }) => `${operation} runs on ${engine}${when ? ` (${when})` : ''}`,
    ),
    ...report.caveats.map((caveat) => `caveat: ${caveat}`),
  ];
  const role = isDefault ? ', the default' : report.id === 'kernel' ? ', with --provider kernel' : '';
  return `${report.id}: available${role}\n${details.map((line) => `  ${line}\n`).join('')}`;
}
