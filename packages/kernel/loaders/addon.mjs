/** Always throws: this file stands in where there is no Node-API. */
export function requireAddon() {
  throw new Error('This runtime cannot load native addons. Run on Node.js to use this path.');
}
