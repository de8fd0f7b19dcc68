// The side of the addon that faces JavaScript. A function that returns false has thrown.
#pragma once

#define NAPI_VERSION 8
#include <node_api.h>

#include "addon/job.h"

// Fills in the inputs of `job->operation` from the first arguments, and points `*rest` at the one after them.
// No JavaScript runs meanwhile, so the bytes stay where they are until the call returns.
bool read_inputs(napi_env env, const napi_value *arguments, job *job, const napi_value **rest);

// Points `job->output` at the caller's array.
bool read_output(napi_env env, napi_value value, job *job);

// Runs a copy of the job on the pool, and then calls `done` with its result on this thread.
bool start_in_background(napi_env env, const job *job, napi_value done);

static inline bool throw_out_of_memory(napi_env env) {
  napi_throw_error(env, NULL, "The kernel could not get memory or a thread.");
  return false;
}
