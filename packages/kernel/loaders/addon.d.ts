/** The exports of the Node-API addon. Throws an error whose message gives the cause and the remedy. */
export function requireAddon(): unknown;
