import * as tiny from 'tiny-secp256k1';

export const requireTiny = () => tiny;
