// Turns records into claims. Every kind of record is a statement about one point, g·G + k·P:
//
//   kind          g       k      P     the point
//   Schnorr       s       −e     key   has x = r and even y
//   tweak check   tweak   1      key   has the tweaked x and the given parity
//   ECDSA         z/s     r/s    key   has x ≡ r mod n
//   recovery      −z/r    s/r    R     is the key
#pragma once

#include "hash/sha256.h"
#include "multiply/double_multiply.h"
#include "protocol/record.h"

typedef struct {
  combination value; // first, so that a pointer to it is also one to the claim
  uint32_t index;    // of the record
} claim;

enum { KEY_MEMO_SIZE = 4 * MAX_SLICE, INVERSION_BATCH = 256 };

// The claims of the well-formed records of a slice, in order.
typedef struct {
  const record *records;
  size_t count;
  claim claims[MAX_SLICE];
  point bases[MAX_SLICE]; // by record. Records with the same key mostly share the first one's.
  uint16_t key_memo[KEY_MEMO_SIZE];
} claim_list;

static sha256 challenge_prefix;

static inline void prepare_challenges(void) {
  static const char TAG[] = "BIP0340/challenge";
  sha256_start_tagged(&challenge_prefix, TAG, sizeof TAG - 1);
}

// BIP340: e = int(hash(r ‖ x(P) ‖ m)) mod n.
static inline void schnorr_challenge(scalar *e, const record *item) {
  uint8_t digest[SHA256_SIZE];
  if (item->kind == SCHNORR) {
    sha256 hash = challenge_prefix;
    sha256_add(&hash, item->a, sizeof item->a);
    sha256_add(&hash, item->key.x, sizeof item->key.x);
    sha256_add(&hash, item->c, sizeof item->c);
    sha256_finish(&hash, digest);
  }
  scalar_from_bytes(e, item->kind == SCHNORR ? digest : item->c);
}

static inline bool read_nonzero_scalar(scalar *r, const uint8_t bytes[32]) {
  return scalar_from_bytes(r, bytes) && !u256_is_zero(r);
}

// Sets g and k, short of any division. Returns false if a number is out of range.
static inline bool read_scalars(combination *value, const record *item) {
  scalar r, s;
  if (is_x_only(item)) {
    if (item->kind == TWEAK_CHECK) {
      value->k = U256_ONE;
    } else {
      schnorr_challenge(&value->k, item);
      scalar_negate(&value->k, &value->k);
    }
    return scalar_from_bytes(&value->g, item->b) && (item->kind != TWEAK_CHECK || item->detail <= ODD_Y);
  }
  if (!read_nonzero_scalar(&r, item->a) || !read_nonzero_scalar(&s, item->b)) return false;
  scalar_from_bytes(&value->g, item->c);
  if (item->kind == RECOVERY) scalar_negate(&value->g, &value->g);
  value->k = item->kind == RECOVERY ? s : r;
  return true;
}

// Divides g and k by s for ECDSA, and by r for recovery.
static inline void divide_scalars(claim *claims, size_t count, const record *records) {
  CHECK(count <= INVERSION_BATCH);
  scalar divisors[INVERSION_BATCH], inverses[INVERSION_BATCH];
  combination *values[INVERSION_BATCH];
  size_t found = 0;
  for (size_t i = 0; i < count; i++) {
    const record *item = &records[claims[i].index];
    if (is_x_only(item)) continue;
    scalar_from_bytes(&divisors[found], item->kind == RECOVERY ? item->a : item->b);
    values[found++] = &claims[i].value;
  }
  if (found == 0) return;
  scalar_invert_many(inverses, divisors, found);
  for (size_t i = 0; i < found; i++) {
    scalar_mul(&values[i]->g, &values[i]->g, &inverses[i]);
    scalar_mul(&values[i]->k, &values[i]->k, &inverses[i]);
  }
}

