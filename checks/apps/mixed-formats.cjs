// Passes keys each way between an imported and a required `secp-kit/formats`, which needs other packages.
const required = () => ({ ...require('secp-kit'), ...require('secp-kit/formats') });
const imported = async () => ({ ...(await import('secp-kit')), ...(await import('secp-kit/formats')) });

/** @type {(writer: ReturnType<typeof required>, reader: ReturnType<typeof required>) => boolean} */
function passesKey(writer, reader) {
  const secp = writer.Secp256k1.get();
  const { privKey, pubKey } = secp.ecKeyPairCreate();
  const read = reader.decodePrivKey(secp, reader.encodePrivKey(secp, privKey, 'wif')).unwrap();
  return secp.ecPubKeyCreate(read).equals(pubKey);
}

if (process.argv[2] === 'require') required();
void imported().then((kit) => console.log(JSON.stringify([passesKey(kit, required()), passesKey(required(), kit)])));
