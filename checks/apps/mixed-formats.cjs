// Passes keys, points and MuSig2 values each way between imported and required entry points that need other packages.
const required = () => ({
  ...require('secp-kit'),
  ...require('secp-kit/formats'),
  ...require('secp-kit/hazmat'),
  ...require('secp-kit/keys'),
  ...require('secp-kit/musig2'),
});
const imported = async () => ({
  ...(await import('secp-kit')),
  ...(await import('secp-kit/formats')),
  ...(await import('secp-kit/hazmat')),
  ...(await import('secp-kit/keys')),
  ...(await import('secp-kit/musig2')),
});

/** @type {(writer: ReturnType<typeof required>, reader: ReturnType<typeof required>) => boolean} */
function passesValues(writer, reader) {
  const secp = writer.Secp256k1.get();
  const keys = secp.ecKeyPairCreate();
  const read = reader.decodePrivKey(secp, reader.encodePrivKey(secp, keys.privKey, 'wif')).unwrap();
  const peer = writer.keyAgreementKeys(secp).generate().publicKey;
  const group = writer.musig2(secp).aggregateKeys([keys.pubKey]).unwrap();
  return (
    secp.ecPubKeyCreate(read).equals(keys.pubKey) &&
    writer.Point.G instanceof reader.Point &&
    reader.keyAgreementKeys(secp).generate().sharedSecret(peer).ok &&
    reader.musig2(secp).createNonce(keys, { group }).ok
  );
}

if (process.argv[2] === 'require') required();
void imported().then((kit) =>
  console.log(JSON.stringify([passesValues(kit, required()), passesValues(required(), kit)])),
);
