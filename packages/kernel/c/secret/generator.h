// Blinded multiples of G, by one addition for each window and no doubling.
// The table holds multiples of G/2, so the digits of a number u add up to comb(u) = u·G − C for a constant point C.
// Then k·G = comb(k + shift) − comb(shift), where the shift is random and the second term is kept with it.
//
// A damaged shift would give another point of the curve, so a wrong signature, and two of those give the key away.
// The second term's y is therefore stored XORed with the shift. With any other shift it comes back off the curve, and
// then so does the sum, which is checked.
#pragma once

#include "secret/hash.h"
#include "secret/scalar.h"
#include "secret/table.h"

enum { COMB_WIDTH = 6, COMB_ROWS = DIVIDE_UP(256, COMB_WIDTH), COMB_ENTRIES = 1 << (COMB_WIDTH - 1) };

// [row][i] is (2i + 1)·2^(row·COMB_WIDTH)·G/2.
static secret_affine comb_table[COMB_ROWS][COMB_ENTRIES] __attribute__((aligned(64)));
static hash_prefix blinding_tag;

static inline void prepare_generator(void) {
  static const u256 X = U256(0, 0x3b78ce563f, 0x89a0ed9414f5aa28, 0xad0d96d6795f9c63);
  static const u256 Y = U256(0xc0c686408d517dfd, 0x67c2367651380d00, 0xd126e4229631fd03, 0xf8ff35eef1a61e3c);
  secret_jacobian first;
  secret_from_number(&first.x, &X);
  secret_from_number(&first.y, &Y);
  secret_from_number(&first.z, &U256_ONE);
  for (int row = 0; row < COMB_ROWS; row++, secret_double(&first, COMB_WIDTH)) {
    secret_affine *entries = comb_table[row];
    secret_fe z;
    tabulate_multiples(entries, &z, COMB_ENTRIES, &(secret_affine){first.x, first.y});
    secret_mul_compact(&z, &z, &first.z);
    secret_invert(&z, &z);
    for (int i = 0; i < COMB_ENTRIES; i++) secret_rescale(&entries[i], &entries[i].x, &entries[i].y, &z);
  }
  prefix_of_tag(&blinding_tag, "secp-kit/blinding", 17);
}

// comb(u) = sum + last. The sum starts with Z = scale, so that no value along the way can be predicted.
// Up to a row the sum is an odd multiple of G/2, and the row's own is even. Before the last row, their sum and their
// difference are under 2^252 in size, so neither is zero mod n.
OUT_OF_LINE void sum_rows(secret_jacobian *sum, secret_affine *last, const secret_scalar *u,
                          const uint8_t scale[NUMBER_SIZE]) {
  u256 z;
  number_from_bytes(&z, scale);
  secret_from_number(&sum->z, &z);
  pick_multiple(last, comb_table[0], &u->number, 0, COMB_WIDTH);
  secret_rescale(last, &last->x, &last->y, &sum->z);
  sum->x = last->x, sum->y = last->y;
  // Picking a row ahead lets the processor scan while it multiplies.
  secret_affine entries[2];
  pick_multiple(&entries[1], comb_table[1], &u->number, 1, COMB_WIDTH);
  for (unsigned row = 2; row < COMB_ROWS; row++) {
    secret_chord unused;
    pick_multiple(&entries[row % 2], comb_table[row], &u->number, row, COMB_WIDTH);
    secret_add_distinct(sum, &entries[(row - 1) % 2], &unused);
  }
  *last = entries[(COMB_ROWS - 1) % 2];
}

// XORs the shift into the y of a correction, or out of it again.
OUT_OF_LINE void toggle_shift(uint8_t correction[COORDINATES_SIZE], const secret_scalar *shift) {
  uint8_t bytes[NUMBER_SIZE];
  secret_scalar_to_bytes(bytes, shift);
  for (int i = 0; i < NUMBER_SIZE; i++) correction[NUMBER_SIZE + i] ^= bytes[i];
}

// −comb(shift), if `shifted` is still k + shift. Otherwise it is not on the curve.
// The shift is worked out from the number that the comb has used, so a fault in that number shows too.
OUT_OF_LINE void read_correction(secret_affine *r, const secret_blinding *blinding, const secret_scalar *shifted,
                                 const secret_scalar *k) {
  secret_scalar shift = *k;
  secret_scalar_negate_if(&shift, mask_of_bit(1));
  secret_scalar_add(&shift, &shift, shifted);
  uint8_t bytes[COORDINATES_SIZE];
  copy_number(bytes, blinding->correction);
  copy_number(bytes + NUMBER_SIZE, blinding->correction + NUMBER_SIZE);
  toggle_shift(bytes, &shift);
  secret_affine_from_bytes(r, bytes);
}

// Writes k·G, for a k that is not zero. Returns whether it is on the curve.
OUT_OF_LINE bool multiply_generator(uint8_t coordinates[COORDINATES_SIZE], const secret_scalar *k,
                                    const secret_blinding *blinding) {
  secret_scalar shifted;
  secret_jacobian sum;
  secret_affine last, correction;
  secret_scalar_from_bytes(&shifted, blinding->shift);
  secret_scalar_add(&shifted, &shifted, k);
  sum_rows(&sum, &last, &shifted, blinding->scale);
  read_correction(&correction, blinding, &shifted, k);
  secret_add_last_two(&sum, &last, &correction);
  return secret_export_one(coordinates, &sum);
}

// The new blinding is a hash of the old one and the seed, so a poor seed never makes it weaker.
// Returns whether the new correction is on the curve. If not, the old blinding stays.
OUT_OF_LINE bool renew_blinding(secret_blinding *blinding, const uint8_t seed[NUMBER_SIZE]) {
  secret_blinding next;
  hash_input input;
  copy_number(input.bytes, blinding->shift);
  copy_number(input.bytes + NUMBER_SIZE, seed);
  input.bytes[2 * NUMBER_SIZE] = 0;
  hash_after(next.shift, &blinding_tag, &input, 2 * NUMBER_SIZE + 1);
  input.bytes[2 * NUMBER_SIZE] = 1;
  hash_after(next.scale, &blinding_tag, &input, 2 * NUMBER_SIZE + 1);
  next.scale[0] = (next.scale[0] & 0x3f) | 0x40; // between zero and p

  secret_scalar shift;
  secret_jacobian sum;
  secret_affine last;
  secret_scalar_from_bytes(&shift, next.shift);
  sum_rows(&sum, &last, &shift, next.scale);
  secret_add_any(&sum, &last);
  secret_negate(&sum.y, &sum.y);
  if (!secret_export_one(next.correction, &sum)) return false;
  toggle_shift(next.correction, &shift);
  *blinding = next;
  return true;
}
