import { generateKeyPairSync } from 'node:crypto';
import { decodePrivKey, decodePubKey, decryptPrivKey } from '@secp-kit/core/formats';
import { describe, expect, it } from 'vitest';
import { expectRefusal, hex, key, otherKey, remedyOf, scalarOf, secp, sha256 } from './support.js';

const [D, OTHER, HASH] = [hex(key.scalar), hex(otherKey.scalar), hex(sha256('no key'))];
const PEM = key.pkcs8Pem.trimEnd();
const oneLine = (text: string) => text.replaceAll('\n', '\\n');
const jwk = JSON.stringify({ ...key.jwk, kid: 'did:example:1#key' });
const foreign = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' }) as string;

/** What else a project's .env file holds. */
const BEFORE = `# Network
RPC_URL=https://rpc.example/v2/AbCdEfGhIjKlMnOpQrStUvWxYz012345?a=b#c
export CHAIN_ID=1
EMPTY=
GREETING="It's a
long=story" # two lines
OWNER_ADDRESS=0x${HASH.slice(24)}
`;
const AFTER = `
ETHERSCAN_API_KEY=ABCDEFGHIJKLMNOPQRSTUVWXYZ01234567
JWT_SECRET=${HASH}
DEPLOY_TX_HASH=0x${HASH}
NEXTAUTH_SECRET=${sha256('session').toString('base64')}
VAPID_PRIVATE_KEY=${sha256('push').toString('base64url')}
FIREBASE_PRIVATE_KEY="${oneLine(foreign)}"
MNEMONIC="${'abandon '.repeat(11)}about"
PUBLIC_KEY=${hex(key.compressed)}
# OLD_PRIVATE_KEY=${OTHER}
LAST=
`;

describe.each([
  ['plainly', `PRIVATE_KEY=0x${D}`],
  ['after export', `export  PRIVATE_KEY=${D}`],
  ['with spaces and a tab', `  PRIVATE_KEY \t= ${D}`],
  ['with a comment', `PRIVATE_KEY=${D} # the "dev" key`],
  ['with a comment and no space', `PRIVATE_KEY=${D}#dev`],
  ['in quotes, with a comment that has quotes', `PRIVATE_KEY="${D}" # not "prod"`],
  ['in single quotes, with a semicolon', `PRIVATE_KEY='${D}';`],
  ['in backticks', `PRIVATE_KEY=\`${D}\``],
  ['with a colon', `PRIVATE_KEY: ${D}`],
  ['for PowerShell', `$env:PRIVATE_KEY = "${D}"`],
  ['under a name with dots', `app.signer.private-key=${D}`],
  ['under a name that only hints at a key', `DEPLOYER=${D}`],
  ['under a name of 43 characters', `STAGING_DEPLOYER_WALLET_SIGNING_PRIVATE_KEY=${D}`],
  ['in padded base64', `KEY=${key.scalar.toString('base64')}`],
  ['in wrapped hex', `KEY=${D.slice(0, 60)}\n${D.slice(60)}`],
  ['as quoted PEM over several lines', `ANY="${PEM}\n"`],
  ['as PEM without quotes', `ANY=${key.sec1Pem}`],
  ['as PEM on one line', `ANY='${oneLine(PEM)}' # staging`],
  ['as base64 of a PEM file', `ANY=${Buffer.from(key.pkcs8Pem).toString('base64')}`],
  ['as a JWK', `ANY=${jwk} # staging`],
  ['as a JWK in quotes that are not escaped', `ANY="${jwk}"`],
  ['as a JWK over several lines', `ANY=${JSON.stringify(JSON.parse(jwk), null, 2)}`],
  ['after a blank of the same name', `PRIVATE_KEY=\nPRIVATE_KEY=${D}`],
  ['under two names', `PRIVATE_KEY=${D}\nDEPLOYER_KEY=0x${D}`],
  ['beside a template for another', `MAINNET_PRIVATE_KEY=\nTEST_PRIVATE_KEY=${D}\nL2_PRIVATE_KEY=your_key_here`],
  ['beside a reference to it', `PRIVATE_KEY=${D}\nSIGNER_KEY=\${PRIVATE_KEY}`],
])('a key set %s', (_how, line) => {
  it('is read alone', () => {
    expect(scalarOf(decodePrivKey(secp, line))).toBe(D);
  });

  it('is read among other variables, with any line ends', () => {
    const file = BEFORE + line + AFTER;
    for (const text of [file, file.replaceAll('\n', '\r\n'), `set -a\n${file}set +a\n`]) {
      expect(scalarOf(decodePrivKey(secp, Buffer.from(text)))).toBe(D);
      expect(decodePubKey(secp, text).unwrap().toHex()).toBe(hex(key.compressed));
    }
  });
});

