exports.embeddedWasm = () => Buffer.from(require('../build/wasm.cjs').base64, 'base64');
