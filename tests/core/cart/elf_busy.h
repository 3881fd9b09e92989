// The ELF cartridge for busy_image.h. Its ARM stirs a word of its RAM with what the 6507 reads, and shows the result.
#ifndef WOODGRAIN_TEST_ELF_BUSY_H
#define WOODGRAIN_TEST_ELF_BUSY_H

#include "elf_builder.h"

enum { BUSY_ELF_BYTES = 2048 };

// Calls a function with a number, and with the stirred word from r4.
static inline void elf_show(ElfBuilder *elf, const char *name, uint8_t first) {
  ELF_THUMB(elf, 0x2000 | first, 0x0021); // MOVS r0, #first; MOVS r1, r4
  elf_call(elf, name);
}

static inline size_t make_busy_elf(uint8_t *image, uint64_t seed) {
  static ElfBuilder elf;
  elf_begin(&elf);
  elf_define(&elf, "stirred", ELF_DATA, elf_add(&elf, ELF_DATA, WORD, (uint32_t)seed), GLOBAL_DATA);
  elf_load(&elf, 5, "stirred", 0);
  uint32_t loop = elf.sizes[ELF_TEXT];
  elf_call(&elf, "randint");
  ELF_THUMB(&elf, 0x682C, 0x1824); // LDR r4, [r5]; ADDS r4, r0
  elf_call_with(&elf, "vcsRead4", 0x284, 0);
  ELF_THUMB(&elf, 0x1824, 0x602C); // ADDS r4, r0; STR r4, [r5]
  elf_show(&elf, "vcsWrite5", 0x09);
  elf_call(&elf, "vcsLdaForBusStuff2");
  elf_show(&elf, "vcsWrite3", 0x19);
  elf_show(&elf, "vcsWrite6", 0xC0);
  elf_show(&elf, "vcsNop2n", 3);
  elf_call(&elf, "vcsPha3"), elf_call(&elf, "vcsPla4"), elf_call(&elf, "vcsJmp3");
  elf_branch_to(&elf, loop);
  elf_write(&elf, memset(image, 0, BUSY_ELF_BYTES));
  return BUSY_ELF_BYTES;
}

#endif
