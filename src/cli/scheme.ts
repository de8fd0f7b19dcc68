import { ALL_SIGNATURE_FORMATS, type AnySignatureFormat } from 'secp-kit/formats';
import { type Arguments, choiceOf } from './arguments.js';

export type Scheme = 'ecdsa' | 'schnorr';

/** The help for the options that `sign` and `verify` share. */
export const SCHEME_HELP = `  --scheme S          ecdsa (default) or schnorr (BIP340, with the digest as its message)
  --format F          for ecdsa: der (default), compact, padded, rsv, vrs, eip2098 or recovered; for schnorr: schnorr.
                      Add -hex, -base64 or -base64url for text, as in der-hex. Or parts, which is r and s in JSON.
                      hex, base64 and base64url alone are the scheme's default as text`;

/** The scheme whose signatures a format holds. */
export function schemeOf(format: AnySignatureFormat): Scheme {
  return format.startsWith('schnorr') ? 'schnorr' : 'ecdsa';
}

/** The signature format that was asked for. Either option implies the other. */
export function chosenFormat(args: Arguments): AnySignatureFormat {
  const named = choiceOf(args, 'scheme', ['ecdsa', 'schnorr']);
  const usual = named === 'schnorr' ? 'schnorr' : 'der';
  const asText = { hex: `${usual}-hex`, base64: `${usual}-base64`, base64url: `${usual}-base64url` } as const;
  const format = choiceOf(args, 'format', ALL_SIGNATURE_FORMATS, asText) ?? usual;
  const scheme = schemeOf(format);
  if (named && named !== scheme) throw new Error(`--format ${format} is for --scheme ${scheme}, not ${named}.`);
  return format;
}
