// Runs a job here, or carries it to the pool and its answer back.
// The JavaScript thread that asked may end at any moment in between.
#include <stdlib.h>
#include <string.h>

#include "addon/binding.h"
#include "addon/pool.h"
#include "addon/system.h"

// Owned by both the pool and `reply`. Whichever lets go last frees it.
typedef struct {
  task task;
  job job;
  reply_kind kind;
  napi_threadsafe_function reply; // keeps the event loop alive; NULL once Node has destroyed it
  bool wanted;                    // false once the JavaScript thread has begun to end
  bool in_pool, ran;
  size_t input_size;
  uint8_t bytes[]; // the inputs, then the output
} request;

// Guards `reply`, `wanted` and `in_pool` of every request.
static mutex lock = MUTEX_INITIALIZER;

static napi_value throw_out_of_memory(napi_env env) {
  napi_throw_error(env, NULL, "The kernel could not get memory or a thread.");
  return NULL;
}

napi_value run_now(napi_env env, job *job) {
  napi_value result = NULL;
  if (!job->run(job)) return throw_out_of_memory(env);
  napi_create_int32(env, job->result, &result);
  return result;
}

static void wipe_if_secret(const request *self, uint8_t *bytes, size_t size) {
  if (!self->job.secret) return;
  memset(bytes, 0, size);
  __asm__ volatile("" : : "r"(bytes) : "memory"); // or the compiler would drop a store just before free()
}

// The C library's memcpy leaves what it copied in vector registers that hardly any other code overwrites, such as zmm16
// to zmm31, and a signal may save those to memory. So a secret is copied a byte at a time.
static uint8_t *copy_bytes(const request *self, uint8_t *to, const uint8_t *from, size_t size) {
  if (!self->job.secret) return memcpy(to, from, size);
  for (size_t i = 0; i < size; i++) ((volatile uint8_t *)to)[i] = ((const volatile uint8_t *)from)[i];
  return to;
}

static void free_request(request *self) {
  wipe_if_secret(self, self->bytes, self->input_size + self->job.output.size);
  free(self);
}

static void run_request(task *task) {
  request *self = (request *)task;
  mutex_lock(&lock);
  bool wanted = self->wanted;
  mutex_unlock(&lock);

  self->ran = wanted && self->job.run(&self->job);
  wipe_if_secret(self, self->bytes, self->input_size);

  mutex_lock(&lock);
  self->in_pool = false;
  if (!self->reply) {
    free_request(self);
  } else if (self->wanted && napi_call_threadsafe_function(self->reply, self, napi_tsfn_nonblocking) != napi_closing) {
    napi_release_threadsafe_function(self->reply, napi_tsfn_release);
  }
  mutex_unlock(&lock);
}

// Runs when the JavaScript thread ends. Hooks run last to first, so Node has not yet destroyed `reply`, and the pool's
// reference to it can still be released. Later, the pool may not touch it.
static void abandon_request(void *data) {
  request *self = data;
  mutex_lock(&lock);
  self->wanted = false;
  if (self->in_pool) napi_release_threadsafe_function(self->reply, napi_tsfn_release);
  mutex_unlock(&lock);
}

static void forget_reply(napi_env env, void *data, void *hint) {
  (void)hint;
  request *self = data;
  if (self->wanted) napi_remove_env_cleanup_hook(env, abandon_request, self); // Only this thread writes `wanted`.
  mutex_lock(&lock);
  self->wanted = false;
  self->reply = NULL;
  if (!self->in_pool) free_request(self);
  mutex_unlock(&lock);
}

static bool create_reply(napi_env env, const request *self, napi_value *reply) {
  if (self->kind == REPLY_RESULT) return napi_create_int32(env, self->job.result, reply) == napi_ok;
  span output = self->job.output;
  napi_value buffer;
  void *data;
  if (napi_create_arraybuffer(env, output.size, &data, &buffer) != napi_ok) return false;
  if (napi_create_typedarray(env, napi_uint8_array, output.size, buffer, 0, reply) != napi_ok) return false;
  if (output.size) copy_bytes(self, data, output.data, output.size);
  return true;
}

static void deliver(napi_env env, napi_value done, void *context, void *data) {
  (void)context;
  if (!env) return; // The thread is ending, and the request may be gone already.
  request *self = data;
  napi_value receiver, reply = NULL;
  bool has_reply = self->ran && create_reply(env, self, &reply);
  wipe_if_secret(self, self->job.output.data, self->job.output.size);
  if (napi_get_undefined(env, &receiver) == napi_ok) napi_call_function(env, receiver, done, has_reply, &reply, NULL);
}

static request *copy_job(const job *job, reply_kind kind) {
  size_t input_size = 0;
  for (int i = 0; i < MAX_INPUTS; i++) input_size += job->inputs[i].size;
  request *self = malloc(sizeof(request) + input_size + job->output.size);
  if (!self) return NULL;
  *self = (request){.task.run = run_request, .job = *job, .kind = kind, .in_pool = true, .input_size = input_size};
  uint8_t *next = self->bytes;
  for (span *input = self->job.inputs; input < self->job.inputs + MAX_INPUTS; input++) {
    if (input->data) input->data = copy_bytes(self, next, input->data, input->size);
    next += input->size;
  }
  self->job.output.data = memset(next, 0, job->output.size);
  return self;
}

napi_value run_in_background(napi_env env, const job *job, reply_kind kind, napi_value done) {
  napi_valuetype type;
  if (napi_typeof(env, done, &type) != napi_ok || type != napi_function) {
    napi_throw_type_error(env, NULL, "done must be a function.");
    return NULL;
  }
  request *self = copy_job(job, kind);
  if (!self) return throw_out_of_memory(env);
  napi_value name;
  if (napi_create_string_utf8(env, "secp-kit", NAPI_AUTO_LENGTH, &name) != napi_ok ||
      napi_create_threadsafe_function(env, done, NULL, name, 0, 1, self, forget_reply, NULL, deliver, &self->reply) !=
          napi_ok) {
    free_request(self);
    return throw_out_of_memory(env);
  }
  self->wanted = napi_add_env_cleanup_hook(env, abandon_request, self) == napi_ok;
  if (self->wanted && pool_submit(&self->task)) return NULL;
  wipe_if_secret(self, self->bytes, self->input_size);
  self->in_pool = false;
  napi_release_threadsafe_function(self->reply, napi_tsfn_release);
  return throw_out_of_memory(env);
}
