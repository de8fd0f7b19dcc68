import { decodePubKey, decodeSignature, type DecodedSignature } from 'secp-kit/formats';
import type { PubKey, Secp256k1 } from 'secp-kit';
import { type Command, COMMON_HELP, requiredFile } from '../arguments.js';
import { errorLine, Exit } from '../failure.js';
import { checkOneStdin, decodeFile, digestFile, STDIN } from '../input.js';
import { jsonLine, print } from '../output.js';
import { chosenProvider } from '../provider.js';
import { chosenScheme, SCHEME_HELP } from '../scheme.js';

/** `secp-kit verify`. */
export const verify: Command = {
  help: `Usage: secp-kit verify --key KEYFILE --signature SIGFILE [--scheme ecdsa|schnorr] [--format F] [--strict] [FILE]

Verifies a signature over the SHA-256 digest of FILE, or of standard input. Exits with 0 if it is valid, and 1 if not.
By default it reads what openssl dgst -sha256 -sign writes.

  --key KEYFILE       the public key in any format, or - for standard input
  --signature SIGFILE the signature as bytes, hex or base64, or - for standard input
${SCHEME_HELP}
  --strict            refuse a high-S ECDSA signature, as Bitcoin and Ethereum do. Half of OpenSSL's are high-S
${COMMON_HELP}

Example:
  secp-kit verify --key public.pem --signature release.sig release.tar
`,
  values: ['key', 'signature', 'scheme', 'format'],
  flags: ['strict'],
  takesOperand: true,

  async run(args) {
    const paths = {
      key: requiredFile(args, 'key'),
      signature: requiredFile(args, 'signature'),
      message: args.operand ?? STDIN,
    };
    checkOneStdin(paths);
    const { scheme, format } = chosenScheme(args);
    const secp = chosenProvider(args);

    const pubKey = await decodeFile(paths.key, (bytes) => decodePubKey(secp, bytes));
    const signature = await decodeFile(paths.signature, (bytes) => decodeSignature(secp, bytes, format));
    const digest = await digestFile(paths.message);
    const fault = faultOf(secp, signature, digest, pubKey, args.flags.has('strict'));

    if (args.flags.has('json')) await print(jsonLine({ provider: secp.id, scheme, digest, valid: !fault, ...fault }));
    else if (fault) process.stderr.write(errorLine(`invalid signature: ${fault.message}`, []));
    else await print('Valid signature\n');
    return fault ? Exit.invalid : Exit.success;
  },
};

interface Fault {
  readonly code: string;
  readonly message: string;
}

function faultOf(
  secp: Secp256k1,
  signature: DecodedSignature,
  digest: Uint8Array,
  key: PubKey,
  strict: boolean,
): Fault | undefined {
  if ('recoveryId' in signature) {
    const fault = faultOf(secp, signature.signature, digest, key, strict);
    if (fault) return fault;
    const signer = secp.ecdsaRecover(signature, digest);
    if (signer.ok && signer.value.equals(key)) return undefined;
    return { code: 'verification-failed', message: 'r and s match, but its recovery id leads to another key.' };
  }
  const verdict =
    'hasLowS' in signature
      ? secp.ecdsaVerify(signature, digest, key, { highS: strict ? 'reject' : 'accept' })
      : secp.schnorrSigVerify(signature, digest, key);
  if (verdict.ok) return undefined;
  const { code } = verdict.error;
  // The library's messages name its own options.
  return {
    code,
    message: code === 'high-s' ? 'its S is high, which --strict refuses.' : 'it does not match this key and message.',
  };
}
