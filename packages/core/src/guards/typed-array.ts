/** The runtime's own view of a typed array: right across realms, and blind to overridden properties and look-alikes. */
const typedArrayPrototype = Object.getPrototypeOf(Uint8Array.prototype) as object;

function intrinsicGetter(key: PropertyKey): (this: unknown) => unknown {
  const descriptor = Object.getOwnPropertyDescriptor(typedArrayPrototype, key) as { get: (this: unknown) => unknown };
  return descriptor.get;
}

const getName = intrinsicGetter(Symbol.toStringTag);
const getLength = intrinsicGetter('length');

/** Such as 'Uint8Array', or `undefined` for what is no typed array. */
export function typedArrayName(value: unknown): string | undefined {
  return getName.call(value) as string | undefined;
}

/** Whether `value` is a `Uint8Array` of any realm or subclass. */
export function isBytes(value: unknown): value is Uint8Array {
  return getName.call(value) === 'Uint8Array';
}

/** The true length of the caller's bytes. */
export function lengthOf(bytes: Uint8Array): number {
  return getLength.call(bytes) as number;
}
