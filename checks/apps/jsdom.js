// jsdom's window is another realm. The arguments are the path of jsdom, and which side of the divide secp-kit is on.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { print, survey } from './survey.js';

/** @typedef {{ Uint8Array: Uint8ArrayConstructor, eval(source: string): unknown }} Window */
/** @type {(path: string) => { JSDOM: new (html: string, options: object) => { window: Window } }} */
const load = createRequire(import.meta.url);

const [jsdom = '', mode, bundle = ''] = process.argv.slice(2);
const { window } = new (load(jsdom).JSDOM)('', { runScripts: 'outside-only' });

/** @type {(value: number) => Uint8Array} */
const nodeBytes = (value) => Buffer.alloc(32, value);

if (mode === 'arguments') {
  const { Secp256k1 } = await import('secp-kit');
  print(survey(Secp256k1, (value) => new window.Uint8Array(32).fill(value)));
} else if (mode === 'globals') {
  globalThis.Uint8Array = window.Uint8Array;
  print(survey((await import('secp-kit')).Secp256k1, nodeBytes));
} else {
  const kit = /** @type {typeof import('secp-kit')} */ (window.eval(`${readFileSync(bundle, 'utf8')}; kit`));
  print(survey(kit.Secp256k1, nodeBytes));
}