describe('a file with several keys', () => {
  it.each([
    ['two in hex', `ALICE=${D}\nBOB_KEY=${OTHER}`],
    ['PEM and hex', `ALICE="${PEM}"\nBOB_KEY=${OTHER}`],
    ['one that lost a digit', `ALICE=${D}\nBOB_KEY=${OTHER.slice(1)}`],
    ['one that may be base58', `ALICE=${D}\nBOB_KEY=AKqXPGhKhPkL7mogqV28RdHFtnoYdv3vXynuucAJHyo`],
    ['one in damaged PEM', `ALICE=${D}\nBOB_KEY="${otherKey.sec1Pem.replace('\nM', '\n*')}"`],
  ])('lists their names and no value: %s', (_name, lines) => {
    const file = BEFORE + lines + AFTER;
    expectRefusal(decodePrivKey(secp, file), 'invalid-encoding', /in ALICE, BOB_KEY\. Pick one with the name option/);
    expect(remedyOf(decodePrivKey(secp, file))).toEqual({ kind: 'name', choices: ['ALICE', 'BOB_KEY'] });
    expect(scalarOf(decodePrivKey(secp, file, { name: 'ALICE' }))).toBe(D);
  });

  it('keeps a list short, and a key that stands as a name out of it', () => {
    const many = Array.from({ length: 30 }, (_, i) => `KEY_${i}=${hex(sha256(String(i)))}`).join('\n');
    expectRefusal(decodePrivKey(secp, many), 'invalid-encoding', /KEY_11 and 18 more/);
    const swapped = decodePrivKey(secp, `a${HASH}=${D}\nB=${OTHER}`);
    expectRefusal(swapped, 'invalid-encoding', /\(a long name\), B/);
    expect(remedyOf(swapped).choices).toEqual(['B']);
  });

  it('takes a name with a format, and with a passphrase', () => {
    const locked = key.privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'test' });
    const file = `A=${key.scalar.toString('base64url')}\nB=${OTHER}\nC="${locked as string}"`;
    expect(scalarOf(decodePrivKey(secp, file, { name: 'A', format: 'base64url' }))).toBe(D);
    expect(scalarOf(decryptPrivKey(secp, file, 'test', { name: 'C' }))).toBe(D);
  });
});

it.each([
  ['an empty key beside a hash', `PRIVATE_KEY=\nBLOCK_HASH=${HASH}`, /PRIVATE_KEY is empty/],
  ['an empty key in quotes', 'A=1\nPRIVATE_KEY="" # fill in', /PRIVATE_KEY is empty/],
  ['an empty key beside some secret', `PRIVATE_KEY=\nBACKUP_SECRET=${HASH}`, /clearly a private key.*BACKUP_SECRET/],
  ['32 bytes under a name that says nothing', `A=1\nMERKLE=${HASH}`, /clearly a private key.*MERKLE/],
  ["another program's secret", `A=1\nJWT_SECRET=${HASH}`, /clearly a private key.*JWT_SECRET/],
  ['no key', 'A=1\nB=2', /no variable that holds a key\. It has A, B/],
  ['a damaged key', `A=1\nPRIVATE_KEY=${D.slice(1)}`, /key in PRIVATE_KEY has an odd number/],
  ['a key that is cut, beside another', `PRIVATE_KEY=${D.slice(34)}\nTEST_PRIVATE_KEY=${OTHER}`, /2 values/],
  ['a key set twice', `KEY=${D}\nKEY=${OTHER}`, /sets KEY more than once/],
  ['a key that is then unset', `KEY=${D}\nKEY=`, /sets KEY more than once/],
  ['a reference', 'PRIVATE_KEY=${DEPLOYER}', /refers to another variable/],
  ['a placeholder', 'PRIVATE_KEY=0xYOUR_KEY', /not valid hex/],
  ['a key outside the variables', `${D}\nKEY=${OTHER}`, /not valid hex/],
])('refuses a file with %s', (_name, file, cause) => {
  expectRefusal(decodePrivKey(secp, file), 'invalid-encoding', cause);
});

it('refuses a name that is not there, and does not quote it', () => {
  expectRefusal(
    decodePrivKey(secp, `A=${D}`, { name: OTHER }),
    'invalid-encoding',
    /no variable of the name.*It has A\./,
  );
  for (const input of [D, key.sec1, key.jwk]) {
    expectRefusal(decodePrivKey(secp, input, { name: 'A' }), 'invalid-encoding', /for a \.env file/);
  }
});

it('lets a name say which half 32 bare bytes are', () => {
  const x = hex(key.x);
  expectRefusal(decodePubKey(secp, `PRIVATE_KEY=${x}`), 'invalid-public-key', /is a private key/);
  expectRefusal(decodePrivKey(secp, `NOSTR_PUBKEY=${x}`), 'invalid-private-key', /is a public key/);
  expectRefusal(decodePubKey(secp, `A=1\nDEPLOYER_KEY=${x}`), 'invalid-encoding', /clearly a public key/);
  expect(scalarOf(decodePrivKey(secp, `NEXT_PUBLIC_KEY=${D}`))).toBe(D);
  const pair = `PRIVATE_KEY=${D}\nPUBLIC_KEY=${x}`;
  expect(scalarOf(decodePrivKey(secp, pair))).toBe(D);
  expect(decodePubKey(secp, pair).unwrap().toHex()).toBe(`02${x}`);
});
