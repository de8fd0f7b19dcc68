// Single-steps the secret layer in a built addon, for each of several secrets, and prints a hash of each trace.
// A trace is the address of every instruction, the stack pointer, and each register that forms an address or is
// divided. The CPU's trap flag does the stepping, so this needs no debugger. For x86-64 Linux.
//
// Usage: step ADDON OPERANDS SECRET...
// OPERANDS holds 16 bits for each offset in the addon, which name those registers. The addon exports nothing of
// the secret layer, so the macro AT_name gives the offset of each symbol.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <signal.h>
#include <ucontext.h>

#include "test/secret_calls.h"

enum { TRAP_FLAG = 0x100, MAX_OFFSET = 1 << 22, KEYS = 12 };

static uintptr_t base;
static uint16_t operands[MAX_OFFSET];
static volatile uint64_t trace, steps;

static void note(uint64_t value) { trace = ((trace << 23 | trace >> 41) ^ value) * 0x9e3779b97f4a7c15; }

static void on_step(int signal, siginfo_t *info, void *context) {
  (void)signal, (void)info;
  const greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
  uintptr_t offset = (uintptr_t)registers[REG_RIP] - base;
  note(offset), note((uint64_t)registers[REG_RSP]);
  for (unsigned named = offset < MAX_OFFSET ? operands[offset] : 0; named; named &= named - 1) {
    note((uint64_t)registers[__builtin_ctz(named)]);
  }
  steps++;
}

static __attribute__((noinline)) void toggle_stepping(void) {
  __asm__ volatile("pushfq; xorq %0, (%%rsp); popfq" : : "i"(TRAP_FLAG) : "memory", "cc");
}

#define TRACE(name, call)                                  \
  do {                                                     \
    trace = steps = 0;                                     \
    toggle_stepping();                                     \
    secret_status status = (call);                         \
    toggle_stepping();                                     \
    REQUIRE(status == SECRET_DONE);                        \
    printf("%s: %lu steps, %016lx\n", name, steps, trace); \
  } while (0)

static void trace_single_calls(const secret_path *path, const char *secret) {
  static secret_blinding blinding;
  static secret_call call, own_key;
  path->prepare();
  for (const single_call *single = SINGLE_CALLS; single < SINGLE_CALLS + COUNT(SINGLE_CALLS); single++) {
    call = arguments_for(secret);
    if (single->operation == SECRET_SCHNORR_SIGN) memcpy(call.point, own_key.result, COORDINATES_SIZE);
    TRACE(single->name, path->run(single->operation, &call, &blinding, MESSAGE, single->message_size));
    if (single->operation == SECRET_PUBLIC_KEY) own_key = call;
  }
}

static void trace_ecdh_many(secret_ecdh_many *ecdh_many, const char *hex) {
  static uint8_t secret[NUMBER_SIZE], keys[KEYS * POINT_SIZE], points[KEYS * POINT_SIZE];
  from_hex(secret, hex);
  fill_keys(keys, KEYS);
  TRACE("ECDH with many keys", ecdh_many(secret, /* scale */ secret, keys, KEYS, points));
}

int main(int count, char **arguments) {
  REQUIRE(count > 3);
  struct link_map *addon;
  void *library = dlopen(arguments[1], RTLD_NOW);
  REQUIRE(library && dlinfo(library, RTLD_DI_LINKMAP, &addon) == 0);
  base = addon->l_addr;
  FILE *file = fopen(arguments[2], "rb");
  REQUIRE(file && fread(operands, sizeof *operands, MAX_OFFSET, file) > 0 && feof(file));
  REQUIRE(sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, NULL) == 0);

  for (int i = 3; i < count; i++) {
    // As the addon chooses on a CPU with IFMA.
    *(uintptr_t *)(base + AT_sha256_compress) = base + AT_sha256_compress_x86;
    trace_ecdh_many((secret_ecdh_many *)(base + AT_secret_ifma_ecdh_many), arguments[i]);
#ifdef AT_SECRET_WIDE64_ADX_PATH
    trace_single_calls((const secret_path *)(base + AT_SECRET_WIDE64_ADX_PATH), arguments[i]);
#endif
  }
  return 0;
}
