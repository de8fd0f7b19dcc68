// A system that has nothing to give. A build of addon/posix.c renames one of its calls to one of these.
#include <errno.h>
#include <pthread.h>
#include <stddef.h>

int refused_posix_memalign(void **memory, size_t alignment, size_t size) {
  (void)memory, (void)alignment, (void)size;
  return ENOMEM;
}

int refused_pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *data) {
  (void)thread, (void)attributes, (void)run, (void)data;
  return EAGAIN;
}
