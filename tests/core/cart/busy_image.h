// An image, for any scheme, whose program keeps touching whatever a cartridge could have and shows what it reads in the
// picture and the sound. It never sends VSYNC, so frames end at any point in its work. The frozen states in
// cart-states-1.txt are of these very bytes, so the images of existing schemes must not change.
#ifndef WOODGRAIN_TEST_BUSY_IMAGE_H
#define WOODGRAIN_TEST_BUSY_IMAGE_H

#include <string.h>

#include "cart/schemes.h"
#include "check.h"
#include "elf_busy.h"

enum { BUSY_IMAGE_CAPACITY = 256 * KB, BUSY_CODE_AT = 0x100, BUSY_THUMB_AT = 8 };

// The program reads or writes `base + (its own random byte & mask)`.
typedef struct Touch {
  uint16_t base;
  uint8_t mask;
  bool writes;
} Touch;

static const Touch TOUCHES[] = {
    {0x1F80, 0x7F, false}, {0x1FE0, 0x1F, false}, {0x1FF0, 0x0F, true},  {0x1FF0, 0x07, false}, {0x1000, 0x7F, true},
    {0x1000, 0x3F, false}, {0x1080, 0x7F, false}, {0x1100, 0xFF, false}, {0x1400, 0x7F, true},  {0x1400, 0x7F, false},
    {0x1800, 0x7F, true},  {0x1900, 0x7F, false}, {0x1A00, 0x7F, true},  {0x003E, 0x01, true},  {0x0030, 0x0F, false},
    {0x0800, 0x7F, false}, {0x0A20, 0x60, false}, {0x0380, 0x7F, false}, {0x0E80, 0x7F, false}, {0x0480, 0x0F, false},
    {0x01FE, 0x00, false}, {0x1040, 0x1F, true},  {0x1004, 0x03, false}, {0x1200, 0x7F, true},
};

#define EMIT(...) \
  (memcpy(at, (uint8_t[]){__VA_ARGS__}, sizeof(uint8_t[]){__VA_ARGS__}), at += sizeof(uint8_t[]){__VA_ARGS__})

// Stirs A into the byte at $80, and gives that to COLUBK and AUDV0.
static inline uint8_t *emit_show(uint8_t *at) {
  return EMIT(0x65, 0x80, 0x2A, 0x69, 0x35, 0x85, 0x80, 0x85, 0x49, 0x85, 0x59); // ADC $80, ROL, ADC #$35, three STAs
}

// What is written leaves out D6, so that 3E+ keeps ROM in the last segment, and D7, which rules out a call to the ARM.
static inline uint8_t *emit_touch(uint8_t *at, Touch touch) {
  EMIT(0x29, touch.mask, 0xAA, 0xA5, 0x80, 0x4A, 0x4A);                            // AND #mask, TAX, LDA $80, LSR, LSR
  EMIT(touch.writes ? 0x9D : 0xBD, touch.base & 0xFF, (uint8_t)(touch.base >> 8)); // STA or LDA base,X
  return emit_show(at);
}

// The Supercharger would take most touches for writes, and lose the program.
static inline uint8_t *emit_supercharger_work(uint8_t *at) {
  EMIT(0xAA, 0x29, 0x7F, 0xA8, 0xDD, 0x00, 0x10, 0xEA, 0xD9, 0x00, 0x14); // CMP $1000,X, NOP, CMP $1400,Y
  EMIT(0xBD, 0x00, 0x14);                                                 // LDA $1400,X
  at = emit_show(at);
  return EMIT(0x29, 0x10, 0xAA, 0xDD, 0x0E, 0x10, 0xCD, 0xF8, 0x1F, 0xA5, 0x80); // bank 0 or 1 below, and 2 above
}

static inline uint8_t *emit_harmony_work(uint8_t *at) {
  EMIT(0xA2, 0xFF, 0x8E, 0x5A, 0x10, 0x8E, 0xF3, 0x1F, 0xE8, 0x8E, 0x58, 0x10, 0x8E, 0xF2, 0x1F); // call; fast fetch
  for (uint8_t stream = 5; stream < 36; stream += 10) EMIT(0xA9, stream), at = emit_show(at);
  return at;
}

// Moves the upper window among pages of RAM, and uses it.
static inline uint8_t *emit_4a50_work(uint8_t *at) {
  static const Touch WORK[] = {{0x6D00, 0x03, false}, {0x1E00, 0x07, true}, {0x1E00, 0x07, false}};
  for (size_t i = 0; i < sizeof WORK / sizeof *WORK; i++) at = emit_touch(at, WORK[i]);
  return at;
}

