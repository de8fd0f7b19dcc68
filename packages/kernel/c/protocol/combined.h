// Checks many claims at once. Each says that g·G + k·P = R for a known R, so with random weights w,
//
//   t·G + Σ w·(R − k·P) = (t + Σ w·g)·G
//
// if all hold, and otherwise with a chance of at most 2^−128. The buckets work out the left side and the generator's
// table the right. The random anchor t keeps both sides finite, so that acceptance rests on two methods reaching one
// point of the curve, and never on a zero, which is what faults tend to give.
#pragma once

#include "multiply/msm.h"
#include "protocol/exact.h"
#include "protocol/weights.h"

// With fewer claims than this, exact verification is faster.
enum { MIN_COMBINED = LANES < 8 ? 4 * LANES : 40 };

// Halving a failed range stops at this size.
enum { MIN_HALVED = LANES < 8 ? 16 * LANES : 256 };

enum { SAMPLE_SIZE = LANES < 4 ? 3 : LANES };

typedef struct {
  const claim *source;
  point r;
  scalar weight;
} equation;

// The two sides for some equations: if they all hold, then `sum` is log·G.
typedef struct {
  point sum;
  scalar log;
} sides;

typedef struct {
  const claim_list *list;
  exact_queue *exact; // NULL where nothing is to be verified exactly
  multiply_area *area;
  weight_source weights;
  size_t count;
  size_t accepted, doubted; // how many claims the equations have proved, and how many lay in the smallest failed ranges
  equation equations[MAX_SLICE];
  msm_term terms[2 * MAX_SLICE + 1];
  uint16_t term_of_base[MAX_SLICE];
} combiner;

// Gives each combinable claim its R and its weight. One with no such R, or a weight of zero, is left to `exact`.
OUT_OF_LINE void read_equations(combiner *self, const claim_list *list, multiply_area *area, exact_queue *exact) {
  self->list = list, self->area = area, self->exact = exact;
  self->count = self->accepted = self->doubted = 0;
  lift_queue queue = {.count = 0};
  size_t read = 0;
  for (size_t i = 0; i < list->count; i++) {
    const record *item = &list->records[list->claims[i].index];
    if (!is_combinable(item)) continue;
    equation *next = &self->equations[read++];
    read_named_point(&queue, &next->r, item);
    next_weight(&self->weights, &next->weight);
    next->source = &list->claims[i];
  }
  lift_flush(&queue);
  for (size_t i = 0; i < read; i++) {
    const equation *next = &self->equations[i];
    if (!point_is_infinity(&next->r) && !u256_is_zero(&next->weight)) {
      self->equations[self->count++] = *next;
    } else if (exact) {
      exact_add(exact, next->source);
    }
  }
}

// Works out the sides for some equations, with an anchor of their own. Those that share a P share a term.
OUT_OF_LINE void weigh(combiner *self, sides *r, const equation *equations, size_t count) {
  const point *bases = self->list->bases;
  for (size_t i = 0; i < count; i++) self->term_of_base[equations[i].source->value.base - bases] = 0;

  next_weight(&self->weights, &r->log);
  self->terms[0] = (msm_term){r->log, GENERATOR}; // so no P has term 0
  size_t term_count = 1;
  for (size_t i = 0; i < count; i++) {
    const combination *value = &equations[i].source->value;
    const scalar *weight = &equations[i].weight;
    self->terms[term_count++] = (msm_term){*weight, &equations[i].r};
    uint16_t *term = &self->term_of_base[value->base - bases];
    if (*term == 0) {
      *term = (uint16_t)term_count;
      self->terms[term_count++] = (msm_term){U256_ZERO, value->base};
    }
    scalar product;
    scalar_mul(&product, weight, &value->k);
    scalar_sub(&self->terms[*term].k, &self->terms[*term].k, &product);
    scalar_mul(&product, weight, &value->g);
    scalar_add(&r->log, &r->log, &product);
  }
  unsigned width = msm_width(self->terms, term_count);
  self->area->methods |= width ? BY_PIPPENGER : BY_STRAUSS;
  msm(&self->area->buckets, &r->sum, self->terms, term_count, width);
}

static inline bool sides_agree(const sides *both) {
  point expected;
  multiply_generator(&expected, &both->log);
  return same_finite_point(&both->sum, &expected);
}

// part = whole − part. The anchors differ, so what is left has one too.
static inline void take_from_whole(combiner *self, sides *part, const sides *whole) {
  point_negate(&part->sum, &part->sum);
  point_add(&self->area->buckets.adder, &part->sum, &part->sum, &whole->sum);
  scalar_sub(&part->log, &whole->log, &part->log);
}

// Whether most of a few equations, taken from all over, fail. This only chooses a method, and decides no verdict.
static inline bool sample_fails(combiner *self) {
  const combination *values[SAMPLE_SIZE];
  point results[SAMPLE_SIZE];
  size_t stride = self->count / SAMPLE_SIZE, failed = 0;
  for (size_t i = 0; i < SAMPLE_SIZE; i++) values[i] = &self->equations[i * stride + stride / 2].source->value;
  multiply_by_ladders(results, values, SAMPLE_SIZE, true);
  for (size_t i = 0; i < SAMPLE_SIZE; i++)
    failed += !same_finite_point(&results[i], &self->equations[i * stride + stride / 2].r);
  return failed > SAMPLE_SIZE / 2;
}

// Whether bad claims are so common that verifying the rest exactly beats searching for them.
static inline bool too_many_bad(combiner *self, size_t count) {
  return count == self->count ? sample_fails(self) : self->doubted > self->accepted / 4 + 2 * MIN_HALVED;
}

// Accepts the equations if their sides agree, and returns whether they did. Otherwise it halves them in search of the
// bad ones. Only the first half needs weighing, since the second is the rest.
static bool settle_equations(combiner *self, const equation *equations, size_t count, const sides *whole) {
  if (sides_agree(whole)) {
    for (size_t i = 0; i < count; i++) self->exact->verdicts[equations[i].source->index] = true;
    self->accepted += count;
    return true;
  }
  if (count <= MIN_HALVED || too_many_bad(self, count)) {
    for (size_t i = 0; i < count; i++) exact_add(self->exact, equations[i].source);
    self->doubted += count <= MIN_HALVED ? count : 0;
    return false;
  }
  size_t half = count / 2;
  sides part;
  self->area->methods |= BY_HALVING;
  weigh(self, &part, equations, half);
  settle_equations(self, equations, half, &part);
  take_from_whole(self, &part, whole);
  if (settle_equations(self, equations + half, count - half, &part)) self->area->methods |= BY_SUBTRACTION;
  return false;
}

// Decides every combinable claim of the list, or hands it to `exact`. Start `weights` first. Returns how many it
// accepted.
static inline size_t verify_combined(combiner *self, const claim_list *list, exact_queue *exact) {
  sides whole;
  read_equations(self, list, exact->area, exact);
  weigh(self, &whole, self->equations, self->count);
  settle_equations(self, self->equations, self->count, &whole);
  return self->accepted;
}

// Whether every claim of the list joins one equation, and it holds. Start `weights` first.
static inline bool all_combine(combiner *self, const claim_list *list, multiply_area *area) {
  sides whole;
  read_equations(self, list, area, NULL);
  if (self->count != list->count) return false;
  weigh(self, &whole, self->equations, self->count);
  return sides_agree(&whole);
}
