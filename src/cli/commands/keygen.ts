import { encodePrivKey, encodePubKey, encryptPrivKey, PRIV_KEY_FORMATS, type PrivKeyFormat } from 'secp-kit/formats';
import type { KeyPair, KeyPrefix, PrefixProgress, Secp256k1 } from 'secp-kit';
import { type Arguments, choiceOf, type Command, COMMON_HELP } from '../arguments.js';
import { Exit, reasonOf } from '../failure.js';
import { heedInterrupt } from '../interrupt.js';
import { checkKeyFile, createKeyFile, rescueKey } from '../key-file.js';
import { outFile } from '../out-file.js';
import { checkPrintable, fileContent, jsonLine, print } from '../output.js';
import { newPassphrase, PASSPHRASE_HELP } from '../passphrase.js';
import { clearProgress, roughCount, roughTime, showProgress } from '../progress.js';
import { chosenProvider } from '../provider.js';

const PROTECTION = process.platform === 'win32' ? "with its folder's permissions" : 'with mode 0600';

/** `secp-kit keygen`. */
export const keygen: Command = {
  help: `Usage: secp-kit keygen [--prefix HEX | --npub TEXT] [--format F] [--encrypt] [--out FILE]

Makes a private key, and prints it. With --out it saves the key, and prints the public key.

  --prefix HEX        search for a key whose x-only public key starts so; each digit takes 16 times as long
  --npub TEXT         search for a key whose npub starts so after npub1; each character takes 32 times as long
  --format F          pem (pkcs8-pem, the default), der (pkcs8-der), nsec (the default with --npub), hex, base64,
                      raw, x963, sec1-pem, sec1-der, jwk or wif
  --encrypt           encrypt the key with a passphrase, as PEM. Without this, it is not encrypted
${PASSPHRASE_HELP}
  --out FILE          a new file, ${PROTECTION}. A file that exists is never overwritten
${COMMON_HELP}

Example:
  secp-kit keygen --out key.pem
`,
  values: ['prefix', 'npub', 'format', 'passphrase-file', 'out'],
  flags: ['encrypt'],

  async run(args) {
    const prefix = chosenPrefix(args);
    const encrypted = args.flags.has('encrypt') || 'passphrase-file' in args.values;
    const format = chosenFormat(args, encrypted);
    const [json, file] = [args.flags.has('json'), outFile(args)];
    const secp = await chosenProvider(args);
    if (file === undefined && !json)
      checkPrintable(format, format.endsWith('-der') ? format.replace('der', 'pem') : 'hex');
    if (file !== undefined && (prefix || encrypted)) checkKeyFile(file);
    if (prefix) await checkPrefix(secp, prefix);
    const passphrase = encrypted ? await newPassphrase(args) : undefined;

    const keys = prefix ? await search(secp, prefix) : secp.ecKeyPairCreate();
    const privKey =
      passphrase === undefined
        ? encodePrivKey(secp, keys.privKey, format)
        : encryptPrivKey(secp, keys.privKey, passphrase);
    keys.destroy();
    await heedInterrupt();
    const npub = encodePubKey(secp, keys.pubKey, 'npub');
    const report = {
      provider: secp.id,
      format,
      pubKey: keys.pubKey,
      xOnlyPubKey: keys.xOnlyPubKey,
      npub,
      ...(encrypted && { encrypted }),
    };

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

function chosenFormat(args: Arguments, encrypted: boolean): PrivKeyFormat {
  const format = choiceOf(args, 'format', PRIV_KEY_FORMATS, { pem: 'pkcs8-pem', der: 'pkcs8-der' });
  if (encrypted && format && format !== 'pkcs8-pem') {
    throw new Error(`an encrypted key is written as pem, not as ${format}. Leave out --format.`);
  }
  return format ?? (args.values.npub && !encrypted ? 'nsec' : 'pkcs8-pem');
}

/** A search that is stopped before it starts still checks its prefix. */
async function checkPrefix(secp: Secp256k1, prefix: KeyPrefix): Promise<void> {
  const outcome = await secp.findKeyWithPrefix(prefix, { signal: AbortSignal.abort() });
  if (outcome.ok || outcome.error.code === 'aborted') return;
  const { argument, message } = outcome.error;
  const [subject, option] = [`The ${argument ?? ''} prefix`, argument === 'npub' ? '--npub' : '--prefix'];
  throw new Error(message.startsWith(subject) ? option + message.slice(subject.length) : `${option}: ${message}`);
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
