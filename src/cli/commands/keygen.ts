import { encodePrivKey, encodePubKey, PRIV_KEY_FORMATS } from 'secp-kit/formats';
import type { KeyPair, KeyPrefix, PrefixProgress, Secp256k1 } from 'secp-kit';
import { type Arguments, choiceOf, type Command, COMMON_HELP } from '../arguments.js';
import { Exit, reasonOf } from '../failure.js';
import { checkKeyFile, createKeyFile, rescueKey } from '../key-file.js';
import { checkPrintable, fileContent, jsonLine, print } from '../output.js';
import { clearProgress, roughCount, roughTime, showProgress } from '../progress.js';
import { chosenProvider } from '../provider.js';

/** `secp-kit keygen`. */
export const keygen: Command = {
  help: `Usage: secp-kit keygen [--prefix HEX | --npub TEXT] [--format F] [--out FILE]

Makes a private key, and prints it unencrypted. With --out it saves the key, and prints the public key.

  --prefix HEX        search for a key whose x-only public key starts so; each digit takes 16 times as long
  --npub TEXT         search for a key whose npub starts so after npub1; each character takes 32 times as long
  --format F          pkcs8-pem (default), nsec (default with --npub), raw, hex, base64, x963, sec1-der,
                      sec1-pem, pkcs8-der, jwk or wif
  --out FILE          a new file, with mode 0600. A file that exists is never overwritten
${COMMON_HELP}

Example:
  secp-kit keygen --out key.pem
`,
  values: ['prefix', 'npub', 'format', 'out'],

  async run(args) {
    const prefix = chosenPrefix(args);
    const format = choiceOf(args, 'format', PRIV_KEY_FORMATS) ?? (prefix?.npub ? 'nsec' : 'pkcs8-pem');
    const file = args.values.out === '-' ? undefined : args.values.out;
    const json = args.flags.has('json');
    const secp = chosenProvider(args);
    if (file === undefined && !json)
      checkPrintable(format, format.endsWith('-der') ? format.replace('der', 'pem') : 'hex');
    if (file !== undefined && prefix) checkKeyFile(file);

    const keys = prefix ? await search(secp, prefix) : secp.ecKeyPairCreate();
    const privKey = encodePrivKey(secp, keys.privKey, format);
    keys.destroy();
    const npub = encodePubKey(secp, keys.pubKey, 'npub');
    const report = { provider: secp.id, format, pubKey: keys.pubKey, xOnlyPubKey: keys.xOnlyPubKey, npub };

    try {
      if (file === undefined) await print(json ? jsonLine({ ...report, privKey }) : fileContent(privKey));
      else createKeyFile(file, fileContent(privKey));
    } catch (error) {
      if (!prefix) throw error;
      throw new Error(`${reasonOf(error)} ${keepMinedKey(fileContent(privKey))}`, { cause: error });
    }
    if (file !== undefined) {
      const pubKey = prefix?.npub ? npub : (prefix ? keys.xOnlyPubKey : keys.pubKey).toHex();
      await print(json ? jsonLine({ ...report, file }) : `${pubKey}\n`).catch((error: unknown) => {
        throw new Error(`${reasonOf(error)} The key is saved in ${file}.`, { cause: error });
      });
    }
    return Exit.success;
  },
};

function chosenPrefix({ values: { prefix: hex, npub } }: Arguments): KeyPrefix | undefined {
  if (hex !== undefined && npub !== undefined) throw new Error('give --prefix or --npub, not both.');
  if (hex !== undefined) return { hex };
  return npub === undefined ? undefined : { npub };
}

async function search(secp: Secp256k1, prefix: KeyPrefix): Promise<KeyPair> {
  const onProgress = ({ tries, triesPerSecond, expectedSeconds }: PrefixProgress): void =>
    showProgress(
      () =>
        `Tried ${roughCount(tries)} keys, ${roughCount(triesPerSecond)} a second. Mean wait: ${roughTime(expectedSeconds)}`,
    );
  const found = await secp.findKeyWithPrefix(prefix, { onProgress });
  clearProgress();
  return found.unwrap();
}

/** A key that may have taken days goes to another file, but never into the error, which may be logged. */
function keepMinedKey(content: Uint8Array | string): string {
  const path = rescueKey(content);
  return path === undefined
    ? 'The key that was found is not kept, since no other file could be written either.'
    : `The key that was found is saved in ${path} instead.`;
}
