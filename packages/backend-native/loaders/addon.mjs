/** Always throws: this file stands in where there is no Node-API. */
export function requireSecp256k1() {
  throw new Error('this runtime has no native addons');
}
