/** @type {(embedded: { base64: string }) => Uint8Array} */
const decode = ({ base64 }) => Buffer.from(base64, 'base64');

const embeddedWasm = () => decode(require('../build/wasm.cjs'));

exports.embeddedWasm = embeddedWasm;
exports.publicModule = () => new WebAssembly.Module(embeddedWasm());
exports.simdModule = () => new WebAssembly.Module(decode(require('../build/simd-wasm.cjs')));
exports.secretModule = () => new WebAssembly.Module(decode(require('../build/secret-wasm.cjs')));
