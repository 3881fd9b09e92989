// The fast path once more, compiled for a Harmony cartridge with fast fetch on.
#include "cart/harmony/feed.h"
#include "console/fast_cpu/instructions.h"

enum { PLAIN_END = 0x1FF0 }; // where registers and hotspots may begin

// Whether the cartridge is neither armed nor busy, and its bank is all in one piece.
static bool is_at_rest(const Cart *cart, bool is_dpc_plus) {
  bool is_armed = is_dpc_plus ? cart->state->latch : words_of(cart)->operand;
  for (unsigned i = 1; i < SEGMENT_COUNT; i++)
    if (cart->shown[i] != cart->shown[i - 1] + SEGMENT_BYTES) return false;
  return !is_armed && !harmony_is_feeding(cart);
}

static FastFetch describe_cdf(Cart *cart) {
  const Driver *driver = &cart->image.driver;
  return (FastFetch){.cart = cart,
                     .bank = cart->shown[0],
                     .first_plain = CART_SELECT,
                     .plain_bytes = PLAIN_END - CART_SELECT,
                     .arming = ARMS_LDA | ARMS_JMP | driver->fast_ldx * ARMS_LDX | driver->fast_ldy * ARMS_LDY,
                     .first_operand = driver->first_operand ? cart->state->ram[driver->first_operand] : 0,
                     .operands = driver->amplitude + 1U};
}

static FastFetch describe_dpc_plus(Cart *cart) {
  return (FastFetch){.cart = cart,
                     .bank = cart->shown[0],
                     .first_plain = CART_SELECT + DPC_PLUS_REGISTERS,
                     .plain_bytes = PLAIN_END - CART_SELECT - DPC_PLUS_REGISTERS,
                     .arming = ARMS_LDA,
                     .operands = DPC_PLUS_READ_REGISTERS,
                     .is_dpc_plus = true};
}

NEVER_INLINE void fast_fetch_run(WgConsole *console) {
  Cart *cart = &console->cart;
  const Mapper *mapper = cart->image.scheme->mapper;
  bool is_dpc_plus = mapper == &DPC_PLUS_MAPPER;
  if ((!is_dpc_plus && mapper != &CDF_MAPPER) || !is_at_rest(cart, is_dpc_plus)) return;
  FastFetch fetch = is_dpc_plus ? describe_dpc_plus(cart) : describe_cdf(cart);
  run_instructions(console, &fetch);
  const uint8_t *code = plain_rom(&fetch, console->live.cpu.pc, WAIT_LOOP_BYTES);
  if (code && !arms(&fetch, code[1]) && !arms(&fetch, code[2])) skip_timer_wait_at(console, code);
}
