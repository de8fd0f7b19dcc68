/** Every method of the protocols, with what each argument takes, in the form of methods.ts. */
import type { Secp256k1 } from 'secp-kit';
import { type EllSwift, ellswift } from 'secp-kit/ellswift';
import { ellswiftInverse, exportSecretNonce, importSecretNonce } from 'secp-kit/hazmat';
import { provider as kernel } from 'secp-kit/kernel';
import { type MuSig2, musig2, type MuSigSession } from 'secp-kit/musig2';
import { type Receiver, type SilentPayments, silentPayments } from 'secp-kit/silent-payments';
import type { Sort } from './junk.js';
import { invoke, type Method, type NamedMethod, type Slot } from './methods.js';
import { noise, type Scene } from './scene.js';

const maker = kernel.get();

/** What one signer, who also pays itself, has in hand in a scene. */
function prepare({ keyPair, privKey, pubKey, otherKey, message }: Scene) {
  const [musig, silent] = [musig2(maker), silentPayments(maker)];
  const group = musig.aggregateKeys([pubKey]).unwrap();
  const { secretNonce, publicNonce } = musig.createNonce(keyPair).unwrap();
  const nonceBytes = exportSecretNonce(secretNonce).unwrap();
  const session = musig.startSession(group, publicNonce, message).unwrap();
  const partial = session.sign(importSecretNonce(maker, nonceBytes).unwrap(), keyPair).unwrap();
  const address = silent.receiver({ scanKey: privKey, spendKey: otherKey }).unwrap().address(0);
  const outpoint = Uint8Array.of(...noise('txid'), 0, 0, 0, 0);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- inputs without a script must keep working
  const outputs = silent.createOutputs({ inputs: [{ outpoint, privKey }], recipients: [address] }).unwrap();
  const tweak = silent.transactionTweak([{ outpoint, pubKey }]).unwrap()!;
  const encoding = ellswift(maker).encode(otherKey).unwrap();
  return { group, publicNonce, nonceBytes, partial, address, outpoint, outputs, tweak, encoding };
}

