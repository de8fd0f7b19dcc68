/** @type {(embedded: { base64: string }) => object} */
const compile = ({ base64 }) => new WebAssembly.Module(Buffer.from(base64, 'base64'));

exports.publicModule = () => compile(require('../build/wasm.cjs'));
exports.secretModule = () => compile(require('../build/secret-wasm.cjs'));
