// One call into the kernel, as plain data, and the work areas and threads that run it.
// All state is shared by the whole process, however many worker threads load the addon.
#pragma once

#include "kernel.h"

typedef enum { VERIFY, RECOVER, FIND_PREFIX } operation;

typedef struct {
  const kernel_path *path;
  operation operation;
  const uint8_t *records, *seed; // `seed` may be NULL
  size_t count;
  prefix_query query;
  uint8_t *output;
  int32_t result; // what the path's function returned
} job;

static inline size_t job_output_size(const job *job) {
  return job->operation == RECOVER ? job->count * POINT_SIZE : job->count;
}

// The named path if this CPU runs it, or NULL.
const kernel_path *open_path(const char *name);

// Runs the job on this thread, waiting for a work area if all are taken. False if there is no memory for any.
bool run_job(job *job);

// How many work areas may exist at once.
size_t work_area_limit(void);

typedef struct task {
  struct task *next;
  void (*run)(struct task *);
} task;

// How many tasks run at once.
size_t pool_size(void);

// Queues a task for the pool, whose threads start as they are needed. False if none can be started.
bool pool_submit(task *task);
