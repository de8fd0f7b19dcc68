// system.h on Linux, macOS and their kin.
#define _GNU_SOURCE

#include <dlfcn.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "addon/quota.h"
#include "addon/system.h"
#include "base/compiler.h"

void mutex_lock(mutex *lock) { pthread_mutex_lock(lock); }

void mutex_unlock(mutex *lock) {
  CHECK(pthread_mutex_trylock(lock) != 0); // A forgotten mutex_lock shows here, and not only in a rare race.
  pthread_mutex_unlock(lock);
}

void condition_wait(condition *event, mutex *lock) { pthread_cond_wait(event, lock); }
void condition_signal(condition *event) { pthread_cond_signal(event); }

static void *enter_thread(void *run) {
#ifdef __linux__ // Elsewhere niceness belongs to the whole process.
  enum { NICENESS = 5 };
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + NICENESS);
#endif
  ((void (*)(void))run)();
  return NULL;
}

bool start_thread(void (*run)(void)) {
  pthread_attr_t attributes;
  pthread_t thread;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setstacksize(&attributes, THREAD_STACK_SIZE);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  bool started = pthread_create(&thread, &attributes, enter_thread, (void *)run) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

static size_t allowed_cores(void) {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return (size_t)CPU_COUNT(&allowed);
#endif
  long online = sysconf(_SC_NPROCESSORS_ONLN);
  return online > 0 ? (size_t)online : 1;
}

size_t usable_cores(void) {
  size_t allowed = allowed_cores(), quota = cores_in_quota();
  return allowed < quota ? allowed : quota;
}

void *allocate_for_good(size_t size, size_t alignment) {
  void *memory;
  return posix_memalign(&memory, alignment, size) == 0 ? memory : NULL;
}

bool pin_library(void) {
  static const char within;
  Dl_info library;
  return dladdr(&within, &library) && dlopen(library.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}
