// Lays the secret layer open to the tests, as probe.c does the public one.
#include <string.h>

#include "secret/field.h"
#include "test/probe_io.h"

// Every product from here on is counted, and the one with a chosen count goes wrong.
static unsigned products, faulty_product, fault_is_zero;

static bool products_are_shown;

static void count_product(secret_fe *r) {
  u256 number;
  if (products_are_shown) secret_to_number(&number, r, 0), write_number(&number);
  if (++products != faulty_product) return;
  fe_cell cell;
  secret_to_number(&number, r, LANES - 1);
  number.w[1] ^= 8;
  cell_from_u256(&cell, fault_is_zero ? &U256_ZERO : &number);
  fe_put(&r->value, LANES - 1, &cell);
}

#define secret_mul(r, ...) (secret_mul(r, __VA_ARGS__), count_product(r))
#define secret_sqr(r, ...) (secret_sqr(r, __VA_ARGS__), count_product(r))
#define secret_mul_sub(r, ...) (secret_mul_sub(r, __VA_ARGS__), count_product(r))
#define secret_sqr_sub(r, ...) (secret_sqr_sub(r, __VA_ARGS__), count_product(r))
#define secret_mul_compact(r, ...) (secret_mul_compact(r, __VA_ARGS__), count_product(r))

#include "secret/ecdh.h"

static void read_fault(void) { products = 0, faulty_product = read_small(), fault_is_zero = read_small(); }

static void write_mask(mask a) { write_small(a.bits == (word)-1 ? 1 : a.bits == 0 ? 0 : 2); }

// a, b, c → each operation in turn, on the results of earlier ones too, and whether each result is zero.
static void probe_field(void) {
  enum { A, B, C, SUM, DIFFERENCE, PRODUCT_, SQUARE, HALVES, MUL_SUB, SQR_SUB, NEGATED, VALUES };
  secret_fe v[VALUES];
  for (unsigned lane = 0; lane < LANES; lane++) {
    for (int i = A; i <= C; i++) {
      fe_cell cell;
      u256 number = read_number();
      cell_from_u256(&cell, &number);
      fe_put(&v[i].value, lane, &cell);
    }
  }
  secret_add(&v[SUM], &v[A], &v[B]);
  secret_sub(&v[DIFFERENCE], &v[A], &v[B]);
  secret_mul(&v[PRODUCT_], &v[A], &v[B]);
  secret_sqr(&v[SQUARE], &v[A]);
  secret_three_halves(&v[HALVES], &v[A]);
  secret_mul_sub(&v[MUL_SUB], &v[SUM], &v[DIFFERENCE], &v[C]);
  secret_sqr_sub(&v[SQR_SUB], &v[DIFFERENCE], &v[PRODUCT_]);
  secret_negate(&v[NEGATED], &v[C]);
  for (unsigned lane = 0; lane < LANES; lane++) {
    for (int i = 0; i < VALUES; i++) {
      u256 number;
      secret_to_number(&number, &v[i], lane);
      write_number(&number), write_mask(secret_is_zero(&v[i], lane));
    }
  }
}

// a, b → a mod n, whether a < n, whether a is a key, whether it is high, a + b, −a, a·b, 1/a, and 1/a mod p.
static void probe_scalar(void) {
  uint8_t bytes[2][NUMBER_SIZE];
  secret_scalar a, b, r;
  read_bytes(bytes, sizeof bytes);
  mask under = secret_scalar_from_bytes(&a, bytes[0]);
  secret_scalar_from_bytes(&b, bytes[1]);
  write_number(&a.number), write_mask(under);
  write_mask(secret_key_from_bytes(&r, bytes[0])), write_mask(secret_scalar_is_high(&a));
  secret_scalar_add(&r, &a, &b), write_number(&r.number);
  r = a, secret_scalar_negate_if(&r, mask_of_bit(1)), write_number(&r.number);
  secret_scalar_mul(&r, &a, &b), write_number(&r.number);
  secret_scalar_invert(&r, &a), write_number(&r.number);
  number_invert(&r.number, &a.number, &FIELD_PRIME), write_number(&r.number);
}

