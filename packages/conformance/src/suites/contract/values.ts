import type { PrivKey, Secp256k1, SharedSecret } from '@secp-kit/core';
import { Call, call, fails, script, single, throws, VALID, type Case, type Check } from '../../case.js';
import { nodeProcess } from '../../platform.js';
import { copyOf, withItem } from '../../portable.js';
import { bytes32, concat, toHex } from '../../reference/bytes.js';
import { compressed, G, N, negate } from '../../reference/curve.js';
import { compact } from '../../reference/ecdsa.js';
import { isResult, show } from '../../show.js';
import type { Named } from '../samples.js';
import { contractSecret, goodArguments, methodUses, type MethodUse } from './methods.js';

const UNCHANGED = 'the same answer';

/** Other things that are bytes. The last two exist only where Node's modules do. */
function byteForms(): Named<(bytes: Uint8Array) => unknown> {
  const node = nodeProcess();
  const subarray = ['subarrays', (bytes: Uint8Array) => concat(9, bytes, 9).subarray(1, -1)] as const;
  if (!node) return [subarray];
  const Foreign = node.getBuiltinModule('node:vm').runInNewContext('Uint8Array') as Uint8ArrayConstructor;
  return [
    subarray,
    ['Buffers', (bytes) => Buffer.from(bytes)],
    ['bytes of another realm', (bytes) => Foreign.from(bytes)],
  ];
}

/** Runs the good call, then wants the same answer from `again`. */
function sameAnswer(
  use: MethodUse,
  how: string,
  again: (invoke: (args: unknown[]) => unknown, args: unknown[]) => unknown,
): Check {
  const run = (secp: Secp256k1, args: unknown[]): unknown => {
    const invoke = (values: unknown[]): unknown => call(use.method).invoke(secp, values);
    const first = invoke(args);
    if (isResult(first) && !first.ok) return first;
    const [before, after] = [show(first), show(again(invoke, args))];
    return before === after ? UNCHANGED : `${before}, then ${after}`;
  };
  return { call: new Call(`${how}: ${use.method}`, goodArguments(use), run), expected: UNCHANGED };
}

function convertBytes(args: unknown[], convert: (bytes: Uint8Array) => unknown): unknown[] {
  return args.map((argument) => (argument instanceof Uint8Array ? convert(argument) : argument));
}

function wipe(value: unknown): void {
  if (value instanceof Uint8Array) value.fill(0);
  else if (isResult(value)) value.map(wipe);
  else if (typeof value === 'object' && value !== null) {
    const holder = value as { toBytes?(): Uint8Array; exportBytes?(): Uint8Array };
    wipe(holder.toBytes?.() ?? holder.exportBytes?.());
  }
}

function copyingCase(use: MethodUse, forms: ReturnType<typeof byteForms>): Case {
  return {
    name: `${use.method} copies bytes in and out`,
    checks: [
      ...forms.map(([name, convert]) =>
        sameAnswer(use, `with ${name}`, (invoke, args) => invoke(convertBytes(args, convert))),
      ),
      sameAnswer(use, 'after its input is zeroed', (invoke, args) => {
        const copies = convertBytes(args, (bytes) => bytes.slice());
        const answer = invoke(copies);
        copies.forEach(wipe);
        return answer;
      }),
      sameAnswer(use, 'after its output is zeroed', (invoke, args) => {
        wipe(invoke(args));
        return invoke(args);
      }),
    ],
  };
}

function destroyedCases(): Case[] {
  return methodUses().flatMap((use) =>
    use.parameters.flatMap(({ name, good }, index) => {
      if (!/privKey|keyPair/.test(name.source)) return [];
      const destroyed = new Call('destroyed', [good], (_, [value]) => {
        (value as Disposable)[Symbol.dispose]();
        return value;
      });
      const action = call(use.method, ...withItem(goodArguments(use), index, destroyed));
      return single(`${use.method} refuses a destroyed key`, action, (use.throwing ? throws : fails)('destroyed'));
    }),
  );
}

