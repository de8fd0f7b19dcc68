// system.h on Windows, and the way to Node-API there.
#define WIN32_LEAN_AND_MEAN

#include <process.h>
#include <windows.h>

#include "addon/system.h"

_Static_assert(sizeof(mutex) == sizeof(SRWLOCK) && sizeof(condition) == sizeof(CONDITION_VARIABLE), "as in system.h");

void mutex_lock(mutex *lock) { AcquireSRWLockExclusive((SRWLOCK *)lock); }
void mutex_unlock(mutex *lock) { ReleaseSRWLockExclusive((SRWLOCK *)lock); }
void condition_signal(condition *event) { WakeConditionVariable((CONDITION_VARIABLE *)event); }

void condition_wait(condition *event, mutex *lock) {
  SleepConditionVariableSRW((CONDITION_VARIABLE *)event, (SRWLOCK *)lock, INFINITE, 0);
}

static unsigned __stdcall enter_thread(void *run) {
  SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
  ((void (*)(void))run)();
  return 0;
}

bool start_thread(void (*run)(void)) {
  uintptr_t thread =
      _beginthreadex(NULL, THREAD_STACK_SIZE, enter_thread, (void *)run, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (thread) CloseHandle((HANDLE)thread);
  return thread != 0;
}

size_t usable_cores(void) {
  DWORD_PTR allowed, all;
  // The mask is empty for a process that spans several groups of 64.
  if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) && allowed) return __builtin_popcountll(allowed);
  DWORD active = GetActiveProcessorCount(ALL_PROCESSOR_GROUPS);
  return active ? active : 1;
}

void *allocate_for_good(size_t size, size_t alignment) {
  (void)alignment; // These are whole pages.
  return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

bool pin_library(void) {
  static const WCHAR within;
  HMODULE library;
  return GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, &within, &library);
}

// A DLL must name the file that it imports from, and the host may be node.exe under any name, or Electron, Bun or Deno.
// So the pointers through which a `dllimport` function is called are defined here, and filled in from the host.
#define FOR_EACH_IMPORT(DO)            \
  DO(napi_add_env_cleanup_hook)        \
  DO(napi_call_function)               \
  DO(napi_call_threadsafe_function)    \
  DO(napi_create_arraybuffer)          \
  DO(napi_create_function)             \
  DO(napi_create_int32)                \
  DO(napi_create_object)               \
  DO(napi_create_string_utf8)          \
  DO(napi_create_threadsafe_function)  \
  DO(napi_create_typedarray)           \
  DO(napi_create_uint32)               \
  DO(napi_get_cb_info)                 \
  DO(napi_get_typedarray_info)         \
  DO(napi_get_undefined)               \
  DO(napi_get_value_double)            \
  DO(napi_get_value_string_utf8)       \
  DO(napi_is_arraybuffer)              \
  DO(napi_is_detached_arraybuffer)     \
  DO(napi_release_threadsafe_function) \
  DO(napi_remove_env_cleanup_hook)     \
  DO(napi_set_named_property)          \
  DO(napi_throw_error)                 \
  DO(napi_throw_range_error)           \
  DO(napi_throw_type_error)            \
  DO(napi_typeof)

#define DEFINE_POINTER(name) FARPROC __imp_##name;
#define FILL_POINTER(name) found &= (__imp_##name = GetProcAddress(host, #name)) != NULL;

FOR_EACH_IMPORT(DEFINE_POINTER)

// Where the host lacks a function, the library does not load.
BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void *reserved) {
  (void)library, (void)reserved;
  if (reason != DLL_PROCESS_ATTACH) return TRUE;
  HMODULE host = GetModuleHandleW(NULL);
  bool found = true;
  FOR_EACH_IMPORT(FILL_POINTER)
  return found;
}
