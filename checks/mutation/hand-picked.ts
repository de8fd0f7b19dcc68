/** Faults that only rare inputs show, so that every run tries them: by file, a piece of code and its replacement. */
export const HAND_PICKED: Record<string, [from: string, to: string][]> = {
  'secret/scalar.h': [['number_reduce(&r->number, t[WORDS],', 'number_reduce(&r->number, 0,']],
  'secret/field_wide64.h': [
    ['add %[low], %[w0]; adc $0, %[w1]"', 'add %[low], %[w0]"'],
    [', t[1] += (word)(sum >> 64);', ';'],
  ],
  'secret/inverse.h': [
    ['DIVISION_STEPS = 600', 'DIVISION_STEPS = 540'],
    ['(word)((sign_bits(d) & x) + (sign_bits(e) & y))', '0'],
    ['step_number_add(&d, 1, &modulus, (int)-sign_bits(&d));', ';'],
  ],
  'secret/ladder.h': [['i++, sum >>= WORD_BITS', 'i++, sum = 0']],
  'secret/ecdsa.h': [[' | (wrapped.bits & 2)', '']],
  'secret/generator.h': [
    ['number_from_bytes(&z, scale);', 'z = U256_ONE;'],
    ['secret_scalar_to_bytes(bytes, shift);', 'return;'],
  ],
  'secret/ecdh.h': [
    ['copy_number(hash.block, scale);', 'copy_number(hash.block, secret);'],
    ['copy_number(hash.block + NUMBER_SIZE, secret);', 'copy_number(hash.block + NUMBER_SIZE, scale);'],
  ],
};
