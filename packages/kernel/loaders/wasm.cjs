exports.embeddedWasm = () => require('../build/wasm.cjs').base64;