/** The methods on one scene, which must still have its key. */
export function protocolMethods(scene: Scene) {
  const held = prepare(scene);
  const slot = (right: unknown, ...takes: Sort[]): Slot => ({ right: () => right, takes });
  const list = (...items: unknown[]) => slot(items, 'array');
  const record = (members: Record<string, Slot>, ...takes: Sort[]): Slot => ({
    right: () => Object.fromEntries(Object.entries(members).map(([name, member]) => [name, member.right(scene)])),
    ...{ members, takes },
  });
  const options = (members: Record<string, Slot>) => record(members, 'nothing', 'record');

  const [privKey, keyPair] = [slot(scene.privKey, 'PrivKey'), slot(scene.keyPair, 'KeyPair')];
  const [pubKey, message] = [slot(scene.pubKey, 'PubKey'), slot(scene.message, 'bytes')];
  const [group, nonce, encoding] = [slot(held.group), slot(held.publicNonce), slot(held.encoding)];
  const [partial, outpoint, tweak] = [slot(held.partial), slot(held.outpoint), slot(held.tweak, 'PubKey')];
  const secretNonce: Slot = { right: () => importSecretNonce(maker, held.nonceBytes).unwrap(), takes: [] };
  const privateInput = record({ outpoint, privKey, taproot: slot(true, 'boolean', 'nothing') });
  const prevoutScript = slot(Uint8Array.of(0x51, 32, ...scene.xOnlyPubKey.toBytes()));
  const checkedInput = record({ outpoint, prevoutScript, privKey, eligible: slot(true, 'boolean', 'nothing') });
  const item = record({ tweak, outputs: slot(held.outputs, 'array') });
  const control = options({
    signal: slot(new AbortController().signal, 'nothing'),
    onProgress: slot(() => undefined, 'function', 'nothing'),
  });

  const sessionOn = (secp: Secp256k1) =>
    musig2(secp).startSession(held.group, held.publicNonce, scene.message).unwrap();
  const receiverOn = (secp: Secp256k1) =>
    silentPayments(secp).receiver({ scanKey: scene.privKey, spendKey: scene.otherKey }).unwrap();

  const MUSIG: Record<keyof MuSig2, Slot[]> = {
    sortKeys: [list(scene.pubKey)],
    aggregateKeys: [slot([scene.pubKey])],
    createNonce: [
      slot(scene.keyPair, 'KeyPair', 'PubKey'),
      options({
        group: slot(held.group, 'nothing', 'XOnlyPubKey', 'bytes'),
        message: slot(scene.message, 'nothing', 'bytes'),
        extra: slot(scene.secret, 'nothing', 'bytes'),
      }),
    ],
    aggregateNonces: [slot([held.publicNonce])],
    startSession: [group, nonce, message],
    signDeterministic: [keyPair, group, nonce, message, options({ auxRand: slot(scene.secret, 'nothing', 'bytes') })],
  };
  const SESSION: Record<keyof MuSigSession, Slot[]> = {
    sign: [secretNonce, keyPair],
    verifyPartial: [partial, nonce, pubKey],
    aggregate: [slot([held.partial])],
  };
  const ELLSWIFT: Record<keyof EllSwift, Slot[]> = {
    encode: [pubKey],
    create: [privKey],
    decode: [encoding],
    xdh: [
      record({
        ...{ ours: encoding, theirs: encoding, privKey },
        ...{ initiator: slot(true, 'boolean'), output: slot(undefined, 'nothing') },
      }),
    ],
  };
  const SILENT: Record<keyof SilentPayments, Slot[]> = {
    decodeAddress: [slot(held.address)],
    inputPubKey: [record({ prevoutScript: message, scriptSig: message, witness: list(scene.message) })],
    createOutputs: [record({ inputs: slot([privateInput.right(scene)]), recipients: list(held.address) })],
    transactionTweak: [slot([{ outpoint: held.outpoint, pubKey: scene.pubKey }])],
    receiver: [
      record({
        ...{ scanKey: privKey, spendKey: pubKey },
        ...{ labels: slot([1], 'array', 'nothing'), network: slot('testnet', 'nothing') },
      }),
    ],
  };
  const RECEIVER: Record<Exclude<keyof Receiver, 'scan'>, Slot[]> = {
    address: [slot(0, 'nothing', 'number')],
    scanMany: [list(item.right(scene))],
    scanManyAsync: [list(item.right(scene)), control],
    candidates: [list(held.tweak)],
    candidatesAsync: [list(held.tweak), control],
  };

  const on = (target: (secp: Secp256k1) => object, table: Record<string, Slot[]>, safe = true): [string, Method][] =>
    Object.entries(table).map(([name, slots]) => [
      name,
      { safe, slots, call: (secp, ...args) => invoke(target(secp), name, args) },
    ]);
  const safe = (slots: Slot[], call: Method['call']): Method => ({ safe: true, slots, call });
  const pay = (secp: Secp256k1, input: unknown, recipient: unknown) =>
    silentPayments(secp).createOutputs({ inputs: [input], recipients: [recipient] } as never);

  const others: Record<string, Method> = {
    tweak: safe([slot(scene.tweak, 'bytes', 'bigint'), record({ xOnly: slot(true, 'boolean') })], (secp, ...args) =>
      invoke(musig2(secp).aggregateKeys([scene.pubKey]).unwrap(), 'tweak', args),
    ),
    taprootTweak: safe([slot(scene.tweak, 'bytes', 'nothing')], (secp, ...args) =>
      invoke(musig2(secp).aggregateKeys([scene.pubKey]).unwrap(), 'taprootTweak', args),
    ),
    scan: safe([item], (secp, one) => receiverOn(secp).scan(one)),
    importSecretNonce: safe([slot(held.nonceBytes)], importSecretNonce),
    exportSecretNonce: safe([secretNonce], (_, one) => exportSecretNonce(one)),
    ellswiftInverse: safe(
      [slot(scene.xOnlyPubKey, 'XOnlyPubKey', 'bytes'), message, slot(2, 'number')],
      ellswiftInverse,
    ),
    'a key of aggregateKeys': safe([pubKey], (secp, key) => musig2(secp).aggregateKeys([key])),
    'a nonce of aggregateNonces': safe([nonce], (secp, one) => musig2(secp).aggregateNonces([one])),
    'a part of aggregate': safe([partial], (secp, one) => sessionOn(secp).aggregate([one])),
    'an input and a recipient of createOutputs': safe([privateInput, slot(held.address)], pay),
    'a checked input of createOutputs': safe([checkedInput], (secp, input) => pay(secp, input, held.address)),
    'an input of transactionTweak': safe(
      [record({ outpoint, pubKey: slot(scene.pubKey, 'PubKey', 'nothing') })],
      (secp, one) => silentPayments(secp).transactionTweak([one]),
    ),
    'a label of receiver': safe([slot(1, 'number')], (secp, label) =>
      silentPayments(secp).receiver({ scanKey: scene.privKey, spendKey: scene.pubKey, labels: [label] }),
    ),
    'an item of scanMany': safe([item], (secp, one) => receiverOn(secp).scanMany([one])[0]),
    'an output of scan': safe([slot(held.outputs[0], 'XOnlyPubKey', 'bytes')], (secp, output) =>
      receiverOn(secp).scan({ tweak: held.tweak, outputs: [output] }),
    ),
    'a tweak of candidates': safe([tweak], (secp, one) => receiverOn(secp).candidates([one])[0]),
  };

  const entries = [
    ...on(musig2, MUSIG),
    ...on(sessionOn, SESSION),
    ...on(ellswift, ELLSWIFT),
    ...on(silentPayments, SILENT),
    ...on(receiverOn, RECEIVER, false),
    ...Object.entries(others),
  ];
  const methods = entries.map(([name, method]): NamedMethod => ({
    ...{ ...method, name },
    rightArguments: () => method.slots.map(({ right }) => right(scene)),
    run: (secp, args) => method.call!(secp, ...(args as never[])),
  }));
  return { methods, held, sessionOn, receiverOn };
}
