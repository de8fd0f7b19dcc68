// Opens two providers while a V8 snapshot is built, when there is no WebAssembly, and again in the process that it starts.
import { startupSnapshot } from 'node:v8';
import { Secp256k1 } from 'secp-kit';
import { provider } from 'secp-kit/kernel';

Secp256k1.register(provider);

function printKernels() {
  const opened = ['wasm', 'kernel'].map((id) => Secp256k1.getById(id));
  console.log(JSON.stringify(opened.map((secp) => (secp.ok ? secp.value.describe().kernel : secp.error.code))));
}

printKernels();
startupSnapshot.setDeserializeMainFunction(printKernels);