function secretCases(): Case[] {
  const key = (secp: Secp256k1): PrivKey => secp.ecPrivKeyParse(contractSecret()).unwrap();
  const secrets: Named<(secp: Secp256k1) => PrivKey | SharedSecret> = [
    ['PrivKey', key],
    ['SharedSecret', (secp) => secp.ecdh(compressed(G), key(secp)).unwrap()],
  ];
  return secrets.flatMap(([name, make]) => {
    const leaks = script('the views that show its bytes', (secp) => {
      const secret = make(secp);
      const start = secret.exportBytes().subarray(0, 4);
      const inspect = nodeProcess()?.getBuiltinModule('node:util').inspect ?? String;
      const views = [
        String(secret),
        JSON.stringify(secret),
        show(typeof structuredClone === 'function' ? structuredClone(secret) : copyOf(secret)),
        inspect(secret, true, null),
      ];
      return views.filter((view) =>
        [toHex(start), start.join('')].some((digits) => view.replace(/[\s,]/g, '').includes(digits)),
      );
    });
    const exported = script('exportBytes() after destroy()', (secp) => {
      const secret = make(secp);
      secret.destroy();
      return secret.exportBytes();
    });
    return [
      single(`a ${name} shows nothing of itself`, leaks, '[]'),
      single(`a destroyed ${name} cannot be exported`, exported, throws('destroyed')),
    ];
  });
}

function accessorCases(): Case[] {
  const equality = script('equals() of equal and of different values', (secp) => {
    const [one, same, other] = [1n, 1n, N - 1n].map((d) => secp.ecKeyPairCreate(secp.ecPrivKeyParse(d).unwrap()));
    return [same, other].map(
      (keys) =>
        one &&
        keys && [
          one.privKey.equals(keys.privKey),
          one.pubKey.equals(keys.pubKey),
          one.xOnlyPubKey.equals(keys.xOnlyPubKey),
        ],
    );
  });
  const keyParts = script('x, y, toHex() and xOnly()', (secp) =>
    secp.ecPubKeyParse(compressed(negate(G))).map((key) => [key.x, key.y, key.toHex(), key.xOnly()]),
  );
  const signatureParts = script('r, s, hasLowS and normalize()', (secp) =>
    secp
      .ecdsaSignatureParseCompact(compact({ r: 3n, s: N - 2n }))
      .map((signature) => [signature.r, signature.s, signature.hasLowS, signature.normalize()]),
  );
  const resultMethods = script('unwrapOr(), map() and andThen() of a success and a failure', (secp) =>
    [1n, 0n]
      .map((d) => secp.ecPrivKeyParse(d))
      .map((key) => [key.map(() => 1).unwrapOr(0), key.andThen((k) => secp.ecPrivKeyNegate(k))]),
  );
  const freshKeys = script(
    'two new keys differ',
    (secp) => !secp.ecPrivKeyCreate().equals(secp.ecKeyPairCreate().privKey),
  );
  const freshNonces = script("two signatures with extraEntropy 'random' differ and verify", (secp) => {
    const [{ privKey, pubKey }, digest] = [secp.ecKeyPairCreate(), bytes32(1n)];
    const sign = () => secp.ecdsaSign(digest, privKey, { extraEntropy: 'random' }).unwrap();
    return !sign().equals(sign()) && secp.ecdsaVerify(sign(), digest, pubKey);
  });
  return [
    single('values compare by content', equality, '[[true, true, true], [false, false, true]]'),
    single('a PubKey gives its parts', keyParts, show([G.x, negate(G).y, compressed(negate(G)), bytes32(G.x)])),
    single('an EcdsaSignature gives its parts', signatureParts, show([3n, N - 2n, false, compact({ r: 3n, s: 2n })])),
    single(
      'Results chain',
      resultMethods,
      show([
        [1, bytes32(N - 1n)],
        [0, fails('invalid-private-key')],
      ]),
    ),
    single(
      'unwrap throws the code',
      script('unwrap()', (secp) => secp.ecPrivKeyParse(0n).unwrap()),
      throws('invalid-private-key'),
    ),
    single('new keys are random', freshKeys, VALID),
    single('random extra entropy is fresh', freshNonces, VALID),
  ];
}

/** Values are immutable copies, and secrets stay hidden and can be destroyed. */
export function valueCases(): Case[] {
  const forms = byteForms();
  return [
    ...methodUses().map((use) => copyingCase(use, forms)),
    ...destroyedCases(),
    ...secretCases(),
    ...accessorCases(),
  ];
}
