import type { Secp256k1 } from 'secp-kit';
import {
  type DecodedSignature,
  decodeSignature,
  ALL_SIGNATURE_FORMATS,
  type AnySignatureFormat,
} from 'secp-kit/formats';
import type { Arguments } from './arguments.js';
import { nameOf, withFile } from './input.js';
import { reportIn } from './report.js';
import { type Scheme, schemeOf } from './scheme.js';

const layoutOf = (format: string): string => format.replace(/-.*/, '');

/** Reads a signature as `asked`, or what `sign --json` wrote. The digest in that is never used: the file is what counts. */
export function readSignature(
  secp: Secp256k1,
  { values }: Arguments,
  path: string,
  asked: AnySignatureFormat,
): Promise<{ scheme: Scheme; signature: DecodedSignature }> {
  const refusal = (fault: string): Error => new Error(`${nameOf(path)}: ${fault}`);
  return withFile(path, (bytes) => {
    const found = reportIn(bytes);
    const report = found && 'signature' in found ? found : undefined;
    const format = report ? ALL_SIGNATURE_FORMATS.find((known) => known === report.format) : asked;
    if (!format) throw refusal('signature is JSON whose "format" is none that sign writes.');
    const scheme = schemeOf(format);
    if (values.scheme && scheme !== schemeOf(asked))
      throw refusal(`signature is ${scheme}, but --scheme is ${schemeOf(asked)}.`);
    if (values.format && layoutOf(format) !== layoutOf(asked)) {
      throw refusal(`signature is JSON that gives its format as ${format}. Leave out --format.`);
    }
    const member = report?.signature;
    const input = !report ? bytes : typeof member === 'string' ? member : JSON.stringify(member);
    const signature = decodeSignature(secp, input, format);
    if (signature.ok) return { scheme, signature: signature.value };
    const { message } = signature.error;
    throw refusal(!report && /\bformat (?:may|is)\b/.test(message) ? `${message} Name it with --format.` : message);
  });
}
