// The key exchange that opens a BIP324 connection, and one message under a key derived from it.
import { createCipheriv, createDecipheriv, hkdfSync } from 'node:crypto';
import { Secp256k1 } from 'secp-kit';
import { ellswift } from 'secp-kit/ellswift';

const secp = Secp256k1.get();
const swift = ellswift(secp);

// Each side sends 64 bytes, which an onlooker cannot tell from noise.
const [aliceKey, bobKey] = [secp.ecPrivKeyCreate(), secp.ecPrivKeyCreate()];
const [fromAlice, fromBob] = [swift.create(aliceKey).unwrap(), swift.create(bobKey).unwrap()];
console.log('on the wire:', Buffer.from(fromAlice).toString('hex'));

const alices = swift.xdh({ ours: fromAlice, theirs: fromBob, privKey: aliceKey, initiator: true }).unwrap();
const bobs = swift.xdh({ ours: fromBob, theirs: fromAlice, privKey: bobKey, initiator: false }).unwrap();
aliceKey.destroy();
bobKey.destroy();
console.log('same secret:', alices.equals(bobs));

/** @param {import('secp-kit').SharedSecret} secret */
const keyFrom = (secret) => Buffer.from(hkdfSync('sha256', secret.exportBytes(), '', 'Alice to Bob', 32));
const firstNonce = Buffer.alloc(12); // The key is new, and is used once.

const cipher = createCipheriv('aes-256-gcm', keyFrom(alices), firstNonce);
const sealed = Buffer.concat([cipher.update('hello'), cipher.final()]);
const decipher = createDecipheriv('aes-256-gcm', keyFrom(bobs), firstNonce).setAuthTag(cipher.getAuthTag());
console.log('received:', Buffer.concat([decipher.update(sealed), decipher.final()]).toString());
