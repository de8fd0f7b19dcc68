// What the addon needs of the operating system. posix.c and windows.c supply it.
#pragma once

#include <stdbool.h>
#include <stddef.h>

#ifdef _WIN32

// SRWLOCK and CONDITION_VARIABLE are one pointer each. Declared so, they keep <windows.h> out of the other units.
typedef struct {
  void *state;
} mutex, condition;

#define MUTEX_INITIALIZER \
  { NULL }
#define CONDITION_INITIALIZER \
  { NULL }

#else

#include <pthread.h>

typedef pthread_mutex_t mutex;
typedef pthread_cond_t condition;

#define MUTEX_INITIALIZER PTHREAD_MUTEX_INITIALIZER
#define CONDITION_INITIALIZER PTHREAD_COND_INITIALIZER

#endif

void mutex_lock(mutex *lock);
void mutex_unlock(mutex *lock);
void condition_wait(condition *event, mutex *lock);
void condition_signal(condition *event);

enum { THREAD_STACK_SIZE = 2 << 20 };

// Starts a thread that nobody joins, at a lower priority where one thread can have its own.
// With every core busy, the event loop and its garbage collector would otherwise wait their turn behind it.
bool start_thread(void (*run)(void));

// How many cores this process may keep busy. At least 1.
size_t usable_cores(void);

// Memory that is never freed, or NULL. `alignment` is a power of two, from a pointer's size to a page's.
void *allocate_for_good(size_t size, size_t alignment);

// Keeps this library loaded until the process ends.
bool pin_library(void);
