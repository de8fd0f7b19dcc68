/** Files that come with keys and are taken for them, and the command that gets the key out of each. */
import { contentsAt, type DerReader, Tag } from './asn1.js';
import { fromHex } from '../base/hex.js';
import { startsWith } from './encodings.js';
import { refuseFormat } from './refusals.js';

/** Refuses a certificate or a request for one. */
export function refuseX509(what: 'certificate' | 'request', form: 'DER' | 'PEM'): never {
  const [name, command] = what === 'request' ? ['certificate request', 'req'] : ['certificate', 'x509'];
  return refuseFormat(
    `key is a ${name}, which holds only a public key. Take that out: ` +
      `openssl ${command}${form === 'DER' ? ' -inform DER' : ''} -in FILE -pubkey -noout`,
  );
}

/** Refuses X.509's signed structures, told apart by the fields of the part that is signed. */
export function refuseSigned(fields: DerReader): never {
  if (fields.isAt(Tag.integer)) fields.read(Tag.integer);
  if (!fields.isAt(Tag.sequence)) return refuseX509('certificate', 'DER');
  // A request goes on with a name, the others with an algorithm and a name. Then only a certificate has a SEQUENCE.
  const first = fields.enter(Tag.sequence);
  if (!fields.isAt(Tag.sequence)) return refuseX509('certificate', 'DER');
  if (!first.isAt(Tag.oid)) refuseX509('request', 'DER');
  fields.read(Tag.sequence);
  if (fields.isAt(Tag.sequence)) refuseX509('certificate', 'DER');
  return refuseFormat('key is a certificate revocation list, which holds no key. Check that it is the right file.');
}

/** The OID 1.2.840.113549.1.7, under which PKCS #7 numbers its types of content. */
const PKCS7 = '06092a864886f70d0107';

/** Refuses PKCS #12 and PKCS #7. They are often BER, so only their first fields are looked at. */
export function refusePkcs(der: Uint8Array): void {
  const start = contentsAt(der);
  const hasAt = (mark: string, at: number): boolean => startsWith(der, fromHex(mark), at);
  if (hasAt(PKCS7, start)) {
    refuseFormat(
      'key is a PKCS #7 bundle or message. List its certificates: openssl pkcs7 -inform DER -in FILE -print_certs',
    );
  }
  if (hasAt('02010330', start) && hasAt(PKCS7, contentsAt(der, start + 3))) {
    refuseFormat(
      'key is a PKCS #12 file (.p12, .pfx). Take its key out: openssl pkcs12 -in FILE -nocerts -out key.pem',
    );
  }
}