// a and an odd modulus → 1/a.
static void probe_invert(void) {
  u256 a = read_number(), modulus = read_number();
  number_invert(&a, &a, &modulus);
  write_number(&a);
}

// Reads how far a number lies under the modulus, as a sum of three parts.
static step_number read_under(const step_number *modulus) {
  step_number result = *modulus, part;
  for (int i = 0; i < 3; i++) {
    u256 number = read_number();
    step_number_from_u256(&part, &number);
    step_number_add(&result, 1, &part, -1);
  }
  return result;
}

// d and e, then the signs of a matrix whose entries are as large as they can be → for each of the new d and e, whether
// it lies between −2n and n.
static void probe_range(void) {
  step_number modulus, values[2];
  step_number_from_u256(&modulus, &GROUP_ORDER);
  values[0] = read_under(&modulus), values[1] = read_under(&modulus);
  signed_word half = (signed_word)1 << (STEP_BITS - 1), entries[4];
  for (int i = 0; i < 4; i++) entries[i] = (read_small() ? -1 : 1) * (half - i % 2);
  step_matrix t = {entries[0], entries[1], entries[2], entries[3]};
  word inverse = word_inverse(GROUP_ORDER.w[0]);
  apply_steps(&values[0], &values[1], &t, &modulus, masked_multiple(t.u, &values[0], t.v, &values[1], inverse),
              masked_multiple(t.q, &values[0], t.r, &values[1], inverse));
  for (int i = 0; i < 2; i++) {
    step_number above = values[i], below = values[i];
    step_number_add(&above, 1, &modulus, -1);
    step_number_add(&below, 1, &modulus, 1), step_number_add(&below, 1, &modulus, 1);
    write_small(step_number_is_negative(&above) && !step_number_is_negative(&below));
  }
}

// k → the two numbers whose windows are its digits.
static void probe_split(void) {
  secret_halves halves;
  secret_split(&halves, &(secret_scalar){read_number()});
  write_number(&halves.half[0]), write_number(&halves.half[1]);
}

// A, B, C → whether A + B + C is finite, and its coordinates.
static void probe_group(void) {
  uint8_t coordinates[COORDINATES_SIZE];
  secret_affine points[3];
  for (int i = 0; i < 3; i++)
    read_bytes(coordinates, sizeof coordinates), secret_affine_from_bytes(&points[i], coordinates);
  secret_jacobian sum;
  secret_jacobian_from_affine(&sum, &points[0]);
  secret_add_last_two(&sum, &points[1], &points[2]);
  write_small(secret_export_one(coordinates, &sum));
  fwrite(coordinates, 1, sizeof coordinates, stdout);
}

// The fault, the secret, a count and the keys themselves → the status, the count of products, and for each key its
// first byte and its coordinates.
static void probe_many(void) {
  static uint8_t secret[NUMBER_SIZE], scale[NUMBER_SIZE], keys[MAX_SLICE][POINT_SIZE], points[MAX_SLICE][POINT_SIZE];
  read_fault();
  read_bytes(secret, sizeof secret);
  size_t count = read_small();
  read_bytes(keys, count * POINT_SIZE);
  static const uint8_t GOOD_KEY[POINT_SIZE] = {2, [NUMBER_SIZE] = 1};
  memcpy(keys[count], GOOD_KEY, POINT_SIZE); // It lies past the end, so it must get no answer.
  memset(points, 0xff, (count + 1) * POINT_SIZE);
  write_small(multiply_keys(secret, scale, keys[0], count, points[0])), write_small(products);
  CHECK(points[count][0] == 0xff);
  for (size_t i = 0; i < count; i++) write_small(points[i][0]), fwrite(points[i] + 1, 1, COORDINATES_SIZE, stdout);
}

// A scale and a secret → the Z that ECDH starts from.
static void probe_z(void) {
  uint8_t numbers[2][NUMBER_SIZE];
  secret_fe z;
  u256 number;
  read_bytes(numbers, sizeof numbers);
  choose_z(&z, numbers[0], numbers[1]);
  secret_to_number(&number, &z, 0);
  write_number(&number);
}

