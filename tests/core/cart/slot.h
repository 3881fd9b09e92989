// A cartridge on its own, with the test in the place of the CPU. It is reached as the console reaches it: through the
// page table where that has an entry.
#ifndef WOODGRAIN_TEST_SLOT_H
#define WOODGRAIN_TEST_SLOT_H

#include <stdlib.h>
#include <string.h>

#include "cart/cart.h"
#include "check.h"

enum { MARK_AT = 0x370, TEST_CPU_HZ = 1200000 }; // which makes 60 cycles to a tick of the music

static uint8_t image[WG_MAX_ROM_SIZE];
static CartState state;
static PageTable pages;
static Cart cart;
static uint64_t cycle;
static uint8_t data_bus;

#define PLANT(offset, ...) memcpy(image + (offset), (uint8_t[]){__VA_ARGS__}, sizeof(uint8_t[]){__VA_ARGS__})

// Zeros, but for each kilobyte's number at MARK_AT, and a byte that keeps it from looking like room for a Superchip.
static inline void blank_image(void) {
  memset(image, 0, sizeof image);
  for (size_t i = 0; i < sizeof image / KB; i++) PLANT(i * KB + MARK_AT, (uint8_t)i, (uint8_t)(i >> 8));
  for (size_t at = 0; at < sizeof image; at += KB) image[at + 0xFF] = 0xEE;
}

#define RUN_ON_BLANK_IMAGES(...)               \
  void (*const tests[])(void) = {__VA_ARGS__}; \
  for (size_t i = 0; i < sizeof tests / sizeof *tests; i++) blank_image(), tests[i]()

// The cartridge gets a copy of just the right size, so that the sanitizer sees a read past its end.
static inline WgError insert(WgOptions options, size_t size) {
  static uint8_t *copy;
  free(copy);
  copy = memcpy(malloc(size), image, size);
  cart = (Cart){.state = &state, .pages = &pages, .cpu_hz = TEST_CPU_HZ};
  cycle = 0;
  WgError error = cart_identify(&cart.image, copy, size, &options);
  if (!error) cart_power_on(&cart);
  return error;
}

static inline void plug(const char *scheme, size_t size) {
  if (!CHECK_EQUAL(insert((WgOptions){.cart = scheme}, size), WG_OK)) exit(EXIT_FAILURE);
}

// A cycle below $1000, on which the console or the CPU has put `value` on the bus.
static inline void console_cycle(unsigned address, uint8_t value, bool is_write) {
  data_bus = value;
  cycle++;
  if (cart_snooped_pages(&cart.image) >> (address & ADDRESS_MASK) / PAGE_BYTES & 1)
    cart_snoop(&cart, (uint16_t)address, cycle, value, is_write);
}

static inline uint8_t get(unsigned address) {
  const uint8_t *page = pages.read[(address & ADDRESS_MASK) / PAGE_BYTES];
  if (!(address & CART_SELECT)) return console_cycle(address, data_bus, false), data_bus;
  cycle++;
  return data_bus = page ? page[address % PAGE_BYTES] : cart_read(&cart, (uint16_t)address, cycle, data_bus);
}

static inline void put(unsigned address, unsigned value) {
  uint8_t *page = pages.write[(address & ADDRESS_MASK) / PAGE_BYTES];
  data_bus = (uint8_t)value;
  if (!(address & CART_SELECT)) {
    console_cycle(address, data_bus, true);
  } else if (page) {
    cycle++;
    page[address % PAGE_BYTES] = data_bus;
  } else {
    cart_write(&cart, (uint16_t)address, ++cycle, data_bus);
  }
}

// Which kilobyte of the image a segment shows.
static inline unsigned shown(unsigned segment) {
  uint16_t at = (uint16_t)(CART_SELECT + segment * KB + MARK_AT);
  return cart_peek(&cart, at) | (unsigned)cart_peek(&cart, at + 1) << 8;
}

static inline unsigned bank(void) {
  return shown(3) / 4;
}

#define CHECK_SHOWN(a, b, c, d) \
  (CHECK_EQUAL(shown(0), a), CHECK_EQUAL(shown(1), b), CHECK_EQUAL(shown(2), c), CHECK_EQUAL(shown(3), d))

// The first and last cells can be written and read, and a read of the write port stores what was on the bus.
static inline void check_ports(unsigned write, unsigned read, unsigned size) {
  put(write, 0x11), put(write + size - 1, 0x22), put(read, 0x33);
  CHECK_EQUAL(get(read), 0x11);
  CHECK_EQUAL(get(read + size - 1), 0x22);
  CHECK_EQUAL(cart_peek(&cart, (uint16_t)write), 0x11);
  CHECK_EQUAL(get(write), 0x22);
  CHECK_EQUAL(get(read), 0x22);
}

#endif
