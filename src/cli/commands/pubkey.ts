import type { Secp256k1 } from 'secp-kit';
import { classifyKey, decodePubKey, encodePubKey, PUB_KEY_FORMATS, type PubKeyFileFormat } from 'secp-kit/formats';
import { type Arguments, choiceOf, type Command, COMMON_HELP } from '../arguments.js';
import { Exit, printNote } from '../failure.js';
import { checkOneStdin } from '../input.js';
import { KEY_HELP, KEY_OPTIONS, readEitherKey } from '../key-input.js';
import { outFile, prepareOutput, type Replaceable } from '../out-file.js';
import { checkPrintable, fileContent, jsonLine } from '../output.js';
import { PASSPHRASE_HELP } from '../passphrase.js';
import { chosenProvider } from '../provider.js';
import { isReportOf } from '../report.js';

const SHORT_NAMES = { pem: 'spki-pem', der: 'spki-der', hex: 'compressed-hex' } as const;
const PARITY_ASSUMED =
  'the key is x-only, so y is taken as even. That is right for Schnorr, but may be wrong for ECDSA. ' +
  'For x alone, use --format x-only-hex.';

/** `secp-kit pubkey`. */
export const pubkey: Command = {
  help: `Usage: secp-kit pubkey [--key] KEYFILE [--format F] [--out FILE]

Prints the public key of a private key, or converts a public key.

  --key KEYFILE       the key in any format, encrypted or not, or - for standard input. A bare 32 bytes are taken
                      as a private key, unless --key-format is x-only-hex or the like
${KEY_HELP}
${PASSPHRASE_HELP}
  --format F          pem (spki-pem, the default), der (spki-der), hex (compressed-hex), jwk, npub, did-key or
                      multikey; or compressed, uncompressed, raw or x-only, with -hex or -base64 for text
  --out FILE          write there instead. It replaces an earlier public key, and no other file
${COMMON_HELP}

Example:
  secp-kit pubkey key.pem --out public.pem
`,
  values: [...KEY_OPTIONS, 'passphrase-file', 'format', 'out'],
  operand: 'the key',

  async run(args) {
    const paths = { key: keyFile(args), passphrase: args.values['passphrase-file'] };
    checkOneStdin(paths);
    const format = choiceOf(args, 'format', PUB_KEY_FORMATS, SHORT_NAMES) ?? 'spki-pem';
    const [json, file] = [args.flags.has('json'), outFile(args)];
    if (!json && file === undefined) checkPrintable(format, format === 'spki-der' ? 'spki-pem' : `${format}-hex`);
    const secp = await chosenProvider(args);
    const write = prepareOutput(file, Object.values(paths), earlierKey(secp, format));

    const key = await readEitherKey(secp, args, paths.key);
    const pubKey = encodePubKey(secp, key.pubKey, format);
    await write(json ? jsonLine({ provider: secp.id, format, pubKey }) : fileContent(pubKey));
    if (key.form !== 'whole' && !/^(?:x-only|npub)/.test(format)) printNote(PARITY_ASSUMED);
    return Exit.success;
  },
};

function keyFile({ values: { key }, operand }: Arguments): string {
  if (key !== undefined && operand !== undefined) {
    throw new Error(`pubkey takes one key, but got --key and ${operand}. To write a file, use --out FILE.`);
  }
  const path = key ?? operand;
  if (path === undefined) throw new Error('pubkey needs a KEYFILE, or - for standard input.');
  return path;
}

function earlierKey(secp: Secp256k1, format: PubKeyFileFormat): Replaceable {
  return {
    name: `what is surely a public key as ${format}`,
    is(bytes) {
      if (isReportOf(['provider', 'format', 'pubKey'], bytes)) return true;
      const kind = classifyKey(bytes, 'private').unwrapOr(undefined);
      if (kind !== 'public' && kind !== 'x-only') return false;
      const again = decodePubKey(secp, bytes).map((earlier) => encodePubKey(secp, earlier, format));
      return again.ok && bytes.equals(Buffer.from(fileContent(again.value)));
    },
  };
}
