/** The calls of `secp256k1/bindings` in use. Each throws if it fails, and the `privateKey` ones work in place. */
export interface Addon {
  contextRandomize(seed: Uint8Array): void;
  privateKeyNegate(secret: Uint8Array): Uint8Array;
  privateKeyTweakAdd(secret: Uint8Array, tweak: Uint8Array): Uint8Array;
  privateKeyTweakMul(secret: Uint8Array, tweak: Uint8Array): Uint8Array;
  publicKeyCreate(secret: Uint8Array, compressed: false, output: Uint8Array): Uint8Array;
  publicKeyConvert(key: Uint8Array, compressed: false, output: Uint8Array): Uint8Array;
  publicKeyCombine(keys: Uint8Array[], compressed: false, output: Uint8Array): Uint8Array;
  publicKeyTweakAdd(key: Uint8Array, tweak: Uint8Array, compressed: false, output: Uint8Array): Uint8Array;
  publicKeyTweakMul(key: Uint8Array, tweak: Uint8Array, compressed: false, output: Uint8Array): Uint8Array;
  ecdsaSign(
    digest: Uint8Array,
    secret: Uint8Array,
    options: { data: Uint8Array | undefined },
    output: Uint8Array,
  ): { signature: Uint8Array; recid: 0 | 1 | 2 | 3 };
  ecdsaVerify(signature: Uint8Array, digest: Uint8Array, key: Uint8Array): boolean;
  ecdsaRecover(
    signature: Uint8Array,
    id: number,
    digest: Uint8Array,
    compressed: false,
    output: Uint8Array,
  ): Uint8Array;
  ecdh(
    key: Uint8Array,
    secret: Uint8Array,
    options: { hashfn: () => Uint8Array; xbuf: Uint8Array; ybuf: Uint8Array },
    output: Uint8Array,
  ): Uint8Array;
}

/** The addon itself. Throws where it cannot load. */
export function requireSecp256k1(): Addon;
