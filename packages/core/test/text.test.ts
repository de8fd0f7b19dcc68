import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { encodeUtf8, hasLoneSurrogate } from '../src/base/utf8.js';

afterEach(() => vi.unstubAllGlobals());

test('text is encoded alike where there is no TextEncoder', () => {
  const texts = [
    ...fc.sample(fc.string({ unit: 'binary' }), { seed: 1, numRuns: 200 }),
    '\x7f\x80\u07ff\u0800\uffff\u{10000}',
  ];
  vi.stubGlobal('TextEncoder', undefined);
  for (const text of texts) expect(encodeUtf8(text)).toEqual(new Uint8Array(Buffer.from(text)));
});

test('a surrogate is lone unless it is in a pair', () => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom('a', '\ud800', '\udc00'), maxLength: 5 }), {
    seed: 1,
    numRuns: 300,
  });
  expect(texts.map(hasLoneSurrogate)).toEqual(texts.map((text) => /\p{Surrogate}/u.test(text)));
});
