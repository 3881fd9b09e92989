// Tigervision's board and its homebrew descendants. The bank is the data written to an address in the TIA's range.
#include "cart/boards/boards.h"

enum { SELECT_RAM = 0x3E, SELECT_ROM = 0x3F };

// The upper 2K is always the last bank.
static void power_on_halves(Cart *cart) {
  show_bank(cart, 2, 2, (cart->image.rom_segments + 1) / 2 - 1);
}

// 3F. Tigervision's own 8K board latches the bus when A12 rises after any access with A7 and A6 low, so a read switches
// too, unless it is a dummy with more of page zero to follow. Larger programs are written for flash cartridges, which
// only act on writes below $40.
static int listen_tigervision(Cart *cart, const Access *access) {
  CartState *state = cart->state;
  if (state->traps_all_reads && access->cycle == state->due && access->address & CART_SELECT)
    show_bank(cart, 0, 2, state->latch);
  bool is_original = cart->image.rom_segments <= 8;
  bool selects = is_original ? hotspot_at(&cart->image, access->address) != NO_HOTSPOT : access->address <= SELECT_ROM;
  if (selects && access->is_write) show_bank(cart, 0, 2, access->data);
  trap_all_reads(cart, selects && is_original && !access->is_write);
  if (state->traps_all_reads) {
    state->latch = access->data;
    state->due = access->cycle + 1;
  }
  return NO_ANSWER;
}

const Mapper TIGERVISION_MAPPER = {.listen = listen_tigervision, .power_on = power_on_halves};

// 3E: the lower 2K may be the two ports of 1K of RAM instead.
static int listen_with_ram(Cart *cart, const Access *access) {
  if (access->is_write && access->address == SELECT_ROM) show_bank(cart, 0, 2, access->data);
  if (access->is_write && access->address == SELECT_RAM) {
    show(cart, 0, SHOWS_READ_PORT, access->data);
    show(cart, 1, SHOWS_WRITE_PORT, access->data);
  }
  return NO_ANSWER;
}

const Mapper TIGERVISION_RAM_MAPPER = {.listen = listen_with_ram, .power_on = power_on_halves, .ram_size = 32 * KB};

// 3EX: the number of the last RAM bank stands where the NMI vector would.
static WgError accept_big_ram(CartImage *image) {
  image->ram_size = (byte_at(image->rom, image->rom_segments * SEGMENT_BYTES - 6) + 1U) * KB;
  return WG_OK;
}

const Mapper TIGERVISION_BIG_RAM_MAPPER = {
    .listen = listen_with_ram, .accept = accept_big_ram, .power_on = power_on_halves};

// 3E+: the top two bits say which of the four segments is to change.
static void power_on_plus(Cart *cart) {
  for (unsigned segment = 0; segment < SEGMENT_COUNT; segment++) show(cart, segment, SHOWS_ROM, 0);
}

static int listen_plus(Cart *cart, const Access *access) {
  if (access->is_write && (access->address == SELECT_ROM || access->address == SELECT_RAM))
    show(cart, access->data / 64, access->address == SELECT_ROM ? SHOWS_ROM : SHOWS_BOTH_PORTS, access->data % 64);
  return NO_ANSWER;
}

const Mapper TIGERVISION_PLUS_MAPPER = {.listen = listen_plus, .power_on = power_on_plus, .ram_size = 32 * KB};
