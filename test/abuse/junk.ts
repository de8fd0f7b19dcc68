/** Values of every type, in sorts. To an argument that does not take its sort, a value is junk. */
import { inspect } from 'node:util';
import { hex, type Scene } from './scene.js';

const TRAPS = Object.getOwnPropertyNames(Reflect);

/** A proxy on which everything throws `thrown`. */
export function hostile(target: object, thrown: unknown): object {
  const trap = () => {
    throw thrown;
  };
  return new Proxy(target, Object.fromEntries(TRAPS.map((name) => [name, trap])));
}

export function revoked(target: object): object {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

export function detach(bytes: Uint8Array): Uint8Array {
  structuredClone(bytes.buffer, { transfer: [bytes.buffer as ArrayBuffer] });
  return bytes;
}

type Resizable = ArrayBuffer & { resize(length: number): void };

export function resizable(bytes: Uint8Array): Resizable {
  const buffer = Reflect.construct(ArrayBuffer, [bytes.length, { maxByteLength: 1024 }]) as Resizable;
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

function outOfBounds(bytes: Uint8Array): Uint8Array {
  const buffer = resizable(Uint8Array.of(...bytes, 0));
  const view = new Uint8Array(buffer, 0, bytes.length + 1);
  buffer.resize(bytes.length);
  return view;
}

/** What could be mistaken for these bytes. */
function nearBytes(bytes: Uint8Array): unknown[] {
  return [
    bytes.slice().buffer,
    new DataView(bytes.slice().buffer),
    new Uint8ClampedArray(bytes),
    new Int8Array(bytes),
    new Uint16Array(bytes),
    Object.setPrototypeOf(new Int8Array(bytes), Uint8Array.prototype),
    Object.assign({ length: bytes.length, [Symbol.toStringTag]: 'Uint8Array' }, bytes),
    Buffer.from(bytes).toJSON(),
    new Proxy(bytes, { get: (target, key) => Reflect.get(target, key) as unknown }),
    detach(bytes.slice()),
    outOfBounds(bytes),
  ];
}

/** What could be mistaken for this value. */
function nearValue(value: object): unknown[] {
  return [
    new Proxy(value, {}),
    Object.create(value),
    Object.create(Object.getPrototypeOf(value) as object),
    { ...value },
  ];
}

/** The sorts, made from a scene's secret so that a message which quotes junk is caught, and from the right argument. */
export function sortsFor(scene: Scene, right: unknown) {
  const { secret } = scene;
  const leaky = new Error(hex(secret));
  const isValue = typeof right === 'object' && right !== null && ('toBytes' in right || 'destroy' in right);
  const wire = isValue && 'toBytes' in right ? (right as Scene['pubKey']).toBytes() : right;
  return {
    nothing: [undefined],
    boolean: [true, false],
    number: [0, 1],
    bigint: [BigInt(`0x${hex(secret)}`)],
    text: ['', hex(secret), Buffer.from(secret).toString('base64')],
    bytes: [secret],
    array: [[], [...secret]],
    record: [{}, Object.create(null) as unknown],
    function: [() => undefined],
    PrivKey: [scene.privKey],
    KeyPair: [scene.keyPair],
    PubKey: [scene.pubKey],
    XOnlyPubKey: [scene.xOnlyPubKey],
    EcdsaSignature: [scene.signature],
    RecoverableSignature: [scene.recoverable],
    SchnorrSignature: [scene.schnorr],
    never: [
      ...[null, NaN, -1, 0.5, 4, 2 ** 53, -1n, 2n ** 256n, '\ud800', Symbol(hex(secret)), scene.sharedSecret],
      ...[
        Object(1n) as unknown,
        Object(hex(secret)) as unknown,
        leaky,
        new Date(),
        /./,
        new Map([['highS', 'accept']]),
      ],
      ...[Promise.resolve(right), { ok: true, value: right }, { [hex(secret)]: 1 }],
      ...[hostile({}, leaky), hostile([], leaky), hostile({}, revoked({})), revoked({}), revoked([])],
      ...nearBytes(wire instanceof Uint8Array ? wire : secret),
      ...(isValue ? nearValue(right) : []),
    ],
  };
}

export type Sort = Exclude<keyof ReturnType<typeof sortsFor>, 'never'>;

/** Everything but the sorts that are taken, each with a label for a failing test to show. */
export function junkFor(scene: Scene, right: unknown, takes: readonly Sort[]): { label: string; junk: unknown }[] {
  return Object.entries(sortsFor(scene, right))
    .filter(([sort]) => !takes.includes(sort as Sort))
    .flatMap(([sort, values]) => values.map((junk: unknown, index) => ({ label: `${sort}[${index}]`, junk })));
}

/** Every way in which a value commonly reaches a log. */
export function shown(value: unknown): string {
  const deep = { showHidden: true, depth: null, getters: true, maxArrayLength: null, breakLength: Infinity };
  const views = [
    () => String(value),
    () => JSON.stringify(value),
    () => inspect(value, deep),
    () => inspect(value, { ...deep, customInspect: false }),
    () => inspect(structuredClone(value), deep),
  ];
  return views.map((view) => view()).join('\n');
}

/** Whether `text` holds six bytes in a row of `secret`, as hex, base64 or numbers, or its leading decimal digits. */
export function quotes(text: string, secret: Uint8Array): boolean {
  const squeezed = text.replace(/\s|"\d+":/g, '');
  const runs = [0, 6, 12, 18, 24].map((at) => Buffer.from(secret.subarray(at, at + 6)));
  const forms = runs.flatMap((run) => [run.toString('hex'), run.toString('base64'), run.join()]);
  return [...forms, String(BigInt(`0x${hex(secret)}`)).slice(0, 14)].some((form) => squeezed.includes(form));
}
