import { provider } from '@secp-kit/backend-pure';
import { expect, it } from 'vitest';
import { decodePrivKey } from '../../src/formats/index.js';

const secp = provider.get();
const [meant, other] = ['4c0883a69102937d'.repeat(4), 'b19546dff01e856f'.repeat(4)];
const ASKS_FOR_NAME = { ok: false, error: { remedy: { kind: 'name' } } };

it.each([
  'PRIVATE_KEY=deployer.pem',
  'PRIVATE_KEY_FILE=key.pem',
  `PRIVATE_KEY=0x${meant.slice(0, 12)}`,
  `DEPLOYER_KEY=${meant.slice(0, 40)}`,
  `DEPLOYER_KEY=${BigInt(`0x${meant}`)}`,
  `DEPLOYER_KEY=[${Buffer.from(meant, 'hex').join()}]`,
])('reads no other key beside %s', (line) => {
  expect(decodePrivKey(secp, `${line}\nOLD_PRIVATE_KEY=${other}`)).toMatchObject(ASKS_FOR_NAME);
});

it('reads the key beside an address', () => {
  const key = decodePrivKey(secp, `DEPLOYER=0x${other.slice(0, 40)}\nPRIVATE_KEY=${meant}`).unwrap();
  expect(Buffer.from(key.exportBytes()).toString('hex')).toBe(meant);
});

it.each([
  ...['OWNER_ROLE', 'DEPLOYER_TX', 'OWNER_SLOT'],
  ...['PUBLIC_SIGNING_KEY', 'SIGNER_PUBLIC', 'WALLET_PUB', 'OWNER_NPUB_HEX', 'XONLY_KEY', 'VERIFYING_KEY'],
])('takes %s for the private key only when it is named', (name) => {
  const file = `RPC_URL=http://localhost\n${name}=${other}`;
  expect(decodePrivKey(secp, file)).toMatchObject(ASKS_FOR_NAME);
  expect(decodePrivKey(secp, file, { name }).ok).toBe(true);
});
