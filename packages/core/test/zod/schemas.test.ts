import { schemas } from '@secp-kit/core/zod';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { bytesOf, handles, hex, key, N, QUOTED_INPUT, sha256, word } from '../formats/support.js';

describe.each(handles)('on $id', ({ secp }) => {
  const all = schemas(secp);
  const keys = secp.ecKeyPairCreate(secp.ecPrivKeyParse(key.scalar).unwrap());
  const digest = sha256('message');
  const signed = secp.ecdsaSignRecoverable(digest, keys.privKey).unwrap();
  const wire = {
    privKey: hex(key.scalar),
    pubKey: hex(key.compressed),
    xOnlyPubKey: hex(key.x),
    ecdsaSignature: signed.signature.toHex(),
    ecdsaSignatureDer: hex(secp.ecdsaSignatureSerializeDer(signed.signature)),
    recoverableSignature: signed.signature.toHex() + (27 + signed.recoveryId).toString(16),
    schnorrSignature: secp.schnorrSigSign32(digest, keys).unwrap().toHex(),
    digest: hex(digest),
  };
  const everything = z.object({ ...all });
  const respelled = (spell: (digits: string) => unknown) =>
    Object.fromEntries(Object.entries(wire).map(([name, digits]) => [name, spell(digits)]));

  it.each<[string, (digits: string) => unknown]>([
    ['hex', (digits) => digits],
    ['upper-case hex after 0x, with a newline', (digits) => `0x${digits.toUpperCase()}\n`],
    ['bytes', bytesOf],
  ])('turns %s into values that work, and back into hex', (_name, spell) => {
    const input = respelled(spell);
    const parsed = everything.parse(input);
    expect(parsed.privKey.equals(keys.privKey)).toBe(true);
    expect(secp.ecdsaVerify(parsed.ecdsaSignature, parsed.digest, parsed.pubKey).ok).toBe(true);
    expect(secp.ecdsaVerify(parsed.ecdsaSignatureDer, parsed.digest, parsed.pubKey).ok).toBe(true);
    expect(secp.schnorrSigVerify(parsed.schnorrSignature, parsed.digest, parsed.xOnlyPubKey).ok).toBe(true);
    expect(secp.ecdsaRecover(parsed.recoverableSignature, parsed.digest).unwrap().equals(keys.pubKey)).toBe(true);
    expect(z.encode(everything, parsed)).toEqual(wire);
    expect(input).toEqual(respelled(spell));
  });

  it("reports every fault at zod's path, with our message and code", () => {
    const request = z.object({
      signers: z.array(z.object({ key: all.pubKey })),
      digest: all.digest,
      secret: all.privKey,
    });
    const signers = [wire.pubKey, `02${hex(word(5n))}`, wire.xOnlyPubKey, undefined].map((value) => ({ key: value }));
    const { error } = request.safeParse({ signers, digest: wire.digest.slice(1), secret: hex(word(N)) });
    const issue = (path: (string | number)[], code: string, message: RegExp) => ({
      path,
      params: { code },
      message: expect.stringMatching(message) as string,
    });
    expect(error?.issues).toMatchObject([
      issue(['signers', 1, 'key'], 'invalid-public-key', /not a point/),
      issue(['signers', 2, 'key'], 'invalid-length', /33 or 65 bytes, got 32/),
      issue(['signers', 3, 'key'], 'invalid-argument', /hex or a Uint8Array, got undefined/),
      issue(['digest'], 'invalid-encoding', /odd number/),
      issue(['secret'], 'invalid-private-key', /1 to n/),
    ]);
  });

  it.each<[string, (digits: string) => unknown]>([
    ['a byte too many', (digits) => `${digits}00`],
    ['a stray letter', (digits) => `${digits.slice(1)}x`],
    ['an empty string', () => ''],
    ['null', () => null],
    ['more than 64 KiB', (digits) => digits.repeat(2000)],
  ])('refuses %s in every schema, without showing the input', (_name, spell) => {
    const { error } = everything.safeParse(respelled(spell), { reportInput: true });
    expect(error?.issues.map(({ path }) => path[0])).toEqual(Object.keys(wire));
    expect(JSON.stringify(error?.issues.map((issue) => ({ ...issue, path: [] })))).not.toMatch(QUOTED_INPUT);
  });

  it('takes no v with a chain id, so that a signature has few spellings', () => {
    expect(all.recoverableSignature.safeParse(`${wire.ecdsaSignature}25`).error?.issues[0]?.message).toMatch(
      /27 or 28/,
    );
  });

  it('does not run a later check on a value that it refused', () => {
    const even = all.pubKey.refine((pubKey) => pubKey.y % 2n === 0n);
    expect(even.safeParse('00').error?.issues).toHaveLength(1);
    expect(all.pubKey.optional().parse(undefined)).toBeUndefined();
  });

  it('refuses to encode a value of another type, or a destroyed key', () => {
    expect(z.safeEncode(all.pubKey, keys.privKey as never).error?.issues[0]?.message).toMatch(/PubKey, got a PrivKey/);
    const destroyed = secp.ecPrivKeyCreate();
    destroyed.destroy();
    expect(z.safeEncode(all.privKey, destroyed).error?.issues).toMatchObject([{ params: { code: 'destroyed' } }]);
  });
});
