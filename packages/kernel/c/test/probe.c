// Lays the layers open to the tests, which compare them with BigInt: `probe OPERATION` reads 32-byte big-endian
// numbers from standard input to its end, and writes its answers in the same form. A point is x and y, or two zeros.
#include <string.h>

#include "multiply/generator.h"
#include "multiply/msm.h"
#include "protocol/weights.h"
#include "test/probe_io.h"

static buckets all;
static point bases[2 * MAX_SLICE];
static msm_term terms[2 * MAX_SLICE + 1];

static void read_cell(fe_cell *cell) {
  u256 number = read_number();
  cell_from_u256(cell, &number);
}

static void write_cell(const fe_cell *cell) {
  u256 number;
  cell_to_u256(&number, cell);
  write_number(&number);
}

static void read_point(point *r) { read_cell(&r->x), read_cell(&r->y); }

static void write_point(const point *a) { write_cell(&a->x), write_cell(&a->y); }

// a, b, c → each operation in turn, on the results of earlier ones too, so that limbs reach their bounds unreduced.
static void probe_field(void) {
  enum { A, B, C, SUM, DIFFERENCE, PRODUCT_, SQUARE, HALVES, MUL_SUB, SQR_SUB, ALIASED, ROOT, INVERSE, VALUES };
  fe v[VALUES], one;
  FOR_EACH_LANE (lane) {
    for (int i = A; i <= C; i++) {
      fe_cell cell;
      read_cell(&cell);
      fe_put(&v[i], lane, &cell);
    }
  }
  fe_add(&v[SUM], &v[A], &v[B]);
  fe_sub(&v[DIFFERENCE], &v[A], &v[B]);
  fe_mul(&v[PRODUCT_], &v[A], &v[B]);
  fe_sqr(&v[SQUARE], &v[A]);
  fe_three_halves(&v[HALVES], &v[SUM]);
  fe_mul_sub(&v[MUL_SUB], &v[SUM], &v[DIFFERENCE], &v[C]);
  fe_sqr_sub(&v[SQR_SUB], &v[DIFFERENCE], &v[PRODUCT_]);
  v[ALIASED] = v[C];
  fe_mul_sub(&v[ALIASED], &v[ALIASED], &v[ALIASED], &v[ALIASED]);
  fe_sqrt_many(&v[ROOT], &v[C], 1);
  fe_from_u256(&one, &U256_ONE);
  v[INVERSE] = v[A];
  fe_select(&v[INVERSE], fe_is_zero(&v[A]), &one);
  fe_invert(&v[INVERSE], &v[INVERSE]);

  lanes zero[VALUES];
  for (int i = 0; i < VALUES; i++) zero[i] = fe_is_zero(&v[i]);
  FOR_EACH_LANE (lane) {
    unsigned zeros = 0;
    for (int i = 0; i < VALUES; i++) {
      fe_cell cell;
      fe_get(&cell, &v[i], lane);
      write_cell(&cell);
      zeros |= (unsigned)has_lane(zero[i], lane) << i;
    }
    write_small(zeros);
  }
}

// a, b → a mod n, whether a < n, a + b, −a, a·b, 1/a (1 for zero), and each half of a with its sign.
static void probe_scalar(void) {
  uint8_t bytes[2][32];
  scalar a, b, r;
  read_bytes(bytes, sizeof bytes);
  bool canonical = scalar_from_bytes(&a, bytes[0]);
  scalar_from_bytes(&b, bytes[1]);
  write_number(&a), write_small(canonical);
  scalar_add(&r, &a, &b), write_number(&r);
  scalar_negate(&r, &a), write_number(&r);
  scalar_mul(&r, &a, &b), write_number(&r);
  scalar_invert_many(&r, u256_is_zero(&a) ? &U256_ONE : &a, 1), write_number(&r);
  half_scalar halves[2];
  scalar_split(halves, &a);
  for (int i = 0; i < 2; i++) write_number(&halves[i].magnitude), write_small(halves[i].negative);
}

// Finite A, B, C → 2·A + B + C in Jacobian coordinates, and A + B in affine.
static void probe_group(void) {
  point points[3][LANES], sums[LANES];
  FOR_EACH_LANE (lane) {
    for (int i = 0; i < 3; i++) read_point(&points[i][lane]);
    all.adder.pairs[lane] = (point_pair){points[0][lane], points[1][lane]};
  }
  jacobian sum = JACOBIAN_INFINITY;
  for (int i = 0; i < 3; i++) {
    const point *addends[LANES];
    affine addend;
    FOR_EACH_LANE (lane) addends[lane] = &points[i][lane];
    affine_gather(&addend, addends);
    jacobian_add(&sum, &addend, ALL_LANES);
    if (i == 0) jacobian_double(&sum);
  }
  jacobian_to_points(sums, &sum, LANES);
  point padded[2 * LANES + 1]; // A count that ends within a group of lanes must write no more points than that.
  padded[LANES + 1] = points[0][0];
  jacobian_to_points(padded, (jacobian[]){sum, sum}, LANES + 1);
  CHECK(same_finite_point(&padded[LANES + 1], &points[0][0]));
  add_pairs(&all.adder, LANES);
  FOR_EACH_LANE (lane) write_point(&sums[lane]), write_point(&all.adder.pairs[lane].sum);
}

// g, count, then k and P for each term → g·G + Σ k·P by Strauss's method if it takes so many, and by every width.
static void probe_msm(void) {
  scalar g = read_number();
  size_t count = read_small();
  for (size_t i = 0; i < count; i++) {
    terms[i] = (msm_term){read_number(), &bases[i]};
    read_point(&bases[i]);
  }
  terms[count++] = (msm_term){g, GENERATOR};
  for (unsigned width = 0; width <= MAX_PIPPENGER_WIDTH; width++) {
    if (width == 0 ? count > MAX_STRAUSS_TERMS : width < MIN_PIPPENGER_WIDTH) continue;
    point sum;
    msm(&all, &sum, terms, count, width);
    write_point(&sum);
  }
}

// count → the width chosen for so many signatures with different keys, or 0 for Strauss's method.
static void probe_width(void) {
  size_t count = 2 * (size_t)read_small() + 1;
  for (size_t i = 0; i < count; i++) terms[i].k = i % 2 ? LAMBDA : U256_ONE;
  write_small(msm_width(terms, count));
}

// count, how many weights, the seed, then the records themselves → the weights.
static void probe_weights(void) {
  static record records[MAX_SLICE];
  uint8_t seed[SEED_SIZE];
  size_t count = read_small(), wanted = read_small();
  read_bytes(seed, sizeof seed);
  read_bytes(records, count * sizeof *records);
  weight_source source;
  weights_start(&source, seed, records, count);
  while (wanted--) {
    scalar weight;
    next_weight(&source, &weight);
    write_number(&weight);
  }
}

// A check that fails, to show that this build has them.
static void probe_check(void) {
  scalar sum, unreduced = read_number();
  scalar_add(&sum, &unreduced, &unreduced);
}

int main(int count, char **arguments) {
  static const struct {
    const char *name;
    void (*run)(void);
  } PROBES[] = {{"field", probe_field}, {"scalar", probe_scalar},   {"group", probe_group}, {"msm", probe_msm},
                {"width", probe_width}, {"weights", probe_weights}, {"check", probe_check}};
  for (size_t i = 0; count == 2 && i < sizeof PROBES / sizeof *PROBES; i++) {
    if (strcmp(arguments[1], PROBES[i].name) != 0) continue;
    if (PROBES[i].run == probe_msm) build_generator_table(&all.adder);
    for (;;) PROBES[i].run();
  }
  return 2;
}
