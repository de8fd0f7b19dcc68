#include "addon/pool.h"

#include "addon/areas.h"
#include "addon/system.h"

static mutex lock = MUTEX_INITIALIZER;
static condition task_queued = CONDITION_INITIALIZER;
static task *first, **last_link = &first;
static size_t threads, most_threads, unfinished_tasks;

// One work area is left over, so that a synchronous call never waits for the pool.
size_t pool_size(void) {
  mutex_lock(&lock);
  if (most_threads == 0) {
    size_t cores = usable_cores(), areas = work_area_limit() - 1;
    most_threads = cores < areas ? cores : areas;
  }
  mutex_unlock(&lock);
  return most_threads;
}

static void serve(void) {
  mutex_lock(&lock);
  for (;;) {
    while (!first) condition_wait(&task_queued, &lock);
    task *next = first;
    first = next->next;
    if (!first) last_link = &first;
    mutex_unlock(&lock);
    next->run(next);
    mutex_lock(&lock);
    unfinished_tasks--;
  }
}

bool pool_submit(task *task) {
  size_t size = pool_size();
  mutex_lock(&lock);
  if (unfinished_tasks >= threads && threads < size && start_thread(serve)) threads++;
  bool accepted = threads > 0;
  if (accepted) {
    task->next = NULL;
    *last_link = task;
    last_link = &task->next;
    unfinished_tasks++;
    condition_signal(&task_queued);
  }
  mutex_unlock(&lock);
  return accepted;
}
