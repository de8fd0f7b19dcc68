// Keeps every export of the main entry point in the bundle.
import * as kit from 'secp-kit';

Object.assign(globalThis, { kit });
