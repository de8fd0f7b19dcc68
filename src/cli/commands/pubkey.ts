import { decodePrivKey, encodePubKey, PUB_KEY_FORMATS } from 'secp-kit/formats';
import { choiceOf, type Command, COMMON_HELP } from '../arguments.js';
import { Exit } from '../failure.js';
import { decodeFile } from '../input.js';
import { checkPrintable, fileContent, jsonLine, print } from '../output.js';
import { chosenProvider } from '../provider.js';

/** `secp-kit pubkey`. */
export const pubkey: Command = {
  help: `Usage: secp-kit pubkey KEYFILE [--format F]

Prints the public key of the private key in KEYFILE, which is in any format, or - for standard input.

  --format F          spki-pem (default), spki-der, jwk or npub; or compressed, uncompressed, raw or x-only,
                      with -hex or -base64 for text, as in compressed-hex
${COMMON_HELP}

Example:
  secp-kit pubkey key.pem > public.pem
`,
  values: ['format'],
  takesOperand: true,

  async run(args) {
    if (args.operand === undefined) throw new Error('pubkey needs a KEYFILE, or - for standard input.');
    const format = choiceOf(args, 'format', PUB_KEY_FORMATS) ?? 'spki-pem';
    const json = args.flags.has('json');
    if (!json) checkPrintable(format, format === 'spki-der' ? 'spki-pem' : `${format}-hex`);
    const secp = chosenProvider(args);

    const privKey = await decodeFile(args.operand, (bytes) => decodePrivKey(secp, bytes));
    const pubKey = encodePubKey(secp, secp.ecPubKeyCreate(privKey), format);
    privKey.destroy();
    await print(json ? jsonLine({ provider: secp.id, format, pubKey }) : fileContent(pubKey));
    return Exit.success;
  },
};
