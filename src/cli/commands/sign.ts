import { decodePrivKey, encodeSignature } from 'secp-kit/formats';
import { type Command, COMMON_HELP, requiredFile } from '../arguments.js';
import { Exit } from '../failure.js';
import { checkOneStdin, decodeFile, digestFile, STDIN } from '../input.js';
import { checkPrintable, fileContent, jsonLine, print } from '../output.js';
import { chosenProvider } from '../provider.js';
import { chosenScheme, SCHEME_HELP } from '../scheme.js';

/** `secp-kit sign`. */
export const sign: Command = {
  help: `Usage: secp-kit sign --key KEYFILE [--scheme ecdsa|schnorr] [--format F] [FILE]

Signs the SHA-256 digest of FILE, or of standard input, and prints the signature.
By default it is what openssl dgst -sha256 -verify reads.

  --key KEYFILE       the private key in any format, or - for standard input
${SCHEME_HELP}
${COMMON_HELP}

Example:
  secp-kit sign --key key.pem release.tar > release.sig
`,
  values: ['key', 'scheme', 'format'],
  takesOperand: true,

  async run(args) {
    const paths = { key: requiredFile(args, 'key'), message: args.operand ?? STDIN };
    checkOneStdin(paths);
    const { scheme, format } = chosenScheme(args);
    const json = args.flags.has('json');
    if (!json) checkPrintable(format, `${format}-hex`);
    const secp = chosenProvider(args);

    const privKey = await decodeFile(paths.key, (bytes) => decodePrivKey(secp, bytes));
    const digest = await digestFile(paths.message);
    const signed =
      scheme === 'schnorr'
        ? secp.schnorrSigSign32(digest, secp.ecKeyPairCreate(privKey))
        : secp.ecdsaSignRecoverable(digest, privKey);
    privKey.destroy();

    const signature = encodeSignature(secp, signed.unwrap(), format);
    await print(json ? jsonLine({ provider: secp.id, scheme, format, digest, signature }) : fileContent(signature));
    return Exit.success;
  },
};
