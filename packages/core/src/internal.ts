/** What secp-kit's own packages share with core. It is no part of the public API, and may change in any release. */
export { environmentVariable } from './base/platform.js';
