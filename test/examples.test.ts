import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const directory = new URL('../examples/', import.meta.url);

const OUTPUTS = {
  'bitcoin-taproot.js': /^address: bcrt1p\w{58}\nvalid: true\ntransaction: 020000000001[0-9a-f]{312}\n$/,
  'ellswift-handshake.js': /^on the wire: [0-9a-f]{128}\nsame secret: true\nreceived: hello\n$/,
  'ethereum-recover.js': /^viem recovers our address: true\nwe recover viem's address: true\n$/,
  'musig2-taproot.js': /^address: bcrt1p\w{58}\nvalid: true\nbad part from: \[ 1 \]\nsigning again: destroyed\n$/,
  'nonce-reuse.js': /^same r: true\nprivate key found: true\n$/,
  'nostr-batch.js': /^bad events: \[ 7 \]\n$/,
  'openssl-keys.js': /^signature: true\nsame secret: true\n$/,
  'sign-and-verify.js': /^provider: \w+\nECDSA: true\nSchnorr: true\naltered message: verification-failed\n$/,
  'silent-payment.js': /^address: tsp1q\w{112}\nfilter matches: true\nlabel: 7\ncan spend: true\n$/,
};

test.each(Object.entries(OUTPUTS))('%s runs and prints what it should', async (file, output) => {
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { stdout } = await promisify(execFile)(process.execPath, [file], { cwd: directory, env });
  expect(stdout).toMatch(output);
});

test('no example goes untested', () => {
  const files = readdirSync(directory).filter((file) => file.endsWith('.js'));
  expect(files.sort()).toEqual(Object.keys(OUTPUTS));
});
