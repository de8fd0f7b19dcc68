// The addon's own threads. libuv's pool has four in all, which files and DNS need too.
#define _GNU_SOURCE

#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include "addon/job.h"

enum { STACK_SIZE = 2 << 20, NICENESS = 5 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t task_queued = PTHREAD_COND_INITIALIZER;
static task *first, **last_link = &first;
static size_t threads, unfinished_tasks;

static size_t usable_cores(void) {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return (size_t)CPU_COUNT(&allowed);
#endif
  long online = sysconf(_SC_NPROCESSORS_ONLN);
  return online > 0 ? (size_t)online : 1;
}

// One work area is left over, so that a synchronous call never waits for the pool.
size_t pool_size(void) {
  size_t cores = usable_cores(), areas = work_area_limit() - 1;
  return cores < areas ? cores : areas;
}

// With every core busy, the event loop and its garbage collector would wait their turn behind these threads.
static void give_way(void) {
#ifdef __linux__ // Elsewhere niceness belongs to the whole process.
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + NICENESS);
#endif
}

static void *serve(void *unused) {
  give_way();
  pthread_mutex_lock(&lock);
  for (;;) {
    while (!first) pthread_cond_wait(&task_queued, &lock);
    task *next = first;
    first = next->next;
    if (!first) last_link = &first;
    pthread_mutex_unlock(&lock);
    next->run(next);
    pthread_mutex_lock(&lock);
    unfinished_tasks--;
  }
  return unused;
}

// Node unloads an addon with the last worker that used it, which would take the code from under these threads.
static bool pin_library(void) {
  Dl_info library;
  return dladdr(&lock, &library) && dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

static bool start_thread(void) {
  pthread_attr_t attributes;
  pthread_t thread;
  if ((threads == 0 && !pin_library()) || pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, STACK_SIZE);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  bool started = pthread_create(&thread, &attributes, serve, NULL) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

bool pool_submit(task *task) {
  pthread_mutex_lock(&lock);
  if (unfinished_tasks >= threads && threads < pool_size() && start_thread()) threads++;
  bool accepted = threads > 0;
  if (accepted) {
    task->next = NULL;
    *last_link = task;
    last_link = &task->next;
    unfinished_tasks++;
    pthread_cond_signal(&task_queued);
  }
  pthread_mutex_unlock(&lock);
  return accepted;
}
