import { SIGNATURE_FORMATS, type SignatureFormat } from 'secp-kit/formats';
import { type Arguments, choiceOf } from './arguments.js';

/** The help for the options that `sign` and `verify` share. */
export const SCHEME_HELP = `  --scheme S          ecdsa (default) or schnorr (BIP340, with the digest as its message)
  --format F          for ecdsa: der (default), compact, padded, rsv or vrs; for schnorr: schnorr.
                      Add -hex or -base64 for text, as in der-hex`;

/** The scheme and signature format that were asked for. Either option implies the other. */
export function chosenScheme(args: Arguments): { scheme: 'ecdsa' | 'schnorr'; format: SignatureFormat } {
  const named = choiceOf(args, 'scheme', ['ecdsa', 'schnorr']);
  const format = choiceOf(args, 'format', SIGNATURE_FORMATS) ?? (named === 'schnorr' ? 'schnorr' : 'der');
  const scheme = format.startsWith('schnorr') ? 'schnorr' : 'ecdsa';
  if (named && named !== scheme) throw new Error(`--format ${format} is for --scheme ${scheme}, not ${named}.`);
  return { scheme, format };
}