// The parity that an x-only record claims for its point.
static inline parity claimed_parity(const record *item) { return item->kind == TWEAK_CHECK ? item->detail : EVEN_Y; }

// By the next flush r is the point R that a recovery or combinable record names, or infinity if there is none.
// SEC1 4.1.6: a recovery id's low bit is the parity of R, and its high bit says that x(R) is r + n.
OUT_OF_LINE void read_named_point(lift_queue *queue, point *r, const record *item) {
  int id = item->kind == ECDSA ? item->detail - HINT_BASE : item->detail;
  if (is_x_only(item)) id = claimed_parity(item);
  u256 x;
  u256_from_bytes(&x, item->a);
  *r = POINT_AT_INFINITY;
  if (id >= RECOVERY_IDS || (id & 2 && u256_add(&x, &x, &GROUP_ORDER))) return;
  lift_x(queue, r, &x, id & 1);
}

// By the next flush r is the key, or infinity if it is invalid.
static inline void read_key(lift_queue *queue, point *r, const sec1_key *key) {
  if (key->form == SEC1_EVEN || key->form == SEC1_ODD) {
    u256 x;
    u256_from_bytes(&x, key->x);
    lift_x(queue, r, &x, key->form == SEC1_ODD ? ODD_Y : EVEN_Y);
  } else if (key->form == SEC1_UNCOMPRESSED) {
    point_from_bytes(r, key->coordinates);
  } else {
    *r = POINT_AT_INFINITY;
  }
}

// An earlier record with this one's key, or else this one. The memo keeps one record in a slot and never probes,
// so keys chosen to collide only lose the saving.
static inline size_t key_owner(claim_list *list, size_t index, size_t memo_size) {
  const record *item = &list->records[index];
  uint16_t *slot = &list->key_memo[(size_t)(item->key.x[30] << 8 | item->key.x[31]) % memo_size];
  if (*slot == 0 || !keys_equal(&item->key, &list->records[*slot - 1].key)) *slot = (uint16_t)(index + 1);
  return *slot - 1u;
}

// A k of zero would leave P out of the claim. Only a challenge that the caller gave can be that, short of a fault or of
// a preimage for SHA-256.
static inline bool involves_base(const claim *self, const record *records) {
  bool has_factor = !u256_is_zero(&self->value.k) || records[self->index].kind == SCHNORR_CHALLENGED;
  return has_factor && !point_is_infinity(self->value.base);
}

// Reads either the recovery records or those to verify. A record of any other kind, or a malformed one, gets no claim.
OUT_OF_LINE void read_claims(claim_list *list, const record *records, size_t count, bool recovering) {
  CHECK(count <= MAX_SLICE);
  size_t memo_size = 4 * count, read = 0;
  __builtin_memset(list->key_memo, 0, memo_size * sizeof *list->key_memo);
  list->records = records;
  lift_queue queue = {.count = 0};
  for (size_t i = 0; i < count; i++) {
    const record *item = &records[i];
    combination *value = &list->claims[read].value;
    bool wanted = recovering ? item->kind == RECOVERY : is_verifiable(item);
    if (!wanted || !read_scalars(value, item)) continue;
    size_t owner = recovering ? i : key_owner(list, i, memo_size);
    if (recovering) {
      read_named_point(&queue, &list->bases[i], item);
    } else if (owner == i) {
      read_key(&queue, &list->bases[i], &item->key);
    }
    value->base = &list->bases[owner];
    list->claims[read++].index = (uint32_t)i;
  }
  lift_flush(&queue);

  for (size_t first = 0; first < read; first += INVERSION_BATCH) {
    divide_scalars(list->claims + first, MIN(INVERSION_BATCH, read - first), records);
  }
  list->count = 0;
  for (size_t i = 0; i < read; i++) {
    if (involves_base(&list->claims[i], records)) list->claims[list->count++] = list->claims[i];
  }
}
