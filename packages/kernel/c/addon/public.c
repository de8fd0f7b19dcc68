// The operations on public data. `AddonPath` in src/addon-kernel.ts gives their types.
#include <string.h>

#include "addon/areas.h"
#include "addon/binding.h"

#define MAX_SAFE_INTEGER ((UINT64_C(1) << 53) - 1)

enum { MAX_ARGUMENTS = 6 };

typedef struct {
  // Fills in the job's inputs, numbers and output size from the first `inputs` arguments.
  bool (*read)(napi_env env, const napi_value *arguments, job *job);
  bool (*run)(job *job);
  size_t inputs;
  const char *output; // The name of the argument after them, or NULL if the answer is the job's result.
} operation;

static napi_value call(napi_env env, napi_callback_info info, const operation *operation, bool in_background) {
  napi_value arguments[MAX_ARGUMENTS];
  job job = {.run = operation->run};
  if (!read_call(env, info, operation->inputs + 1, arguments, &job.context)) return NULL;
  if (!operation->read(env, arguments, &job)) return NULL;
  napi_value last = arguments[operation->inputs];
  if (in_background) return run_in_background(env, &job, operation->output ? REPLY_OUTPUT : REPLY_RESULT, last);
  if (operation->output && !read_output(env, last, operation->output, &job)) return NULL;
  return run_now(env, &job);
}

// Makes `NAME_now` and `NAME_in_background` of `read_NAME` and `run_NAME`, which is lent a work area.
#define OPERATION(name, inputs, output)                                                                         \
  static bool name##_in_area(job *job) {                                                                        \
    void *work = borrow_area(job->context);                                                                     \
    if (!work) return false;                                                                                    \
    run_##name(job->context, work, job);                                                                        \
    return_area(work);                                                                                          \
    return true;                                                                                                \
  }                                                                                                             \
  static const operation name = {read_##name, name##_in_area, inputs, output};                                  \
  static napi_value name##_now(napi_env env, napi_callback_info info) { return call(env, info, &name, false); } \
  static napi_value name##_in_background(napi_env env, napi_callback_info info) { return call(env, info, &name, true); }

enum { RECORDS, SEED };

static size_t record_count(const job *job) { return job->inputs[RECORDS].size / RECORD_SIZE; }

static bool read_records(napi_env env, napi_value value, size_t output_each, job *job) {
  if (!read_items(env, value, "records", RECORD_SIZE, MAX_SLICE, &job->inputs[RECORDS])) return false;
  job->output.size = record_count(job) * output_each;
  return true;
}

static bool read_verify(napi_env env, const napi_value *arguments, job *job) {
  return read_records(env, arguments[0], 1, job) &&
         read_optional(env, arguments[1], "seed", SEED_SIZE, &job->inputs[SEED]);
}

static void run_verify(const kernel_path *path, void *work, job *job) {
  const uint8_t *records = job->inputs[RECORDS].data, *seed = job->inputs[SEED].data;
  job->result = pack_report(path->verify(work, records, record_count(job), seed, job->output.data));
}

OPERATION(verify, 2, "verdicts")

static bool read_recover(napi_env env, const napi_value *arguments, job *job) {
  return read_records(env, arguments[0], POINT_SIZE, job);
}

static void run_recover(const kernel_path *path, void *work, job *job) {
  path->recover(work, job->inputs[RECORDS].data, record_count(job), job->output.data);
}

OPERATION(recover, 1, "points")

enum { POINT, PREFIX, TWEAKS = PREFIX };
enum { BITS, START, COUNT };

static bool read_find_prefix(napi_env env, const napi_value *arguments, job *job) {
  uint64_t *numbers = job->numbers;
  return read_sized(env, arguments[0], "point", POINT_SIZE, &job->inputs[POINT]) &&
         read_sized(env, arguments[1], "prefix", PREFIX_SIZE, &job->inputs[PREFIX]) &&
         read_integer(env, arguments[2], "bits", 1, MAX_PREFIX_BITS, &numbers[BITS]) &&
         read_integer(env, arguments[4], "count", 1, MAX_PREFIX_COUNT, &numbers[COUNT]) &&
         read_integer(env, arguments[3], "start", 0, MAX_SAFE_INTEGER - numbers[COUNT], &numbers[START]);
}

static void run_find_prefix(const kernel_path *path, void *work, job *job) {
  const uint64_t *numbers = job->numbers;
  prefix_query query = {.bits = (uint32_t)numbers[BITS], .count = (uint32_t)numbers[COUNT], .start = numbers[START]};
  memcpy(query.point, job->inputs[POINT].data, POINT_SIZE);
  memcpy(query.prefix, job->inputs[PREFIX].data, PREFIX_SIZE);
  job->result = path->find_prefix(work, &query);
}

OPERATION(find_prefix, 5, NULL)

static bool read_add_tweaks(napi_env env, const napi_value *arguments, job *job) {
  if (!read_sized(env, arguments[0], "point", POINT_SIZE, &job->inputs[POINT]) ||
      !read_items(env, arguments[1], "tweaks", TWEAK_SIZE, MAX_SLICE, &job->inputs[TWEAKS])) {
    return false;
  }
  job->output.size = job->inputs[TWEAKS].size / TWEAK_SIZE * POINT_SIZE;
  return true;
}

static void run_add_tweaks(const kernel_path *path, void *work, job *job) {
  span tweaks = job->inputs[TWEAKS];
  path->add_tweaks(work, job->inputs[POINT].data, tweaks.data, tweaks.size / TWEAK_SIZE, job->output.data);
}

OPERATION(add_tweaks, 2, "points")

// It uses no area, but borrowing one prepares the path.
static bool run_operate(job *job) {
  const kernel_path *path = job->context;
  void *work = borrow_area(path);
  if (!work) return false;
  return_area(work);
  job->result = path->operate((point_operation)job->numbers[0], job->output.data);
  return true;
}

static napi_value operate_now(napi_env env, napi_callback_info info) {
  napi_value arguments[2];
  job job = {.run = run_operate};
  bool read = read_call(env, info, 2, arguments, &job.context) &&
              read_integer(env, arguments[0], "operation", LIFT_X, POINT_MULTIPLY, &job.numbers[0]) &&
              read_sized(env, arguments[1], "operands", OPERANDS_SIZE, &job.output);
  return read ? run_now(env, &job) : NULL;
}

static const method METHODS[] = {
    {"verify", verify_now},          {"verifyInBackground", verify_in_background},
    {"recover", recover_now},        {"recoverInBackground", recover_in_background},
    {"findPrefix", find_prefix_now}, {"findPrefixInBackground", find_prefix_in_background},
    {"addTweaks", add_tweaks_now},   {"addTweaksInBackground", add_tweaks_in_background},
    {"operate", operate_now},        {NULL, NULL},
};

static const kernel_path *open_path_or_vector_unit(const char *name) {
  if (strcmp(name, "avx512") == 0) return kernel_avx512();
  if (strcmp(name, "avx2") == 0) return kernel_avx2();
  return open_path(name);
}

napi_value open_public(napi_env env, napi_callback_info info) {
  char name[PATH_NAME_SIZE];
  if (!read_path_name(env, info, name)) return NULL;
  const kernel_path *path = open_path_or_vector_unit(name);
  return path ? create_path_object(env, METHODS, path) : NULL;
}