// Each version has some of these registers.
static inline uint8_t *emit_bus_work(uint8_t *at) {
  EMIT(0xA0, 0xFF, 0x8C, 0x1A, 0x10, 0x8C, 0x1B, 0x10, 0x8C, 0xF3, 0x1F); // call
  EMIT(0xA2, 0x00, 0x8E, 0x19, 0x10, 0x8E, 0x1C, 0x10, 0x8E, 0xF2, 0x1F); // stuffing on
  EMIT(0x84, 0x09, 0x84, 0x81, 0xA5, 0x81);                               // STY COLUBK, STY $81, LDA $81
  return emit_show(at);
}

// Every kilobyte has the program, so it carries on whatever is switched in. The rest is noise.
static inline void fill_busy_segment(uint8_t *segment, SchemeId id, uint64_t *seed) {
  static const uint8_t THUMB[] = {
      0x01, 0x20, 0x80, 0x07, 0xD0, 0x21, 0x09, 0x01, // r0 = $40000000; r1 = $D00
      0x42, 0x58, 0x35, 0x32, 0x42, 0x50, 0x70, 0x47, // add $35 to the word at r0 + r1; BX LR
  };
  for (unsigned i = 0; i < KB; i++) segment[i] = (uint8_t)random_below(seed, 256);
  memcpy(segment + BUSY_THUMB_AT, THUMB, sizeof THUMB);
  uint8_t *at = segment + BUSY_CODE_AT;
  if (id == CART_4A50) at = emit_4a50_work(at);
  if (id == CART_AR) at = emit_supercharger_work(at);
  if (id == CART_DPC_PLUS || id == CART_CDF) at = emit_harmony_work(at);
  if (id == CART_BUS) at = emit_bus_work(at);
  for (size_t i = 0; id != CART_AR && i < sizeof TOUCHES / sizeof *TOUCHES; i++) at = emit_touch(at, TOUCHES[i]);
  uint8_t page = id == CART_4A50 ? 0xF1 : 0xFD; // 4A50 has two more windows from $1E00 on
  EMIT(0x4C, 0x00, page);                       // JMP to the start
  at = segment + KB - 4;
  EMIT(0x00, page, 0x00, page);
}

// Loads all three banks in order, and starts with writes on.
static inline void fill_busy_tape_header(uint8_t *at) {
  for (unsigned page = 0; page < 24; page++) at[0x10 + page] = (uint8_t)(page % 8 << 2 | page / 8);
  EMIT(0x00, 0xFD, 0x0E, 24, 0, 0);
}

static inline size_t busy_image_size(SchemeId id) {
  if (id >= CART_2IN1) return (size_t)4 * KB << (id - CART_2IN1);
  if (id == CART_AR) return SUPERCHARGER_LOAD_BYTES;
  if (id == CART_ELF) return BUSY_ELF_BYTES;
  if (id == CART_DPC) return 10 * KB;
  if (id == CART_DPC_PLUS || id == CART_CDF || id == CART_BUS) return 32 * KB;
  return (SCHEMES[id].kilobytes ? SCHEMES[id].kilobytes : id == CART_3F ? 8 : 16) * (size_t)KB;
}

// Returns its size, which is busy_image_size.
static inline size_t make_busy_image(uint8_t *image, SchemeId id, uint64_t seed) {
  if (id == CART_ELF) return make_busy_elf(image, seed);
  size_t size = busy_image_size(id);
  for (size_t offset = 0; offset + KB <= size; offset += KB) fill_busy_segment(image + offset, id, &seed);
  static const uint16_t BUS_TAGS[] = {0xBF8, 0x7F4, 0x778, 0x770}; // one for each version
  if (id == CART_BUS) memcpy(image + BUS_TAGS[random_below(&seed, 4)], "BUS", 4);
  if (id == CART_AR) fill_busy_tape_header(memset(image + 8 * KB, 0, size - 8 * KB));
  return size;
}

static inline SchemeId next_playable(SchemeId id) {
  do id++;
  while (id < CART_2IN1 && !SCHEMES[id].mapper);
  return id;
}

#define FOR_EACH_SCHEME(id) for (SchemeId id = CART_2K; (id) < SCHEME_COUNT; (id) = next_playable(id))

#endif
