import type { Secp256k1 } from 'secp-kit';
import { decodeSignature, encodeSignature, type AnySignatureFormat } from 'secp-kit/formats';
import { type Command, COMMON_HELP } from '../arguments.js';
import { Exit } from '../failure.js';
import { checkOneStdin, digestFile, STDIN } from '../input.js';
import { KEY_HELP, KEY_OPTIONS, readPrivateKey } from '../key-input.js';
import { outFile, prepareOutput, type Replaceable } from '../out-file.js';
import { checkPrintable, fileContent, jsonLine } from '../output.js';
import { PASSPHRASE_HELP } from '../passphrase.js';
import { chosenProvider } from '../provider.js';
import { isReportOf } from '../report.js';
import { chosenFormat, SCHEME_HELP, schemeOf } from '../scheme.js';

/** `secp-kit sign`. */
export const sign: Command = {
  help: `Usage: secp-kit sign --key KEYFILE [--scheme ecdsa|schnorr] [--format F] [--out SIGFILE] [FILE]

Signs the SHA-256 digest of FILE, or of standard input, and prints the signature.
By default it is what openssl dgst -sha256 -verify reads.

  --key KEYFILE       the private key in any format, encrypted or not, or - for standard input
${KEY_HELP}
${PASSPHRASE_HELP}
${SCHEME_HELP}
  --out SIGFILE       write there instead. It replaces an earlier signature, and no other file
${COMMON_HELP}

Example:
  secp-kit sign --key key.pem --out release.sig release.tar
`,
  values: [...KEY_OPTIONS, 'passphrase-file', 'scheme', 'format', 'out'],
  required: ['key'],
  operand: 'the file to sign',

  async run(args) {
    const { key = STDIN, 'passphrase-file': passphrase } = args.values;
    const paths = { key, passphrase, message: args.operand ?? STDIN };
    checkOneStdin(paths);
    const format = chosenFormat(args);
    const scheme = schemeOf(format);
    const [json, file] = [args.flags.has('json'), outFile(args)];
    if (!json && file === undefined) checkPrintable(format, `${format}-hex`);
    const secp = await chosenProvider(args);
    const write = prepareOutput(file, Object.values(paths), earlierSignature(secp, format));

    const privKey = await readPrivateKey(secp, args, paths.key);
    const digest = await digestFile(paths.message);
    const signed =
      scheme === 'schnorr'
        ? secp.schnorrSigSign32(digest, secp.ecKeyPairCreate(privKey))
        : secp.ecdsaSignRecoverable(digest, privKey);
    privKey.destroy();

    const signature = encodeSignature(secp, signed.unwrap(), format);
    await write(json ? jsonLine({ provider: secp.id, scheme, format, digest, signature }) : fileContent(signature));
    return Exit.success;
  },
};

function earlierSignature(secp: Secp256k1, format: AnySignatureFormat): Replaceable {
  return {
    name: `a signature as ${format}`,
    is(bytes) {
      if (isReportOf(['provider', 'scheme', 'format', 'digest', 'signature'], bytes)) return true;
      const again = decodeSignature(secp, bytes, format).map((earlier) => encodeSignature(secp, earlier, format));
      return again.ok && bytes.equals(Buffer.from(fileContent(again.value)));
    },
  };
}
