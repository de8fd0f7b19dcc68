// Prints the SHA-256 of each argument. Fails unless the kernel chose arm64's instructions for it.
#include <stdio.h>
#include <string.h>

#include "hash/sha256.h"
#include "kernel.h"

int main(int count, char **arguments) {
  kernel_wide64();
  if (sha256_compress != sha256_compress_arm) return 1;
  for (int i = 1; i < count; i++) {
    sha256 hash;
    uint8_t digest[SHA256_SIZE];
    sha256_start(&hash);
    sha256_add(&hash, (const uint8_t *)arguments[i], strlen(arguments[i]));
    sha256_finish(&hash, digest);
    for (int j = 0; j < SHA256_SIZE; j++) printf("%02x", digest[j]);
    printf("\n");
  }
  return 0;
}
