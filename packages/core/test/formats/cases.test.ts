// Inputs that users of other libraries had trouble with. `checkedWith` names the program that gave each value.
import type { PrivKey, Result, Secp256k1 } from '@secp-kit/core';
import { decodePrivKey, decodePubKey, decodeSignature, decryptPrivKey, encodeSignature } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import { bytesOf, fixture, handles, hex, QUOTED_INPUT } from './support.js';

interface Case {
  name: string;
  call: 'decodePrivKey' | 'decodePubKey' | 'decryptPrivKey' | 'decodeSignature' | 'encodeSignature';
  input: string | Record<string, string>;
  inputHex?: string;
  format: 'rsv-hex';
  options?: object;
  passphrase: string;
  membersAsBytes?: string[];
  right?: string;
  refusalNames?: string;
}

function run(
  secp: Secp256k1,
  { call, input: text, inputHex, format, options, passphrase, membersAsBytes }: Case,
): Result<string> {
  const given = inputHex === undefined ? text : (bytesOf(inputHex) as never);
  const asBytes = membersAsBytes?.map((name) => [name, bytesOf((given as Record<string, string>)[name]!)] as const);
  const input = (asBytes ? { ...(given as object), ...Object.fromEntries(asBytes) } : given) as string;
  const exposed = (privKey: PrivKey) => hex(privKey.exportBytes());
  return {
    decodePrivKey: () => decodePrivKey(secp, input, options).map(exposed),
    decryptPrivKey: () => decryptPrivKey(secp, input, passphrase).map(exposed),
    decodePubKey: () => decodePubKey(secp, input, options).map((pubKey) => pubKey.toHex()),
    decodeSignature: () => decodeSignature(secp, input, format).map((signature) => signature.toHex()),
    encodeSignature: () =>
      decodeSignature(secp, input, 'compact').map((signature) => encodeSignature(secp, signature, format as 'der-hex')),
  }[call]();
}

const cases = fixture('cases') as Case[];

describe.each(handles)('on $id', ({ secp }) => {
  it.each(cases.filter(({ right }) => right))('gives the right value for $name', (each) => {
    expect(run(secp, each).unwrap()).toBe(each.right);
  });

  it.each(cases.filter(({ right }) => !right))('refuses $name, and says why', (each) => {
    const read = () => run(secp, each).unwrap();
    expect(read).toThrow(each.refusalNames);
    expect(read).not.toThrow(QUOTED_INPUT);
  });
});
