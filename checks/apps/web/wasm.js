import './register-wasm.js';
import './conformance.js';
