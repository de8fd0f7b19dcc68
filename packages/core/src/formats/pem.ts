import { base64 } from '@scure/base';
import type { Keep } from '../base/wiping.js';
import { DerReader, Tag } from './asn1.js';
import { fromHex } from '../base/hex.js';
import { checkCurve, refuseCurve } from './curves.js';
import { base64Bytes } from './encodings.js';
import { readKeyDer } from './key-der.js';
import type { KeyKind, KeyMaterial } from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import { refuseCipher, sealedInCbc } from './sealed.js';
import { unescapeLines } from './text.js';
import { refuseX509 } from './x509.js';

interface Block {
  readonly label: string;
  readonly body: string;
}

const BOUNDARY = /-----(BEGIN|END)\s([A-Z0-9\s]{1,40})-----/gi;

/** Whether `text` has something like a PEM boundary, even a damaged one. */
export function isPem(text: string): boolean {
  return /[-–—] ?(?:BEGIN|END)\s[A-Z]/i.test(text);
}

/** Reads the one key of the wanted kind, or failing that of the other kind. Text around the blocks is ignored. */
export function readPem(text: string, wanted: KeyKind, keep: Keep): KeyMaterial {
  const blocks = readBlocks(unescapeLines(text));
  const keys = blocks.filter(({ label }) => /(?:PRIVATE|PUBLIC) KEY/.test(label));
  const ofWantedKind = keys.filter(({ label }) => label.includes(wanted.toUpperCase()));
  const key = ofWantedKind[0] ?? keys[0];
  if (!key) {
    const has = (pattern: RegExp): boolean => blocks.some(({ label }) => pattern.test(label));
    if (has(/CERTIFICATE$/)) refuseX509('certificate', 'PEM');
    if (has(/CERTIFICATE REQUEST$/)) refuseX509('request', 'PEM');
    const advice = has(/^EC PARAMETERS$/)
      ? 'To make a key with openssl ecparam, add -genkey.'
      : 'Check that it is the right file.';
    refuseFormat(`key is PEM without a PRIVATE KEY or PUBLIC KEY block. ${advice}`);
  }
  if (ofWantedKind.some(({ body }) => body !== key.body)) {
    refuseEncoding(`key holds ${ofWantedKind.length} ${wanted} keys in PEM. Keep only the one to use.`);
  }
  const foreign = /^(?:RSA|DSA|OPENSSH|SSH2|PGP)\b/.exec(key.label)?.[0];
  if (foreign === 'RSA' || foreign === 'DSA') refuseCurve(foreign);
  if (foreign) refuseFormat(`key is in the ${foreign} format. Give a secp256k1 key as PKCS #8, SEC1 or SPKI.`);

  const parameters = blocks.filter(({ label }) => label === 'EC PARAMETERS');
  for (const block of parameters) checkCurve(new DerReader(contentsOf(block.body, keep)));
  if (key.body.includes('Proc-Type:')) return readEncryptedBlock(key.body, keep);
  if (!/^(?:EC |ENCRYPTED )?P[A-Z]+ KEY$/.test(key.label) && !key.body.startsWith('M')) {
    refuseFormat("key is in a program's own kind of PEM. Export it as hex, PKCS #8, SEC1 or SPKI.");
  }
  const der = contentsOf(key.body, keep);
  if (der.length > 0 && der[0] !== Tag.sequence) {
    refuseEncoding('key is PEM that does not hold DER: its first line is missing, or it is not PKCS #8, SEC1 or SPKI.');
  }
  return readKeyDer(der, keep, parameters.length > 0);
}

/** What `openssl ec -aes256` writes: RFC 1421's headers, here without their white space, before encrypted SEC1. */
function readEncryptedBlock(body: string, keep: Keep): KeyMaterial {
  const [headers, bits, digits] =
    /^Proc-Type:4,ENCRYPTEDDEK-Info:AES-(128|192|256)-CBC,([\da-f]{32})/i.exec(body) ?? [];
  if (headers === undefined || digits === undefined) {
    if (/^Proc-Type:4,ENCRYPTEDDEK-Info:(?!AES-\d+-CBC)[\w-]+,/i.test(body))
      refuseCipher('a cipher other than AES-CBC');
    refuseEncoding('key is encrypted PEM with a damaged Proc-Type or DEK-Info line. Copy it again, whole.');
  }
  const iv = fromHex(digits);
  const ciphertext = contentsOf(body.slice(headers.length), keep);
  const kdf = { name: 'md5', salt: iv.subarray(0, 8) } as const;
  return { kind: 'encrypted', sealed: sealedInCbc(kdf, Number(bits) / 8, iv, ciphertext) };
}

function readBlocks(text: string): Block[] {
  const boundaries = Array.from(text.matchAll(BOUNDARY), ({ 0: line, 1: side = '', 2: label = '', index }) => ({
    begins: side.toUpperCase() === 'BEGIN',
    label: label.toUpperCase().replace(/\s+/g, ' ').trim(),
    start: index,
    end: index + line.length,
  }));
  const blocks: Block[] = [];
  do {
    const [first, last] = boundaries.splice(0, 2);
    if (!first?.begins || !last || last.begins || first.label !== last.label) {
      refuseEncoding(
        'key is damaged PEM: it needs a -----BEGIN line and a matching -----END line, with five hyphens on each ' +
          'side. Copy it again, whole.',
      );
    }
    // Some JSON writers escape the slash.
    blocks.push({ label: first.label, body: text.slice(first.end, last.start).replace(/\s|\\(?=\/)/g, '') });
  } while (boundaries.length > 0);
  return blocks;
}

function contentsOf(body: string, keep: Keep): Uint8Array {
  const der = base64Bytes(body);
  if (!der) refuseEncoding('key is damaged PEM: the text between BEGIN and END is not base64. Copy it again, whole.');
  return keep(der);
}

/** RFC 7468's strict form: 64 columns, LF, and a final newline. */
export function writePem(label: string, der: Uint8Array): string {
  return `-----BEGIN ${label}-----\n${base64.encode(der).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}
