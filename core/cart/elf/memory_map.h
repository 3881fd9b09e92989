// Where things are in the board's one block of RAM, as offsets from ARM_RAM. A state is full of addresses, so neither
// this nor the order in which the linker places sections can change.
#ifndef WOODGRAIN_ELF_MEMORY_MAP_H
#define WOODGRAIN_ELF_MEMORY_MAP_H

#include "cart/image.h"

enum {
  ELF_STACK_TOP = 32 * KB,        // the stack comes first, so that it cannot overflow without a fault
  ELF_ARGUMENTS = ELF_STACK_TOP,  // three words for elf_main
  ELF_STUBS = ELF_ARGUMENTS + 64, // a word for each function of the library
  ELF_COLOUR_LOOKUP = ELF_STUBS + 256,
  ELF_REVERSE_BYTE = ELF_COLOUR_LOOKUP + 256,
  ELF_VARIABLES = ELF_REVERSE_BYTE + 256, // the writable sections
  // Then the constants, which are the last `linked_size` bytes: the start-up list, and the other sections.
};

static inline uint32_t elf_constants(const CartImage *image) {
  return image->ram_size - image->linked_size;
}

#endif
