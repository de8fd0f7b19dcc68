// Lends work areas, within one budget for the process, and prepares each path before its first call.
#include "addon/areas.h"

#include <string.h>

#include "addon/system.h"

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

static mutex lock = MUTEX_INITIALIZER;
static condition area_returned = CONDITION_INITIALIZER;
static named_path paths[PATHS] = {[IFMA] = {.name = "ifma"}, [WIDE64] = {.name = "wide64"}};
static area *idle_areas;
static size_t areas, area_size;

void find_paths(void) {
  mutex_lock(&lock);
  if (area_size == 0) {
    paths[IFMA].path = kernel_ifma();
    paths[WIDE64].path = kernel_wide64();
    for (int i = 0; i < PATHS; i++) {
      if (paths[i].path && paths[i].path->work_size > area_size) area_size = paths[i].path->work_size;
    }
  }
  mutex_unlock(&lock);
}

const kernel_path *open_path(const char *name) {
  for (int i = 0; i < PATHS; i++) {
    if (strcmp(name, paths[i].name) == 0) return paths[i].path;
  }
  return NULL;
}

size_t work_area_limit(void) { return WORK_BUDGET / area_size; }

// Call with the lock held.
static void *take_area(void) {
  void *taken = !idle_areas && areas < work_area_limit() ? allocate_for_good(area_size, WORK_ALIGNMENT) : NULL;
  if (taken) {
    areas++;
    return taken;
  }
  if (areas == 0) return NULL;
  while (!idle_areas) condition_wait(&area_returned, &lock);
  taken = idle_areas;
  idle_areas = idle_areas->next;
  return taken;
}

// Call with the lock held. A vector unit is asked each time, since it builds its table only on a thread that can use
// it.
static void prepare_once(const kernel_path *path, void *work) {
  for (int i = 0; i < PATHS; i++) {
    if (path != paths[i].path) continue;
    if (paths[i].prepared) return;
    paths[i].prepared = true;
  }
  path->prepare(work);
}

void *borrow_area(const kernel_path *path) {
  mutex_lock(&lock);
  void *work = take_area();
  if (work) prepare_once(path, work);
  mutex_unlock(&lock);
  return work;
}

void return_area(void *work) {
  area *returned = work;
  mutex_lock(&lock);
  returned->next = idle_areas;
  idle_areas = returned;
  condition_signal(&area_returned);
  mutex_unlock(&lock);
}
