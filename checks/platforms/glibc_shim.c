// What Debian's libstdc++ asks of glibc and musl lacks. It serves Bun alone: the addons need none of it.
#include <stdlib.h>
#include <sys/auxv.h>

char __libc_single_threaded = 0;

unsigned long __getauxval(unsigned long type) { return getauxval(type); }

// Linked in with their neighbours, but never called.
void __strftime_l(void) { abort(); }
void _dl_find_object(void) { abort(); }
void arc4random(void) { abort(); }

// The destructors of thread-local objects do not run, which costs a short process nothing.
int __cxa_thread_atexit_impl(void) { return 0; }
