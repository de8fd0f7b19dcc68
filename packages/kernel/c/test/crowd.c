// Sends more threads at addon/areas.c than it has work areas for, over a path that only notes which area it was lent.
// Fails if two calls share an area. Prints how many bytes of areas there came to be.
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

#include "addon/areas.h"
#include "base/compiler.h"
#include "path/native.h"

enum { THREADS = 40, CALLS = 5 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static void *areas[THREADS];
static bool in_use[THREADS];
static size_t area_count;
static atomic_int preparations, arrivals;

static void prepare(void *work) { (void)work, preparations++; }

static void mark(void *work, bool used) {
  pthread_mutex_lock(&lock);
  size_t i = 0;
  while (i < area_count && areas[i] != work) i++;
  if (i == area_count) areas[area_count++] = work;
  CHECK(in_use[i] != used);
  in_use[i] = used;
  pthread_mutex_unlock(&lock);
}

static void linger(void *work) {
  CHECK(work && preparations == 1 && (uintptr_t)work % WORK_ALIGNMENT == 0);
  mark(work, true);
  do usleep(10000);
  while (arrivals < THREADS);
  mark(work, false);
}

static const kernel_path PATH = {.work_size = NATIVE_WORK_SIZE, .prepare = prepare};

const kernel_path *kernel_wide64(void) { return &PATH; }
const kernel_path *kernel_ifma(void) { return NULL; }

static void *call(void *unused) {
  arrivals++;
  for (int i = 0; i < CALLS; i++) {
    void *work = borrow_area(open_path("wide64"));
    linger(work);
    return_area(work);
  }
  return unused;
}

int main(void) {
  pthread_t threads[THREADS];
  find_paths();
  for (int i = 0; i < THREADS; i++) CHECK(pthread_create(&threads[i], NULL, call, NULL) == 0);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
  printf("%zu", area_count * PATH.work_size);
  return 0;
}
