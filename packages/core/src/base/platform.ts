import type { Bytes } from './bytes.js';

/** What differs between runtimes. Everything is looked up when it is used, since a polyfill may come late. */
interface Globals {
  readonly crypto?: { getRandomValues?(bytes: Uint8Array): unknown };
  readonly process?: { readonly env?: Readonly<Record<string, string | undefined>> };
  readonly performance?: { readonly timeOrigin?: number };
  readonly navigator?: { readonly product?: string };
  readonly setImmediate?: (callback: () => void) => unknown;
  readonly MessageChannel?: typeof MessageChannel;
}

const globals: Globals = globalThis;

/** Random bytes, or `undefined` where the runtime has no source or forbids its use just now. */
export function platformRandom(length = 32): Bytes | undefined {
  const bytes = new Uint8Array(length);
  try {
    return globals.crypto?.getRandomValues?.(bytes) ? bytes : undefined;
  } catch {
    return undefined; // workerd, outside a request.
  }
}

/** An environment variable that is set and not empty. */
export function environmentVariable(name: string): string | undefined {
  try {
    const value = globals.process?.env?.[name]?.trim();
    return value === '' ? undefined : value;
  } catch {
    return undefined; // Deno, without the permission.
  }
}

/**
 * A value that is different in a process that was started from a V8 snapshot. Addons and WebAssembly cannot load while
 * a snapshot is built, so a load failure holds only as long as this stays the same.
 */
export function processStart(): number | undefined {
  return globals.performance?.timeOrigin;
}

/** Lets timers, input and drawing have their turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    // React Native runs the callback of its `setImmediate` before it lets any timer or touch through.
    if (globals.setImmediate && globals.navigator?.product !== 'ReactNative') {
      globals.setImmediate(resolve);
    } else if (globals.MessageChannel) {
      // Browsers hold back a chain of timers: by 4 ms each, and by a second in a hidden tab.
      const { port1, port2 } = new globals.MessageChannel();
      port1.addEventListener('message', () => {
        port1.close();
        resolve();
      });
      port1.start();
      port2.postMessage(undefined);
    } else {
      setTimeout(resolve, 0);
    }
  });
}
