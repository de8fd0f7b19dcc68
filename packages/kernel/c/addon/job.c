// Lends work areas to jobs, within one budget for the process, and prepares each path before its first job.
#include "addon/job.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { WORK_BUDGET = 60 * 1000 * 1000 };

// An idle area holds the link to the next.
typedef struct area {
  struct area *next;
} area;

typedef struct {
  const char *name;
  const kernel_path *path;
  bool prepared;
} named_path;

enum { IFMA, WIDE64, PATHS };

static pthread_once_t paths_found = PTHREAD_ONCE_INIT;
static named_path paths[PATHS] = {[IFMA] = {.name = "ifma"}, [WIDE64] = {.name = "wide64"}};
static size_t area_size;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t area_returned = PTHREAD_COND_INITIALIZER;
static area *idle_areas;
static size_t areas;

static void find_paths(void) {
  paths[IFMA].path = kernel_ifma();
  paths[WIDE64].path = kernel_wide64();
  for (int i = 0; i < PATHS; i++) {
    if (paths[i].path && paths[i].path->work_size > area_size) area_size = paths[i].path->work_size;
  }
}

const kernel_path *open_path(const char *name) {
  pthread_once(&paths_found, find_paths);
  for (int i = 0; i < PATHS; i++) {
    if (strcmp(name, paths[i].name) == 0) return paths[i].path;
  }
  return NULL;
}

size_t work_area_limit(void) { return WORK_BUDGET / area_size; }

// Call with the lock held.
static void *take_area(void) {
  void *taken;
  if (!idle_areas && areas < work_area_limit() && posix_memalign(&taken, WORK_ALIGNMENT, area_size) == 0) {
    areas++;
    return taken;
  }
  if (areas == 0) return NULL;
  while (!idle_areas) pthread_cond_wait(&area_returned, &lock);
  taken = idle_areas;
  idle_areas = idle_areas->next;
  return taken;
}

static void return_area(area *returned) {
  pthread_mutex_lock(&lock);
  returned->next = idle_areas;
  idle_areas = returned;
  pthread_cond_signal(&area_returned);
  pthread_mutex_unlock(&lock);
}

// Call with the lock held.
static void prepare_once(const kernel_path *path, void *work) {
  named_path *entry = &paths[path == paths[IFMA].path ? IFMA : WIDE64];
  if (!entry->prepared) path->prepare(work);
  entry->prepared = true;
}

bool run_job(job *job) {
  pthread_mutex_lock(&lock);
  void *work = take_area();
  if (work) prepare_once(job->path, work);
  pthread_mutex_unlock(&lock);
  if (!work) return false;

  switch (job->operation) {
    case VERIFY:
      job->result = (int32_t)job->path->verify(work, job->records, job->count, job->seed, job->output);
      break;
    case RECOVER:
      job->path->recover(work, job->records, job->count, job->output);
      break;
    case FIND_PREFIX:
      job->result = job->path->find_prefix(work, &job->query);
      break;
  }
  return_area(work);
  return true;
}
