import type { PubKey, Secp256k1 } from 'secp-kit';
import type { DecodedSignature } from 'secp-kit/formats';
import { type Command, COMMON_HELP } from '../arguments.js';
import { errorLine, Exit } from '../failure.js';
import { checkOneStdin, digestFile, nameOf, STDIN } from '../input.js';
import { KEY_HELP, KEY_OPTIONS, readPublicKey } from '../key-input.js';
import { jsonLine, print } from '../output.js';
import { chosenProvider } from '../provider.js';
import { chosenFormat, SCHEME_HELP } from '../scheme.js';
import { readSignature } from '../signature-input.js';

const NO_PARITY =
  'key is x-only, so it has no parity, which ECDSA needs. Ask the signer for the whole public key, as PEM or compressed.';
const MAY_BE_PRIVATE =
  'The key is a bare 32 bytes, so it might be a private one: if so, use what secp-kit pubkey prints for it.';

/** `secp-kit verify`. */
export const verify: Command = {
  help: `Usage: secp-kit verify --key KEYFILE --signature SIGFILE [--scheme ecdsa|schnorr] [--format F] [--strict] [FILE]

Verifies a signature over the SHA-256 digest of FILE, or of standard input. Exits with 0 if it is valid, and 1 if not.
By default it reads what openssl dgst -sha256 -sign writes.

  --key KEYFILE       the public key in any format, or - for standard input
${KEY_HELP}
  --signature SIGFILE the signature as bytes, hex or base64, or what sign --json wrote, or - for standard input
${SCHEME_HELP}
  --strict            refuse a high-S ECDSA signature, as Bitcoin and Ethereum do. Half of OpenSSL's are high-S
${COMMON_HELP}

Example:
  secp-kit verify --key public.pem --signature release.sig release.tar
`,
  values: [...KEY_OPTIONS, 'signature', 'scheme', 'format'],
  flags: ['strict'],
  required: ['key', 'signature'],
  operand: 'the file that was signed',

  async run(args) {
    const { key: keyPath = STDIN, signature: signaturePath = STDIN } = args.values;
    const paths = { key: keyPath, signature: signaturePath, message: args.operand ?? STDIN };
    checkOneStdin(paths);
    const format = chosenFormat(args);
    const secp = await chosenProvider(args);

    const { pubKey, form } = await readPublicKey(secp, args, paths.key);
    const { scheme, signature } = await readSignature(secp, args, paths.signature, format);
    const digest = await digestFile(paths.message);
    const faultUnder = (key: PubKey): Fault | undefined =>
      faultOf(secp, signature, digest, key, args.flags.has('strict'));
    let fault = faultUnder(pubKey);
    if (fault && form !== 'whole' && !faultUnder(secp.ecPubKeyNegate(pubKey).unwrap())) {
      throw new Error(`${nameOf(paths.key)}: ${NO_PARITY}`);
    }
    if (fault?.code === 'verification-failed' && form === 'bare')
      fault = { ...fault, message: `${fault.message} ${MAY_BE_PRIVATE}` };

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
