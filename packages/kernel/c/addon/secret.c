// The secret layer's operations. `AddonSecretPath` in src/secret/addon-host.ts gives their types.
// Threads share only the generator's table. Each caller brings its own blinding, so none needs a lock.
#include "secret/secret.h"

#include <string.h>

#include "addon/binding.h"
#include "addon/system.h"
#include "base/cpu.h"

// One long-lived array, since asking the address of a small new one makes V8 move it and leave a copy behind.
typedef struct {
  secret_call call;
  secret_blinding blinding;
} caller_state;

static napi_value run(napi_env env, napi_callback_info info) {
  napi_value arguments[3], status = NULL;
  const void *context;
  uint64_t operation;
  span bytes, message = {NULL, 0};
  if (!read_call(env, info, 3, arguments, &context) ||
      !read_sized(env, arguments[0], "state", sizeof(caller_state), &bytes) ||
      !read_integer(env, arguments[1], "operation", 0, SECRET_OPERATIONS - 1, &operation) ||
      (operation == SECRET_SCHNORR_SIGN && !read_bytes(env, arguments[2], "message", &message))) {
    return NULL;
  }
  const secret_path *path = context;
  caller_state *state = (caller_state *)bytes.data;
  napi_create_uint32(
      env, path->run((secret_operation)operation, &state->call, &state->blinding, message.data, message.size), &status);
  return status;
}

enum { KEYS, STATE, SECRET = STATE, SCALE };

static bool run_ecdh_many(job *job) {
  const secret_path *path = job->context;
  span keys = job->inputs[KEYS];
  const uint8_t *secret = job->inputs[SECRET].data, *scale = job->inputs[SCALE].data;
  job->result = (int32_t)path->ecdh_many(secret, scale, keys.data, keys.size / POINT_SIZE, job->output.data);
  return true;
}

// A reply is bytes alone, so the status follows the points.
static bool run_ecdh_many_and_reply(job *job) {
  run_ecdh_many(job);
  job->output.data[job->output.size - 1] = (uint8_t)job->result;
  return true;
}

// Reads (state, keys, last). The job takes only the secret and the blinding's scale from the state.
static bool read_ecdh_many(napi_env env, napi_callback_info info, job *job, napi_value *last) {
  napi_value arguments[3];
  if (!read_call(env, info, 3, arguments, &job->context) ||
      !read_sized(env, arguments[0], "state", sizeof(caller_state), &job->inputs[STATE]) ||
      !read_items(env, arguments[1], "keys", POINT_SIZE, MAX_SLICE, &job->inputs[KEYS])) {
    return false;
  }
  caller_state *state = (caller_state *)job->inputs[STATE].data;
  job->inputs[SECRET] = (span){state->call.secret, NUMBER_SIZE};
  job->inputs[SCALE] = (span){state->blinding.scale, NUMBER_SIZE};
  job->output.size = job->inputs[KEYS].size;
  *last = arguments[2];
  return true;
}

static napi_value ecdh_many(napi_env env, napi_callback_info info) {
  napi_value points;
  job job = {.run = run_ecdh_many};
  bool read = read_ecdh_many(env, info, &job, &points) && read_output(env, points, "points", &job);
  return read ? run_now(env, &job) : NULL;
}

static napi_value ecdh_many_in_background(napi_env env, napi_callback_info info) {
  napi_value done;
  job job = {.run = run_ecdh_many_and_reply, .secret = true};
  if (!read_ecdh_many(env, info, &job, &done)) return NULL;
  job.output.size++;
  return run_in_background(env, &job, REPLY_OUTPUT, done);
}

// NULL unless this CPU runs the path.
static const secret_path *open_secret_path(const char *name) {
  static mutex lock = MUTEX_INITIALIZER;
  static const secret_path *wide64;
  static secret_path ifma;
  mutex_lock(&lock);
  if (!wide64) {
    wide64 = IF_ADX(&SECRET_WIDE64_ADX_PATH, &SECRET_WIDE64_PATH);
    wide64->prepare();
    ifma = (secret_path){wide64->prepare, wide64->run, IF_IFMA(secret_ifma_ecdh_many, NULL)};
  }
  mutex_unlock(&lock);
  if (strcmp(name, "ifma") == 0) return ifma.ecdh_many ? &ifma : NULL;
  return strcmp(name, "wide64") == 0 ? wide64 : NULL;
}

napi_value open_secret(napi_env env, napi_callback_info info) {
  static const method METHODS[] = {
      {"run", run}, {"ecdhMany", ecdh_many}, {"ecdhManyInBackground", ecdh_many_in_background}, {NULL, NULL}};
  char name[PATH_NAME_SIZE];
  if (!read_path_name(env, info, name)) return NULL;
  const secret_path *path = open_secret_path(name);
  return path ? create_path_object(env, METHODS, path) : NULL;
}
