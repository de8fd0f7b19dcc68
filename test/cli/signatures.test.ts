import { execFileSync, spawnSync } from 'node:child_process';
import { createHash, createVerify, sign } from 'node:crypto';
import { createReadStream, truncateSync } from 'node:fs';
import { once } from 'node:events';
import { Secp256k1 } from 'secp-kit';
import { encodePrivKey, encodePubKey } from 'secp-kit/formats';
import { describe, expect, it } from 'vitest';
import { expectFailure, needsPosix, workspace } from './support.js';

const { folder, keys, path, read, write, start, run, output, json } = workspace();
const VERIFY = 'verify --key public.pem --signature';

describe.concurrent('sign and verify', () => {
  it.each([
    ['', 'native', 'pure'],
    ['--format rsv-hex', 'wasm', 'native'],
    ['--format vrs-base64', 'native', 'native'],
    ['--scheme schnorr', 'pure', 'wasm'],
    ['--scheme schnorr --format hex', 'kernel', 'native'],
    ['--format eip2098-base64url', 'native', 'kernel'],
  ])('agree with "%s", from %s to %s', async (options, signer, verifier) => {
    const input = await output(`sign --key key.pem ${options} --provider ${signer}`, { input: read('message.txt') });
    const verify = `${VERIFY} - ${options} --provider ${verifier}`;
    expect(String(await output(`${verify} --strict message.txt`, { input }))).toBe('Valid signature\n');
    expectFailure(await run(`${verify} public.pem`, { input }), /invalid signature: it does not match/, 1);
  });

  it('report as JSON, also when the signature is invalid', async () => {
    const digest = createHash('sha256').digest('hex');
    const signed = await json('sign --key key.pem');
    expect(signed).toMatchObject({ provider: 'native', scheme: 'ecdsa', format: 'der', digest });
    write('empty.sig', signed.signature as string);
    expect(await json(`${VERIFY} empty.sig`)).toEqual({ provider: 'native', scheme: 'ecdsa', digest, valid: true });
    const { status, stdout } = await run(`${VERIFY} empty.sig --json message.txt`);
    expect([status, JSON.parse(stdout)]).toMatchObject([1, { valid: false, code: 'verification-failed' }]);
  });

  it('accept high-S unless --strict', async () => {
    // In DER, only a high s needs a sign byte.
    const isHigh = (der: Buffer) => der[5 + der[3]!] === 33;
    let input;
    do input = sign('sha256', read('message.txt'), keys.privateKey);
    while (!isHigh(input));
    await output(`${VERIFY} - message.txt`, { input });
    expectFailure(await run(`${VERIFY} - --strict message.txt`, { input }), /S is high.*--strict/, 1);
  });

  it('refuse an rsv whose v names another key', async () => {
    const input = await output('sign --key - --format rsv message.txt', { input: read('key.pem') });
    input[64] = 27 + 28 - input[64]!;
    expectFailure(await run(`${VERIFY} - --format rsv message.txt`, { input }), /recovery id/, 1);
  });

  it('stop on Ctrl-C while they wait for input', async (test) => {
    needsPosix(test, 'SIGINT to send');
    const { child, outcome } = start('sign --key key.pem');
    // More than a pipe holds, so the drain shows that it is reading.
    child.stdin!.write(Buffer.alloc(1 << 22));
    await once(child.stdin!, 'drain');
    child.kill('SIGINT');
    expect(await outcome).toMatchObject({ status: 'SIGINT', stdout: '', stderr: 'secp-kit: interrupted.\n' });
  });

  it('stream a file and standard input in constant memory', async () => {
    const MIB = 2 ** 20;
    write('large', '');
    truncateSync(path('large'), 512 * MIB);
    const preload = `process.on('exit', () => console.error(process.resourceUsage().maxRSS * 1024))`;
    const small = await run('sign --key key.pem message.txt', { preload });
    const signed = await run('sign --key key.pem large', { preload });
    write('large.sig', signed.bytes);

    const { child, outcome } = start(`${VERIFY} large.sig`, { preload });
    const openssl = createVerify('sha256');
    createReadStream(path('large'), { highWaterMark: MIB })
      .on('data', (chunk) => openssl.update(chunk))
      .pipe(child.stdin!);
    const verified = await outcome;
    expect([verified.status, openssl.verify(keys.publicKey, signed.bytes)]).toEqual([0, true]);
    for (const { stderr } of [signed, verified]) expect(Number(stderr) - Number(small.stderr)).toBeLessThan(128 * MIB);
  });
});

