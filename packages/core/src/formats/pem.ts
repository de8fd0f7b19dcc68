import { base64 } from '@scure/base';
import { DerReader } from './asn1.js';
import { checkCurve, refuseCurve } from './curves.js';
import { base64Bytes } from './encodings.js';
import { refuseCertificate, refuseEncrypted, readKeyDer } from './key-der.js';
import type { KeyKind, KeyMaterial } from './material.js';
import { refuseEncoding, refuseFormat } from './refusals.js';
import type { Scratch } from './scratch.js';
import { unescapeLines } from './text.js';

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
export function readPem(text: string, wanted: KeyKind, scratch: Scratch): KeyMaterial {
  const blocks = readBlocks(unescapeLines(text));
  const keys = blocks.filter(({ label }) => /(?:PRIVATE|PUBLIC) KEY/.test(label));
  const ofWantedKind = keys.filter(({ label }) => label.includes(wanted.toUpperCase()));
  const key = ofWantedKind[0] ?? keys[0];
  if (!key) {
    if (blocks.some(({ label }) => label.includes('CERTIFICATE'))) refuseCertificate();
    refuseFormat('key is PEM without a PRIVATE KEY or PUBLIC KEY block. Check that it is the right file.');
  }
  if (ofWantedKind.some(({ body }) => body !== key.body)) {
    refuseEncoding(`key holds ${ofWantedKind.length} ${wanted} keys in PEM. Keep only the one to use.`);
  }
  if (key.label.includes('ENCRYPTED') || key.body.includes('Proc-Type:')) refuseEncrypted();
  const foreign = /^(?:RSA|DSA|OPENSSH|SSH2|PGP)\b/.exec(key.label)?.[0];
  if (foreign === 'RSA' || foreign === 'DSA') refuseCurve(foreign);
  if (foreign) refuseFormat(`key is in the ${foreign} format. Give a secp256k1 key as PKCS #8, SEC1 or SPKI.`);

  const parameters = blocks.filter(({ label }) => label === 'EC PARAMETERS');
  for (const block of parameters) checkCurve(new DerReader(contentsOf(block, scratch)));
  return readKeyDer(contentsOf(key, scratch), scratch, parameters.length > 0);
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

function contentsOf({ body }: Block, scratch: Scratch): Uint8Array {
  const der = base64Bytes(body);
  if (!der) refuseEncoding('key is damaged PEM: the text between BEGIN and END is not base64. Copy it again, whole.');
  return scratch.keep(der);
}

/** RFC 7468's strict form: 64 columns, LF, and a final newline. */
export function writePem(label: string, der: Uint8Array): string {
  return `-----BEGIN ${label}-----\n${base64.encode(der).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}