// A secret, a scale and one key → every product on the way to the shared point.
static void probe_many_products(void) {
  uint8_t secret[NUMBER_SIZE], scale[NUMBER_SIZE], key[POINT_SIZE], point[POINT_SIZE];
  read_bytes(secret, sizeof secret), read_bytes(scale, sizeof scale), read_bytes(key, sizeof key);
  products_are_shown = true;
  multiply_keys(secret, scale, key, 1, point);
}

#ifndef FIELD_IFMA
#include "secret/operations.h"

// The tests give and take a blinding whose correction is a plain point.
static void toggle_blinding(secret_blinding *blinding) {
  secret_scalar shift;
  secret_scalar_from_bytes(&shift, blinding->shift);
  toggle_shift(blinding->correction, &shift);
}

static secret_operation read_request(secret_blinding *blinding, secret_call *call) {
  secret_operation operation = read_small();
  read_bytes(blinding, sizeof *blinding);
  toggle_blinding(blinding);
  read_bytes(call, offsetof(secret_call, result));
  memset(call->result, 0xff, sizeof call->result);
  return operation;
}

// The fault, the operation, a blinding, and the inputs of a call → the status, the count of products, the result in
// three numbers, and the blinding. The operand is the message too.
static void probe_run(void) {
  secret_blinding blinding;
  secret_call call;
  faulty_product = 0;
  prepare_secret();
  read_fault();
  secret_operation operation = read_request(&blinding, &call);
  write_small(run_operation(operation, &call, &blinding, &(public_message){call.operand, NUMBER_SIZE}));
  write_small(products);
  fwrite(call.result, 1, COORDINATES_SIZE, stdout), write_small(call.result[COORDINATES_SIZE]);
  toggle_blinding(&blinding);
  fwrite(&blinding, 1, sizeof blinding, stdout);
}

// The same request without a fault → every product on the way to the result.
static void probe_run_products(void) {
  secret_blinding blinding;
  secret_call call;
  prepare_secret();
  secret_operation operation = read_request(&blinding, &call);
  products_are_shown = true;
  run_operation(operation, &call, &blinding, &(public_message){call.operand, NUMBER_SIZE});
}

// A nonce → the status of signing with it. RFC 6979 gives none that is out of range for any known input.
static void probe_nonce(void) {
  static const secret_scalar ONE = {U256(0, 0, 0, 1)};
  secret_blinding blinding = {0};
  uint8_t nonce[NUMBER_SIZE], signature[POINT_SIZE];
  read_bytes(nonce, sizeof nonce);
  prepare_secret();
  renew_blinding(&blinding, nonce);
  write_small(sign_with_nonce(signature, &ONE, &ONE, nonce, &blinding));
}

// A secret and a digest → the second nonce of RFC 6979, which no known input needs.
static void probe_retry(void) {
  uint8_t numbers[2][NUMBER_SIZE];
  nonce_source source;
  read_bytes(numbers, sizeof numbers);
  nonce_start(&source, numbers[0], numbers[1], NULL);
  nonce_advance(&source), nonce_stir(&source, 0, NULL, 0), nonce_advance(&source);
  fwrite(source.value, 1, sizeof source.value, stdout);
}
#endif

int main(int count, char **arguments) {
  static const struct {
    const char *name;
    void (*run)(void);
  } PROBES[] = {
      {"field", probe_field},   {"scalar", probe_scalar}, {"split", probe_split},
      {"invert", probe_invert}, {"range", probe_range},   {"z", probe_z},
      {"group", probe_group},   {"many", probe_many},     {"many-products", probe_many_products},
#ifndef FIELD_IFMA
      {"run", probe_run},       {"retry", probe_retry},   {"run-products", probe_run_products},
      {"nonce", probe_nonce},
#endif
  };
  for (size_t i = 0; count == 2 && i < sizeof PROBES / sizeof *PROBES; i++) {
    while (strcmp(arguments[1], PROBES[i].name) == 0) PROBES[i].run();
  }
  return 2;
}
