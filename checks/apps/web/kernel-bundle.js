import * as kernel from 'secp-kit/kernel';

Object.assign(globalThis, { kernel });
