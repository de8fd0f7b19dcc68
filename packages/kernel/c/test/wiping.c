// Stands in for public.c and the paths, and watches what addon/job.c frees, whose malloc and free are renamed to these.
// `echo(bytes, secret, fail, done)` copies its input to its output on the pool.
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "addon/binding.h"
#include "kernel.h"

static const char MARK[] = "a secret";
static atomic_int allocated, freed, freed_unwiped;

enum { HEADER = 16 };

void *watched_malloc(size_t size) {
  uint8_t *block = malloc(HEADER + size);
  memcpy(block, &size, sizeof size);
  allocated++;
  return block + HEADER;
}

void watched_free(void *memory) {
  uint8_t *bytes = memory;
  size_t size;
  memcpy(&size, bytes - HEADER, sizeof size);
  bool marked = false;
  for (size_t i = 0; i + strlen(MARK) <= size; i++) marked |= memcmp(bytes + i, MARK, strlen(MARK)) == 0;
  freed_unwiped += marked;
  freed++;
  free(bytes - HEADER);
}

enum { SECRET, FAIL };

static bool run_echo(job *job) {
  memcpy(job->output.data, job->inputs[0].data, job->output.size);
  usleep(2000); // so that a worker's end finds jobs queued, running and answered
  return !job->numbers[FAIL];
}

static napi_value echo(napi_env env, napi_callback_info info) {
  napi_value arguments[4];
  job job = {.run = run_echo};
  if (!read_call(env, info, 4, arguments, NULL) || !read_bytes(env, arguments[0], "bytes", &job.inputs[0]) ||
      !read_integer(env, arguments[1], "secret", 0, 1, &job.numbers[SECRET]) ||
      !read_integer(env, arguments[2], "fail", 0, 1, &job.numbers[FAIL])) {
    return NULL;
  }
  job.secret = job.numbers[SECRET];
  job.output.size = job.inputs[0].size;
  return run_in_background(env, &job, REPLY_OUTPUT, arguments[3]);
}

static napi_value number(napi_env env, int value) {
  napi_value result = NULL;
  napi_create_int32(env, value, &result);
  return result;
}

static napi_value held(napi_env env, napi_callback_info info) { return (void)info, number(env, allocated - freed); }
static napi_value unwiped(napi_env env, napi_callback_info info) { return (void)info, number(env, freed_unwiped); }

napi_value open_public(napi_env env, napi_callback_info info) {
  (void)info;
  static const method METHODS[] = {{"echo", echo}, {"held", held}, {"unwiped", unwiped}, {NULL, NULL}};
  return create_path_object(env, METHODS, NULL);
}

const kernel_path *kernel_ifma(void) { return NULL; }

const kernel_path *kernel_wide64(void) {
  static const kernel_path PATH = {.work_size = 1 << 20};
  return &PATH;
}
