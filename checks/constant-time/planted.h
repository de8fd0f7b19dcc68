// Leaks that the checks must catch. Each has a function of its own, so that a report names it.
#pragma once

#ifdef __wasm__
#define LEAK(name) __attribute__((noinline, export_name(#name))) void name(unsigned bits)
#else
#define LEAK(name) static __attribute__((noinline, unused)) void name(unsigned bits)
#endif

static volatile unsigned planted_sink, planted_table[64];

// It takes about as long as a few multiplications.
LEAK(planted_branch) {
  if (bits & 1) {
    for (int i = 0; i < 100; i++) planted_sink++;
  }
}

LEAK(planted_index) { planted_sink = planted_table[bits % 64]; }

#ifdef __wasm__
LEAK(planted_select) {
  unsigned chosen;
  __asm__("i32.const 5\n i32.const 9\n local.get %1\n i32.select\n local.set %0" : "=r"(chosen) : "r"(bits));
  planted_sink = chosen;
}
#endif
