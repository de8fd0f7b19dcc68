// Passes keys and points each way between imported and required entry points that need other packages.
const required = () => ({ ...require('secp-kit'), ...require('secp-kit/formats'), ...require('secp-kit/hazmat') });
const imported = async () => ({
  ...(await import('secp-kit')),
  ...(await import('secp-kit/formats')),
  ...(await import('secp-kit/hazmat')),
});

/** @type {(writer: ReturnType<typeof required>, reader: ReturnType<typeof required>) => boolean} */
function passesKey(writer, reader) {
  const secp = writer.Secp256k1.get();
  const { privKey, pubKey } = secp.ecKeyPairCreate();
  const read = reader.decodePrivKey(secp, reader.encodePrivKey(secp, privKey, 'wif')).unwrap();
  return secp.ecPubKeyCreate(read).equals(pubKey) && writer.Point.G instanceof reader.Point;
}

if (process.argv[2] === 'require') required();
void imported().then((kit) => console.log(JSON.stringify([passesKey(kit, required()), passesKey(required(), kit)])));
