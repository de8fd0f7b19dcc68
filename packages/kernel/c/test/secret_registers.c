// Fills the scratch registers of x86-64 with ones, and writes what they hold after the wiping that its argument names:
// none, `wiped` for that of the registers alone, or `below` for the whole of what follows a call.
#include <stdio.h>
#include <string.h>

#include "secret/path/wipe.h"

#define EACH_LOW ".irp i,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
#define EACH_HIGH ".irp i,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
#define EACH_MASK ".irp i,1,2,3,4,5,6,7\n"
#define EACH_GENERAL ".irp r,rax,rcx,rdx,rsi,rdi,r8,r9,r10,r11\n"
#define STORE(each, move, size) each move ", (%0)\n add $" #size ", %0\n .endr\n"

#ifdef __AVX512F__
#define FILL_ONE "vpternlogd $255, %%zmm\\i, %%zmm\\i, %%zmm\\i\n .endr\n"
#define FILL EACH_LOW FILL_ONE EACH_HIGH FILL_ONE EACH_MASK "kxnorw %%k0, %%k0, %%k\\i\n .endr\n"
#define DUMP_ONE(each) STORE(each, "vmovups %%zmm\\i", 64)
#define DUMP DUMP_ONE(EACH_LOW) DUMP_ONE(EACH_HIGH) STORE(EACH_MASK, "kmovw %%k\\i", 2)
#else
#define FILL EACH_LOW "pcmpeqd %%xmm\\i, %%xmm\\i\n .endr\n"
#define DUMP STORE(EACH_LOW, "movups %%xmm\\i", 16)
#endif

static uint8_t dump[4096];

typedef enum { NONE, REGISTERS, BELOW } wiping;

OUT_OF_LINE size_t dump_registers(wiping wanted) {
  uint8_t *end = dump;
  __asm__ volatile(FILL EACH_GENERAL "mov $-1, %%\\r\n .endr"
                   : "+b"(end)
                   :
                   : "rax", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "r10", "r11");
  if (wanted == REGISTERS) wipe_registers();
  if (wanted == BELOW) wipe_below(SCALAR_STACK);
  __asm__ volatile(DUMP STORE(EACH_GENERAL, "mov %%\\r", 8) : "+b"(end) : : "memory", "cc");
  return (size_t)(end - dump);
}

int main(int count, char **arguments) {
  wiping wanted = count == 1 ? NONE : strcmp(arguments[1], "below") == 0 ? BELOW : REGISTERS;
  fwrite(dump, 1, dump_registers(wanted), stdout);
  return 0;
}
