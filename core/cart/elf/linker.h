// Gives an ELF object's sections their addresses, and patches them.
#ifndef WOODGRAIN_ELF_LINKER_H
#define WOODGRAIN_ELF_LINKER_H

#include <stdbool.h>

#include "cart/bytes.h"
#include "woodgrain.h"

// The constants begin with the addresses of the functions to call, in order. The last is elf_main, and then comes 0.
typedef struct ElfProgram {
  uint32_t constants, end; // offsets in RAM, and multiples of 64
  bool uses_pins;
} ElfProgram;

// `ram` holds zeros; or is NULL, to find out only whether the file can be linked and how much room it takes.
WgError elf_link(Bytes file, uint8_t *ram, ElfProgram *program);

#endif
