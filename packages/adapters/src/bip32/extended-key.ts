/** BIP32, "Serialization format". An error never quotes the text, which may be a private key. */
import { createBase58check } from '@scure/base';
import { attempt, digest, refuseArgument, refuseType, toHex } from '@secp-kit/core/internal';

/** BIP32's own versions, and those of SLIP-132, which tell the type of script but derive alike. */
const PUBLIC_VERSIONS = [
  ...['0488b21e', '049d7cb2', '04b24746', '0295b43f', '02aa7ed3'], // xpub, ypub, zpub, Ypub, Zpub
  ...['043587cf', '044a5262', '045f1cf6', '024289ef', '02575483'], // tpub, upub, vpub, Upub, Vpub
];

const TEXT_LENGTH = 111;

const base58check = /* @__PURE__ */ createBase58check((bytes: Uint8Array) => digest('sha256', bytes));

/** The compressed key, not yet checked, and the chain code of an xpub. */
export function decodeExtendedKey(value: unknown): { pubKey: Uint8Array; chainCode: Uint8Array } {
  if (typeof value !== 'string') return refuseType('xpub', 'a string', value);
  const malformed = (fault: string): never => refuseArgument('invalid-encoding', 'xpub', fault);
  const unsupported = (fault: string): never => refuseArgument('unsupported-format', 'xpub', fault);
  const text = value.trim();

  const privateKind = /^[xyztuvYZUV]prv/.exec(text)?.[0];
  if (privateKind) {
    const name = privateKind === 'xprv' ? 'an xprv' : `a kind of xprv (${privateKind})`;
    unsupported(
      `is ${name}, which holds a private key. Give its xpub, or use the bip32 package with 'secp-kit/compat'.`,
    );
  }
  if (/[([/]/.test(text.slice(0, 2 * TEXT_LENGTH))) {
    unsupported(
      'has a descriptor, an origin or a path around it. Give the key alone, and follow the path with child().',
    );
  }
  if (text.length !== TEXT_LENGTH) malformed(`must have ${TEXT_LENGTH} characters, got ${text.length}.`);
  const bytes =
    attempt(() => base58check.decode(text)).unwrapOr(undefined) ??
    malformed('is not Base58 with a right checksum. Check for a typo, or copy it again.');

  if (bytes[45] === 0) {
    bytes.fill(0);
    unsupported('holds a private key, as an xprv does, where its public key should be.');
  }
  if (bytes.length !== 78 || !PUBLIC_VERSIONS.includes(toHex(bytes.subarray(0, 4)))) {
    unsupported('has an unknown version. It must be an xpub, ypub or zpub, or one of their testnet forms.');
  }
  if (bytes[4] === 0 && bytes.subarray(5, 13).some(Boolean)) malformed('has a depth of 0, but a parent or an index.');
  return { chainCode: bytes.slice(13, 45), pubKey: bytes.slice(45) };
}
