#include "console/detect/idioms.h"

#include "support/text.h"

#include <string.h>

// Opcodes. The loads are from the zero page.
enum { BIT = 0x24, LDY = 0xA4, LDA = 0xA5, LDX = 0xA6, LDA_X = 0xB5, LDA_Y = 0xB9 };
enum { ASL = 0x0A, BPL = 0x10, AND = 0x29, ROL = 0x2A, BMI = 0x30 };

enum { FIRST_INPUT = 0x08, INPUT_MIRROR = 0x30, FIRST_RIGHT_POT = 2, POT_INPUTS = 4 };

// Bits of an opcode.
enum { GROUP = 0xE4, LOADS = 0xA4, INDEXED = 0x10, ABSOLUTE = 0x08 };

static const struct {
  uint8_t kind, size, bytes[9];
} IDIOMS[] = {
    // The I2C start condition, in the right port.
    {CONTROLLER_SAVEKEY, 9, {0xA9, 0x08, 0x8D, 0x80, 0x02, 0xA9, 0x0C, 0x8D, 0x81}},
    {CONTROLLER_SAVEKEY, 9, {0xA2, 0x08, 0x8E, 0x80, 0x02, 0xA2, 0x0C, 0x8E, 0x81}},
    {CONTROLLER_SAVEKEY, 9, {0xA9, 0x08, 0x8D, 0x80, 0x02, 0xEA, 0xA9, 0x0C, 0x8D}},
    {CONTROLLER_SAVEKEY, 9, {0xA9, 0x18, 0x8D, 0x80, 0x02, 0x4A, 0x8D, 0x81, 0x02}},
    // Tables that turn the pins into movement.
    {CONTROLLER_TRAKBALL, 6, {0x0A, 0x08, 0x08, 0x0A, 0x02, 0x00}},
    {CONTROLLER_TRAKBALL, 6, {0x00, 0x07, 0x87, 0x07, 0x88, 0x01}},
    {CONTROLLER_TRAKBALL, 6, {0x00, 0x01, 0x81, 0x01, 0x82, 0x03}},
    {CONTROLLER_ATARIMOUSE, 6, {0x05, 0x07, 0x04, 0x06, 0x0D, 0x0F}},
    {CONTROLLER_ATARIMOUSE, 6, {0x00, 0x87, 0x07, 0x00, 0x08, 0x81}},
    {CONTROLLER_ATARIMOUSE, 6, {0x00, 0x81, 0x01, 0x00, 0x02, 0x83}},
    {CONTROLLER_AMIGAMOUSE, 6, {0x0C, 0x08, 0x04, 0x00, 0x0D, 0x09}},
    {CONTROLLER_AMIGAMOUSE, 6, {0x00, 0x88, 0x07, 0x01, 0x08, 0x00}},
    {CONTROLLER_AMIGAMOUSE, 6, {0x00, 0x82, 0x01, 0x03, 0x02, 0x00}},
    {CONTROLLER_AMIGAMOUSE, 6, {0x04, 0x00, 0x00, 0x00, 0x05, 0x01}},
    // A tag, and the same word in the character codes of two games.
    {CONTROLLER_QUADTARI, 8, {'Q', 'U', 'A', 'D', 'T', 'A', 'R', 'I'}},
    {CONTROLLER_QUADTARI, 8, {0x1B, 0x1F, 0x0B, 0x0E, 0x1E, 0x0B, 0x1C, 0x13}},
    {CONTROLLER_QUADTARI, 8, {0x1C, 0x20, 0x0C, 0x0F, 0x1F, 0x0C, 0x1D, 0x14}},
    // NOPs that time a BIT of the left port's sensor, and a BPL.
    {CONTROLLER_LIGHTGUN, 6, {0xEA, 0xEA, 0xEA, 0x24, 0x0C, 0x10}},
    {CONTROLLER_LIGHTGUN, 6, {0xEA, 0xEA, 0xEA, 0x24, 0x3C, 0x10}},
};

static bool is_test(const uint8_t *code, unsigned input) {
  if ((code[1] & ~INPUT_MIRROR) != FIRST_INPUT + input) return false;
  bool loads_a = code[0] == LDA || code[0] == LDA_X;
  if (code[2] == BPL || code[2] == BMI) return loads_a || code[0] == BIT || code[0] == LDX || code[0] == LDY;
  return loads_a && (code[2] == ASL || code[2] == ROL || (code[2] == AND && code[3] == 0x80));
}

bool image_tests_input(const CartImage *image, unsigned input) {
  for (size_t at = 0; at + 4 <= image->file.size; at++)
    if (is_test(image->file.start + at, input)) return true;
  return false;
}

bool image_may_read_right_knobs(const CartImage *image) {
  for (const uint8_t *code = image->file.start; code + 1 < image->file.start + image->file.size; code++) {
    unsigned input = (code[1] & ~INPUT_MIRROR) - (unsigned)FIRST_INPUT;
    bool reads = (*code & GROUP) == LOADS || *code == LDA_Y || (*code & ~ABSOLUTE) == BIT;
    if (reads && input < POT_INPUTS && (input >= FIRST_RIGHT_POT || *code & INDEXED)) return true;
  }
  return false;
}

static bool contains(const CartImage *image, const uint8_t *bytes, size_t size) {
  for (size_t at = 0; at + size <= image->file.size; at++)
    if (image->file.start[at + 1] == bytes[1] && memcmp(image->file.start + at, bytes, size) == 0) return true;
  return false;
}

bool image_has_idiom(const CartImage *image, ControllerKind kind) {
  for (size_t i = 0; i < COUNT_OF(IDIOMS); i++)
    if (IDIOMS[i].kind == kind && contains(image, IDIOMS[i].bytes, IDIOMS[i].size)) return true;
  return false;
}

bool image_asks_for_quadtari(const CartImage *image, unsigned port) {
  const uint8_t tag[] = {'Q', 'U', 'A', 'D', port ? 'R' : 'L'};
  return contains(image, tag, sizeof tag) || image_has_idiom(image, CONTROLLER_QUADTARI);
}

bool image_mentions_swcha(const CartImage *image) {
  return contains(image, (const uint8_t[]){0x80, 0x02}, 2);
}
