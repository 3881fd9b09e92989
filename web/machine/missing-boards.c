// The small module links this in place of the boards that few games have. core.js then turns to the full module.
#include "cart/elf/elf.h"
#include "console/fast_cpu/fast_cpu.h"

static bool was_needed;

// Whether any image has called for one of them, even as a candidate.
__attribute__((export_name("needsFullCore"), used)) bool needs_full_core(void) {
  return was_needed;
}

static WgError refuse(CartImage *image) {
  (void)image;
  was_needed = true;
  return WG_ERROR_UNKNOWN_CART;
}

const char *elf_error_message(WgError error) {
  (void)error;
  return NULL;
}

#define MISSING(mapper) const Mapper mapper = {.accept = refuse}

MISSING(BRAZILIAN_PARKER_MAPPER);
MISSING(BUS_MAPPER);
MISSING(CDF_MAPPER);
MISSING(CHETIRY_MAPPER);
MISSING(COMMAVID_MAPPER);
MISSING(DPC_MAPPER);
MISSING(DPC_PLUS_MAPPER);
MISSING(EFF_MAPPER);
MISSING(ELF_MAPPER);
MISSING(FA2_MAPPER);
MISSING(GAMELINE_MAPPER);
MISSING(JANE_MAPPER);
MISSING(MEGABOY_MAPPER);
MISSING(MEGACART_MAPPER);
MISSING(PLUS_ROM_MAPPER);
MISSING(POWER_PLAY_MAPPER);
MISSING(SUPERCAT_MAPPER);
MISSING(SUPERCHARGER_MAPPER);
MISSING(SWAPPED_MAPPER);
MISSING(TIGERVISION_BIG_RAM_MAPPER);
MISSING(TIGERVISION_PLUS_MAPPER);
MISSING(TIGERVISION_RAM_MAPPER);
MISSING(TV_BOY_MAPPER);
MISSING(WF8_MAPPER);
MISSING(WICKSTEAD_MAPPER);
MISSING(X07_MAPPER);

void fast_fetch_run(WgConsole *console) {
  (void)console;
}
