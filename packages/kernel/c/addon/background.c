// Carries a job to the pool and its result back. The JavaScript thread that asked may end at any moment in between.
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "addon/binding.h"

// Owned by both the pool and `reply`. Whichever lets go last frees it.
typedef struct {
  task task;
  job job;
  napi_threadsafe_function reply; // keeps the event loop alive; NULL once Node has destroyed it
  bool in_pool, ran;
  uint8_t seed[SEED_SIZE];
  uint8_t bytes[]; // the records, then the output
} request;

// Guards `reply` and `in_pool` of every request.
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static void run_request(task *task) {
  request *self = (request *)task;
  pthread_mutex_lock(&lock);
  bool wanted = self->reply != NULL;
  pthread_mutex_unlock(&lock);

  self->ran = wanted && run_job(&self->job);

  pthread_mutex_lock(&lock);
  self->in_pool = false;
  if (!self->reply) {
    free(self);
  } else if (napi_call_threadsafe_function(self->reply, self, napi_tsfn_nonblocking) != napi_closing) {
    napi_release_threadsafe_function(self->reply, napi_tsfn_release);
  }
  pthread_mutex_unlock(&lock);
}

static void forget_reply(napi_env env, void *data, void *hint) {
  (void)env, (void)hint;
  request *self = data;
  pthread_mutex_lock(&lock);
  self->reply = NULL;
  if (!self->in_pool) free(self);
  pthread_mutex_unlock(&lock);
}

static bool create_result(napi_env env, const job *job, napi_value *result) {
  if (job->operation == FIND_PREFIX) return napi_create_int32(env, job->result, result) == napi_ok;
  size_t size = job_output_size(job);
  napi_value buffer;
  void *data;
  if (napi_create_arraybuffer(env, size, &data, &buffer) != napi_ok) return false;
  if (size) memcpy(data, job->output, size);
  return napi_create_typedarray(env, napi_uint8_array, size, buffer, 0, result) == napi_ok;
}

// Calls `done(result)`, or `done()` if memory ran out.
static void deliver(napi_env env, napi_value done, void *context, void *data) {
  (void)context;
  if (!env) return; // The thread is ending, and the request may be gone already.
  request *self = data;
  napi_value receiver, result = NULL;
  bool has_result = self->ran && create_result(env, &self->job, &result);
  if (napi_get_undefined(env, &receiver) == napi_ok) napi_call_function(env, receiver, done, has_result, &result, NULL);
}

static request *copy_job(const job *job) {
  size_t records_size = job->count * RECORD_SIZE;
  request *self = malloc(sizeof(request) + records_size + job_output_size(job));
  if (!self) return NULL;
  *self = (request){.task.run = run_request, .job = *job, .in_pool = true};
  if (job->records) self->job.records = memcpy(self->bytes, job->records, records_size);
  if (job->seed) self->job.seed = memcpy(self->seed, job->seed, SEED_SIZE);
  self->job.output = self->bytes + records_size;
  return self;
}

bool start_in_background(napi_env env, const job *job, napi_value done) {
  napi_valuetype type;
  if (napi_typeof(env, done, &type) != napi_ok || type != napi_function) {
    napi_throw_type_error(env, NULL, "done must be a function.");
    return false;
  }
  napi_value name;
  request *self = copy_job(job);
  if (!self || napi_create_string_utf8(env, "secp-kit", NAPI_AUTO_LENGTH, &name) != napi_ok ||
      napi_create_threadsafe_function(env, done, NULL, name, 0, 1, self, forget_reply, NULL, deliver, &self->reply) !=
          napi_ok) {
    free(self);
    return throw_out_of_memory(env);
  }
  if (pool_submit(&self->task)) return true;
  self->in_pool = false;
  napi_release_threadsafe_function(self->reply, napi_tsfn_release);
  return throw_out_of_memory(env);
}