describe.concurrent('verify reads what sign --json wrote', () => {
  it.each(['', '--scheme schnorr', '--format parts'])('with "%s"', async (options) => {
    const input = await output(`sign --key key.pem --json ${options} message.txt`);
    await output(`${VERIFY} - message.txt`, { input });
  });

  it('in UTF-16 and under a comment, but not against the options', async () => {
    const report = JSON.stringify(await json('sign --key key.pem message.txt'), undefined, 2);
    const input = Buffer.from(`\ufeff// release 1\r\n${report}\r\n`, 'utf16le');
    await output(`${VERIFY} - --format hex message.txt`, { input });
    // The digest in it is that of message.txt, and must not count.
    expectFailure(await run(`${VERIFY} - public.pem`, { input }), /does not match/, 1);
    expectFailure(
      await run(`${VERIFY} - --scheme schnorr message.txt`, { input }),
      /is ecdsa, but --scheme is schnorr/,
    );
    expectFailure(await run(`${VERIFY} - --format rsv message.txt`, { input }), /format as der\. Leave out --format/);
  });
});

describe.concurrent('verify with a key that has no parity', () => {
  const secp = Secp256k1.get();

  /** Writes a small private key and its signature, and gives its public key in `format`. */
  function signer(scalar: bigint, name: string, format: 'npub' | 'x-only-hex', scheme = 'ecdsa') {
    const pair = secp.ecKeyPairCreate(secp.ecPrivKeyParse(scalar).unwrap());
    const digest = createHash('sha256').update(read('message.txt')).digest();
    const der = secp.ecdsaSignatureSerializeDer(secp.ecdsaSign(digest, pair.privKey).unwrap());
    write(name, encodePrivKey(secp, pair.privKey, 'hex'));
    write(`${name}.sig`, scheme === 'ecdsa' ? der : secp.schnorrSigSign32(digest, pair).unwrap().toBytes());
    return { input: encodePubKey(secp, pair.pubKey, format) };
  }
  const [EVEN, ODD] = [1n, 6n];

  it.each(['npub', 'x-only-hex'] as const)('calls no good ECDSA signature invalid, given an %s', async (format) => {
    const key = signer(ODD, format, format);
    expectFailure(await run(`verify --key - --signature ${format}.sig message.txt`, key), /input: key .* no parity/);
    const outcome = await run(`verify --key - --signature ${format}.sig public.pem`, key);
    expectFailure(outcome, /does not match/, 1);
    expect(outcome.stderr.includes('might be a private one')).toBe(format !== 'npub');
  });

  it('accepts ECDSA where y is even, and Schnorr whatever it is', async () => {
    await output('verify --key - --signature even.sig message.txt', signer(EVEN, 'even', 'npub'));
    const key = signer(ODD, 'odd', 'npub', 'schnorr');
    await output('verify --key - --signature odd.sig --scheme schnorr message.txt', key);
  });

  it.each(['ecdsa', 'schnorr'])('says that it might be a private key when %s fails', async (scheme) => {
    signer(EVEN, scheme, 'npub', scheme);
    const outcome = await run(`verify --key ${scheme} --signature ${scheme}.sig --scheme ${scheme} message.txt`);
    expectFailure(outcome, /might be a private one.*secp-kit pubkey/, 1);
  });
});

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;

// CI must not pass without them.
describe.runIf(hasOpenssl || process.env.CI)('with the openssl command', () => {
  const openssl = (line: string) => execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'pipe' });

  it('has its key and signature accepted', async () => {
    await output('keygen --out ours.pem');
    write('ours.pub', await output('pubkey ours.pem'));
    write('ours.sig', await output('sign --key ours.pem message.txt'));
    expect(openssl('pkey -in ours.pem -check -noout').toString()).toMatch(/valid/);
    expect(openssl('pkey -in ours.pem -pubout')).toEqual(read('ours.pub'));
    expect(openssl('dgst -sha256 -verify ours.pub -signature ours.sig message.txt').toString()).toBe('Verified OK\n');
  });

  it.each(['named_curve', 'explicit'])("accepts OpenSSL's key and signature, with %s parameters", async (encoding) => {
    write('theirs.pem', openssl(`ecparam -name secp256k1 -genkey -text -param_enc ${encoding}`));
    write('theirs.pub', openssl('ec -in theirs.pem -pubout -conv_form compressed'));
    write('theirs.sig', openssl('dgst -sha256 -sign theirs.pem message.txt'));
    await output('verify --key theirs.pub --signature theirs.sig message.txt');
    write('ours.sig', await output('sign --key theirs.pem message.txt'));
    expect(openssl('dgst -sha256 -verify theirs.pub -signature ours.sig message.txt').toString()).toBe('Verified OK\n');
  });
});
