import { createECDH, createHash, createHmac, createPublicKey, verify } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { bytes32, concat, fromHex, toHex, toInt } from '../src/reference/bytes.js';
import * as curve from '../src/reference/curve.js';
import * as ecdsa from '../src/reference/ecdsa.js';
import * as schnorr from '../src/reference/schnorr.js';
import { hmacSha256, sha256 } from '../src/reference/sha256.js';
import { EDGE_SECRETS, OFF_CURVE_X, range, seededBytes, seededScalars } from '../src/suites/samples.js';

const SPKI_HEAD = fromHex('3056301006072a8648ce3d020106052b8104000a034200');

describe('the reference', () => {
  it('hashes as OpenSSL does across block boundaries', () => {
    for (const length of range(200)) {
      const [key, message] = [seededBytes('key'), seededBytes('message', length)];
      expect(toHex(sha256(message))).toBe(createHash('sha256').update(message).digest('hex'));
      expect(toHex(hmacSha256(key, message))).toBe(createHmac('sha256', key).update(message).digest('hex'));
    }
  });

  it.each([...EDGE_SECRETS, ...seededScalars('test', 4)])('agrees with OpenSSL on the key %s', (_, secret) => {
    const point = curve.publicPoint(secret);
    const ecdh = createECDH('secp256k1');
    ecdh.setPrivateKey(bytes32(secret));
    expect(toHex(curve.uncompressed(point))).toBe(ecdh.getPublicKey('hex'));
    expect(curve.decodePoint(ecdh.getPublicKey(null, 'compressed'))).toEqual(point);

    const message = seededBytes('message');
    const signature = ecdsa.sign(secret, sha256(message));
    const spki = Buffer.from(concat(SPKI_HEAD, curve.uncompressed(point)));
    const key = createPublicKey({ key: spki, format: 'der', type: 'spki' });
    expect(verify('sha256', message, key, ecdsa.der(signature))).toBe(true);
    expect(ecdsa.verify(signature, sha256(message), point)).toBe(true);
    expect(ecdsa.verify(signature, message, point)).toBe(false);
    expect(ecdsa.recover(signature, sha256(message))).toEqual(point);
  });

  it('multiplies as repeated addition does, up to infinity', () => {
    let sum: curve.Point | undefined = curve.multiply(-10n, curve.G);
    for (let k = -10n; k < 20n; k++, sum = curve.add(sum, curve.G)) expect(curve.multiply(k, curve.G)).toEqual(sum);
  });

  it('verifies its own Schnorr signatures, and no altered one', () => {
    const message = seededBytes('message', 40);
    for (const [, secret] of seededScalars('test', 4)) {
      const signature = schnorr.sign(secret, message, seededBytes('aux'));
      const altered = concat(signature.subarray(0, 32), bytes32(toInt(signature.subarray(32)) ^ 1n));
      expect(schnorr.verify(signature, message, curve.publicPoint(secret).x)).toBe(true);
      expect(schnorr.verify(altered, message, curve.publicPoint(secret).x)).toBe(false);
    }
  });

  it('has samples that are what their names say', () => {
    expect(curve.publicPoint(153n).x).toBeLessThan(2n ** 248n);
    expect(curve.publicPoint(122n).y).toBeLessThan(2n ** 248n);
    expect(curve.liftX(OFF_CURVE_X)).toBeUndefined();
    expect(curve.liftX(curve.N)).toBeDefined();
  });
});
