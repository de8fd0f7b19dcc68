// Checks many x-only claims at once. Each says that g·G + k·P = R for a known R, so with random weights w,
// Σ w·(g·G + k·P − R) is infinity if all hold, and otherwise with a chance of at most 2^−128.
#pragma once

#include "multiply/msm.h"
#include "protocol/exact.h"
#include "protocol/weights.h"

// With fewer claims than this, exact verification is faster.
enum { MIN_COMBINED = LANES == 1 ? 4 : 40 };

// Halving a failed range stops at this size.
enum { MIN_HALVED = LANES == 1 ? 16 : 256 };

typedef struct {
  const claim *source;
  point minus_r;
  scalar weight;
} equation;

typedef struct {
  const claim_list *list;
  exact_queue *exact;
  buckets *buckets;
  size_t accepted, doubted; // how many claims the equations have proved, and how many lay in the smallest failed ranges
  equation equations[MAX_SLICE];
  msm_term terms[2 * MAX_SLICE];
  uint16_t term_of_base[MAX_SLICE];
} combiner;

// Gives each x-only claim its R and its weight. One with no such R is false, and is left out. Returns how many remain.
static inline size_t read_equations(combiner *self, weight_source *weights) {
  const claim_list *list = self->list;
  lift_queue queue = {.count = 0};
  size_t read = 0, count = 0;
  for (size_t i = 0; i < list->count; i++) {
    const record *item = &list->records[list->claims[i].index];
    if (!is_x_only(item)) continue;
    equation *next = &self->equations[read++];
    u256 x;
    u256_from_bytes(&x, item->a);
    lift_x(&queue, &next->minus_r, &x, claimed_parity(item) == EVEN_Y ? ODD_Y : EVEN_Y);
    next_weight(weights, &next->weight);
    next->source = &list->claims[i];
  }
  lift_flush(&queue);
  for (size_t i = 0; i < read; i++) {
    if (!point_is_infinity(&self->equations[i].minus_r)) self->equations[count++] = self->equations[i];
  }
  return count;
}

// r = Σ w·(g·G + k·P − R) over some equations. Those that share a P share a term.
OUT_OF_LINE void weighted_sum(combiner *self, point *r, const equation *equations, size_t count) {
  const point *bases = self->list->bases;
  for (size_t i = 0; i < count; i++) self->term_of_base[equations[i].source->value.base - bases] = 0;

  scalar g = U256_ZERO, product;
  size_t term_count = 0;
  for (size_t i = 0; i < count; i++) {
    const combination *value = &equations[i].source->value;
    const scalar *weight = &equations[i].weight;
    self->terms[term_count++] = (msm_term){*weight, &equations[i].minus_r}; // so no P has term 0
    uint16_t *term = &self->term_of_base[value->base - bases];
    if (*term == 0) {
      *term = (uint16_t)term_count;
      self->terms[term_count++] = (msm_term){U256_ZERO, value->base};
    }
    scalar_mul(&product, weight, &value->k);
    scalar_add(&self->terms[*term].k, &self->terms[*term].k, &product);
    scalar_mul(&product, weight, &value->g);
    scalar_add(&g, &g, &product);
  }
  msm(self->buckets, r, &g, self->terms, term_count);
}

// Whether bad claims are so common that verifying the rest exactly beats searching for them.
static inline bool too_many_bad(const combiner *self) { return self->doubted > self->accepted / 4 + 2 * MIN_HALVED; }

// Accepts the equations if their weighted `sum` is infinity, and otherwise halves them in search of the bad ones.
// Only the first half needs summing, since the second is the rest.
static void settle_equations(combiner *self, const equation *equations, size_t count, const point *sum) {
  if (point_is_infinity(sum)) {
    for (size_t i = 0; i < count; i++) self->exact->verdicts[equations[i].source->index] = true;
    self->accepted += count;
  } else if (count <= MIN_HALVED || too_many_bad(self)) {
    for (size_t i = 0; i < count; i++) exact_add(self->exact, equations[i].source);
    self->doubted += count <= MIN_HALVED ? count : 0;
  } else {
    size_t half = count / 2;
    point part;
    weighted_sum(self, &part, equations, half);
    settle_equations(self, equations, half, &part);
    point_negate(&part, &part);
    point_add(&self->buckets->adder, &part, &part, sum);
    settle_equations(self, equations + half, count - half, &part);
  }
}

// Decides every x-only claim of the list, or hands it to `exact`. Returns how many it accepted.
static inline size_t verify_combined(combiner *self, const claim_list *list, weight_source *weights,
                                     exact_queue *exact) {
  self->list = list, self->exact = exact, self->buckets = &exact->area->buckets;
  self->accepted = self->doubted = 0;
  size_t count = read_equations(self, weights);
  point sum;
  weighted_sum(self, &sum, self->equations, count);
  settle_equations(self, self->equations, count, &sum);
  return self->accepted;
}
