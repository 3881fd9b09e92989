// These are apart from the other messages so that a build without the mapper need not have them.
#include "cart/elf/elf.h"

const char *elf_error_message(WgError error) {
  switch (error) {
  case WG_ERROR_ELF_DAMAGED: return "This ELF file is damaged or cut short.";
  case WG_ERROR_ELF_NOT_A_GAME:
    return "This is not an ELF cartridge, which is an unlinked 32-bit ARM object with a function named elf_main.";
  case WG_ERROR_ELF_TOO_LARGE: return "This ELF program is too large: the limits are 223 kB and 4096 sections.";
  case WG_ERROR_ELF_RELOCATION:
    return "This ELF program has a relocation that cannot be linked. It has to be built for the Cortex-M0, with "
           "-fno-common.";
  case WG_ERROR_ELF_FUNCTION: return "The ELF program called a function that the cartridge's library does not have.";
  case WG_ERROR_ELF_PINS: return "The ELF program works the cartridge's pins itself, which Woodgrain does not emulate.";
  case WG_ERROR_ELF_RETURNED: return "The ELF program returned from elf_main without making a frame.";
  default: return NULL;
  }
}
