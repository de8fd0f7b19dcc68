// What each path offers its host. The record layout is that of `RecordLayout` in @secp-kit/core/engine.
// Everything here runs in variable time, so it must never see a secret.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { RECORD_SIZE = 163, MAX_SLICE = 8192, SEED_SIZE = 32, POINT_SIZE = 65, TWEAK_SIZE = 32, PREFIX_SIZE = 8 };
enum { MAX_PREFIX_BITS = 64, MAX_PREFIX_COUNT = 1 << 30, NOT_FOUND = -1 };
enum { WORK_ALIGNMENT = 64 };

typedef struct {
  uint8_t point[POINT_SIZE];
  uint8_t prefix[PREFIX_SIZE];
  uint32_t bits;  // 1 to MAX_PREFIX_BITS
  uint32_t count; // 1 to MAX_PREFIX_COUNT
  uint64_t start;
} prefix_query;

// The methods that a call can reach, so that a self-test can show that it tried each. `Method` in src/calls.ts mirrors
// it.
enum {
  BY_LADDERS = 1 << 0,
  BY_CONVOY = 1 << 1,
  BY_GENERATOR_SUMS = 1 << 2,
  BY_STRAUSS = 1 << 3,
  BY_PIPPENGER = 1 << 4,
  BY_HALVING = 1 << 5,
  BY_SUBTRACTION = 1 << 6, // A range was accepted on a sum that came from subtracting two others.
  BY_LANES = 1 << 7,
};

typedef struct {
  uint16_t combined; // how many records a combined equation accepted
  uint16_t methods;
} verify_report;

// A report as one number, for JavaScript.
static inline int32_t pack_report(verify_report report) { return report.methods << 16 | report.combined; }

// An operation on one point, which is x‖y in COORDINATES_SIZE bytes. Its second operand follows that point.
typedef enum {
  LIFT_X,          // the point with this x whose y has the parity in the byte that follows x
  POINT_ADD,       // point + another point
  POINT_ADD_TWEAK, // point + tweak·G
  POINT_MULTIPLY,  // tweak·point
} point_operation;

enum { COORDINATES_SIZE = 64, OPERANDS_SIZE = 2 * COORDINATES_SIZE };

// `count` is at most MAX_SLICE. `seed` is SEED_SIZE bytes, or NULL.
// `work` is `work_size` bytes, aligned to WORK_ALIGNMENT, for one call at a time. Nothing in it outlives the call.
typedef struct {
  size_t work_size;
  // Builds the generator's table, unless it is built. Call it before anything else, under the lock named below.
  // Any number of threads may then share the path.
  void (*prepare)(void *work);
  // Writes 1 for each valid record and 0 for any other. A combined equation is tried only with a `seed`.
  // A `recovery` record is not valid, nor is an x-only one whose key has odd y.
  verify_report (*verify)(void *work, const uint8_t *records, size_t count, const uint8_t *seed, uint8_t *verdicts);
  // Writes an uncompressed key for each `recovery` record that has one, and zeros for any other.
  void (*recover)(void *work, const uint8_t *records, size_t count, uint8_t *points);
  // The first matching offset less `start`, or NOT_FOUND, which is also the answer to a malformed query.
  int32_t (*find_prefix)(void *work, const prefix_query *query);
  // Writes point + tweak·G, uncompressed, for each tweak. Writes zeros where that is infinity or the tweak is n or
  // more, and for all if `point` is not a key.
  void (*add_tweaks)(void *work, const uint8_t point[POINT_SIZE], const uint8_t *tweaks, size_t count, uint8_t *points);
  // Writes the resulting point over the first operand. False if there is none, or an operand is malformed.
  bool (*operate)(point_operation operation, uint8_t operands[OPERANDS_SIZE]);
} kernel_path;

// The native paths. Calls of these two and of any `prepare` must not overlap: hold one process-wide lock around them.
const kernel_path *kernel_wide64(void);
// NULL unless both the CPU and the operating system support AVX-512 IFMA.
const kernel_path *kernel_ifma(void);

// The vector units of wide64, each NULL where it cannot run. They have its `work_size`, and call it for single points,
// for the prefix search, and on a thread that does not round to nearest.
const kernel_path *kernel_avx512(void);
const kernel_path *kernel_avx2(void);
