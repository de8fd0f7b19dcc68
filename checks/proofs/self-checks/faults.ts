/** Faults of every kind, each of which the prover must refuse. */
import { GROUP_FAULTS } from '../subjects/group/faults.js';

export interface Fault {
  readonly kind: string;
  /** `TARGET:ROUTINE` of the subject that must fail. */
  readonly subject: string;
  /** The C file to edit. In a module, the edit is made in the text of the subject's routine. */
  readonly file?: string;
  /** Its first match is replaced. */
  readonly from: string | RegExp;
  readonly to: string;
}

// prettier-ignore
export const FAULTS: readonly Fault[] = [
  { kind: 'the rarest carry dropped, in assembly', subject: 'secret/adx:secret_mul', file: 'secret/field_wide64.h', from: 'add %[low], %[w0]; adc $0, %[w1]"', to: 'add %[low], %[w0]"' },
  { kind: 'the rarest carry dropped, in C', subject: 'secret/portable:secret_mul', file: 'secret/field_wide64.h', from: ', t[1] += (word)(sum >> 64);', to: ';' },
  { kind: 'a second borrow dropped', subject: 'secret/portable:secret_sub', file: 'secret/field_wide64.h', from: 'w[0] -= fold_of(borrow);', to: '' },
  { kind: 'the wrong carry flag', subject: 'secret/adx:secret_sqr', file: 'field/wide64_adx.h', from: 'adox %[high], %[t7]', to: 'adcx %[high], %[t7]' },
  { kind: 'an output of assembly without &', subject: 'secret/adx:secret_mul', file: 'field/wide64_adx.h', from: '[t0] "=&r"(t0)', to: '[t0] "=r"(t0)' },
  { kind: 'an unknown x86 instruction', subject: 'secret/adx:secret_add', file: 'field/wide64_adx.h', from: 'add %[b0], %[w0];', to: 'add %[b0], %[w0]; nop;' },
  { kind: 'an unknown LLVM instruction', subject: 'secret/portable:mask_of_bit', file: 'secret/mask.h', from: 'barrier(bit) & 1', to: '__builtin_popcountll(bit & 1)' },
  { kind: 'a rare branch left out', subject: 'public/portable:fe_add', file: 'field/wide64.h', from: 'if (u256_add(&r, &r, &carry)) u256_sub(&r, &r, &FIELD_PRIME);', to: 'u256_add(&r, &r, &carry);' },
  { kind: 'a result that is right but past the bound', subject: 'secret/ifma:secret_add', file: 'field/ifma.h', from: /t\[0\] = add_low_product\(t\[0\], t\[4\].*\n.*/, to: '' },
  { kind: 'an overflow of a limb', subject: 'secret/wasm:secret_sub', file: 'field/wasm.h', from: 'return 2 * zero_limb(i)', to: 'return 8 * zero_limb(i)' },
  { kind: 'a result that is wrong only when aliased', subject: 'public/portable:scalar_negate', file: 'scalar/scalar.h', from: 'u256_sub(r, u256_is_zero(a) ? a : &GROUP_ORDER, a);', to: '*r = u256_is_zero(a) ? *a : GROUP_ORDER, u256_sub(r, r, a);' },
  { kind: 'a result that is not canonical', subject: 'public/portable:cell_to_u256', file: 'field/prime.h', from: '!u256_less(a, &FIELD_PRIME)', to: 'u256_less(&FIELD_PRIME, a)' },
  { kind: 'a zero that is missed', subject: 'public/wasm:fe_is_zero', file: 'field/wasm.h', from: '> 33 * 977', to: '> 32 * 977' },
  { kind: 'two lanes mixed up', subject: 'public/ifma:fe_gather', file: 'field/ifma.h', from: '{0, 1, 8, 9, 4, 5, 12, 13}', to: '{0, 1, 8, 9, 5, 4, 12, 13}' },
  { kind: 'a write past the end of an object', subject: 'secret/portable:secret_select', file: 'secret/field.h', from: 'i < sizeof *r / sizeof *to', to: 'i <= sizeof *r / sizeof *to' },
  { kind: "a scalar's last carry dropped", subject: 'secret/portable:secret_scalar_mul', file: 'secret/scalar.h', from: 'number_reduce(&r->number, t[WORDS],', to: 'number_reduce(&r->number, 0,' },
  { kind: 'a constant off by one', subject: 'secret/portable:secret_scalar_is_high', file: 'secret/scalar.h', from: '0xdfe92f46681b20a0', to: '0xdfe92f46681b20a1' },
  { kind: "the split's rounding carry dropped", subject: 'secret/portable:secret_quotient', file: 'secret/ladder.h', from: 'i++, sum >>= WORD_BITS', to: 'i++, sum = 0' },
  { kind: 'halves that add up but are too large', subject: 'secret/portable:secret_split', file: 'scalar/split.h', from: '0xe4437ed6010e8828, 0x6f547fa90abfe4c4', to: '0xe4437ed6010e8828, 0x6f547fa90abfe4c5' },
  { kind: 'a digit without its carry', subject: 'public/ifma:fixed_digits', file: 'scalar/digits.h', from: '(int)(bits + carry)', to: '(int)bits' },
  { kind: 'too few division steps', subject: 'secret/portable:number_invert', file: 'secret/inverse.h', from: 'DIVISION_STEPS = 600', to: 'DIVISION_STEPS = 540' },
  { kind: 'a division step that is not the defined one', subject: 'secret/portable:run_steps', file: 'secret/inverse.h', from: '(zeta ^ swap.bits) - 1', to: '(zeta ^ swap.bits) - 1 - (swap.bits & 1)' },
  { kind: 'an inverse that may leave its range', subject: 'secret/portable:number_invert', file: 'secret/inverse.h', from: '(sign_bits(d) & x) + (sign_bits(e) & y)', to: '0' },
  { kind: 'a constant off by one, in the module', subject: 'secret.wasm:fe_mul', from: 'i64.const 31264', to: 'i64.const 31265' },
  { kind: 'a sign flipped, in the module', subject: 'public.wasm:fe_sub', from: 'i32.sub', to: 'i32.add' },
  { kind: 'an unknown WebAssembly instruction', subject: 'secret.wasm:fe_add', from: 'i32.add', to: 'nop\n    i32.add' },
  ...GROUP_FAULTS,
  { kind: 'a column that may leave its binade', subject: 'public/avx2:fe_mul', file: 'field/doubles.h', from: 'RADIX_ROUNDER 0x3p94', to: 'RADIX_ROUNDER 0x1p95' },
  { kind: 'a rounding error that is lost', subject: 'public/avx2:fe_sqr', file: 'field/doubles.h', from: 'sum->low += multiply_add(a, b, sum->high - high);', to: '' },
  { kind: 'a product that is rounded before it is added', subject: 'public/avx2:fe_mul', file: 'field/doubles.h', from: 'multiply_add(a, b, sum->high - high)', to: 'multiply_add(a, b, splat(0)) + (sum->high - high)' },
  { kind: 'a difference that is not carried', subject: 'public/avx2:fe_sub', file: 'field/doubles.h', from: 'carries[i] = nearest_integer(t[i], 1 / RADIX)', to: 'carries[i] = splat(0)' },
  { kind: 'a limb that keeps a half', subject: 'public/simd:fe_three_halves', file: 'field/doubles.h', from: '1.0 - FIELD_FOLD', to: '0.0 - FIELD_FOLD' },
  { kind: 'a limb left out of the test for zero', subject: 'public/simd:fe_is_zero', file: 'field/doubles.h', from: 'int i = 1; i < LIMBS - 1; i++) zero', to: 'int i = 2; i < LIMBS - 1; i++) zero' },
  { kind: 'a negative remainder that stays negative', subject: 'public/simd:cell_to_u256', file: 'field/doubles.h', from: 'subtract_primes(t, t[LIMBS - 1] >> TOP_BITS);', to: '' },
  { kind: 'two lanes of doubles mixed up', subject: 'public/avx2:fe_select', file: 'field/doubles_avx2.h', from: '63, 62, 61, 60', to: '63, 62, 60, 61' },
  { kind: 'a sign flipped, in the simd module', subject: 'simd.wasm:fe_mul', from: 'f64x2.add', to: 'f64x2.sub' },
];
