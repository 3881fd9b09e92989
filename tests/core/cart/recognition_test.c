// Which scheme an image is taken for: by its bytes, its file's name, or an option.
#include "slot.h"

#define BYTES(text) text, sizeof(text) - 1
#define TWICE(text) BYTES(text text)

enum { AT_END = -8, ANYWHERE = 0x500 };

static const struct {
  const char *scheme;
  unsigned size;
  const char *mark;
  size_t mark_size;
  int at;
} CASES[] = {
    {"2K", 128, BYTES(""), 0},
    {"2K", 2 * KB, BYTES(""), 0},
    {"CV", 2 * KB, BYTES("\x9D\xFF\xF3"), ANYWHERE},
    {"CV", 4 * KB, BYTES("\x99\x00\xF4"), ANYWHERE},
    {"4K", 4 * KB, BYTES("SC"), 0xFFA},
    {"FC", 4 * KB, BYTES("\x8D\xF8\x1F\x4A\x4A\x8D"), ANYWHERE},
    {"GL", 4 * KB, BYTES("\xAD\xB8\x0C"), ANYWHERE},
    {"GL", 6 * KB, BYTES("\xAD\xB8\x0C"), ANYWHERE},
    {"AR", 6 * KB, BYTES(""), 0},
    {"AR", 8448, BYTES(""), 0},
    {"AR", 4 * 8448, BYTES(""), 0},
    {"F8", 8 * KB, BYTES("\x85\x3F"), ANYWHERE},
    {"E0", 8 * KB, BYTES("\xAD\xF3\xBF"), ANYWHERE},
    {"3F", 8 * KB, TWICE("\x85\x3F"), ANYWHERE},
    {"3F", 48 * KB, TWICE("\x85\x3F"), ANYWHERE},
    {"3E", 32 * KB, TWICE("\x85\x3F\x85\x3E"), ANYWHERE},
    {"3EX", 512 * KB, TWICE("3EX"), ANYWHERE},
    {"3E+", 27 * KB, BYTES("TJ3E"), ANYWHERE},
    {"UA", 8 * KB, BYTES("\xBD\x1F\x02"), ANYWHERE},
    {"0FA0", 8 * KB, BYTES("\x2C\xC0\xEF"), ANYWHERE},
    {"FE", 8 * KB, BYTES("\x20\x00\xD0\xC6\xC5"), ANYWHERE},
    {"F8", 8 * KB, TWICE("\x20\x00\xD0\xC6\xC5\x8D\xF9\xFF"), ANYWHERE},
    {"0840", 8 * KB, TWICE("\xAD\x40\x08"), ANYWHERE},
    {"E7", 8 * KB, BYTES("\xAD\xE4\xFF"), ANYWHERE},
    {"E7", 12 * KB, BYTES("\x8D\xE7\x1F"), ANYWHERE},
    {"E7", 16 * KB, BYTES("\xAD\xE2\xFF"), ANYWHERE},
    {"F6", 16 * KB, BYTES("\xAD\xE4\xFF"), ANYWHERE},
    {"WD", 8 * KB, BYTES("\xA5\x39\x4C"), ANYWHERE},
    {"WDSW", 8195, BYTES("\xA5\x39\x4C"), ANYWHERE},
    {"03E0", 8 * KB, BYTES("\x0D\xE0\x03\x0D"), ANYWHERE},
    {"DPC", 10240, BYTES(""), 0},
    {"DPC", 10495, BYTES(""), 0},
    {"FA", 12 * KB, BYTES(""), 0},
    {"JANE", 16 * KB, BYTES("\xAD\xF1\xFF\x60"), ANYWHERE},
    {"FA2", 24 * KB, BYTES(""), 0},
    {"FA2", 28 * KB, BYTES(""), 0},
    {"FA2", 29 * KB, BYTES("\xA0\xC1\x1F\xE0"), 0x100},
    {"DPC+", 29 * KB, BYTES("\xA0\xC1\x1F\xE0"), ANYWHERE},
    {"DPC+", 32 * KB, TWICE("DPC+"), ANYWHERE},
    {"CDF", 32 * KB, BYTES("CDFJCDFJCDFJ"), ANYWHERE},
    {"CDF", 256 * KB, BYTES("PLUSCDFJ"), ANYWHERE},
    {"F4", 32 * KB, BYTES("DPC+"), ANYWHERE},
    {"MDM", 32 * KB, BYTES("MDMC"), ANYWHERE},
    {"F4", 32 * KB, BYTES("MDMC"), 9 * KB},
    {"F0", 64 * KB, BYTES("EFEF"), ANYWHERE},
    {"EF", 64 * KB, BYTES("EFEF"), AT_END},
    {"EF", 64 * KB, BYTES("\x0C\xE0\xFF"), ANYWHERE},
    {"EFSC", 64 * KB, BYTES("EFSC"), AT_END},
    {"EFF", 64 * KB, BYTES("EFFB"), AT_END},
    {"EFF", 64 * KB, BYTES("\x0C\xE0\xFF\x0C\xF0\x1F\xAD\xF4\x1F"), ANYWHERE},
    {"X07", 64 * KB, BYTES("\xAD\x1D\x08"), ANYWHERE},
    {"SB", 128 * KB, BYTES(""), 0},
    {"DF", 128 * KB, BYTES("DFDF"), AT_END},
    {"DFSC", 128 * KB, BYTES("DFSC"), AT_END},
    {"SB", 256 * KB, BYTES(""), 0},
    {"BF", 256 * KB, BYTES("BFBF"), AT_END},
    {"BFSC", 256 * KB, BYTES("BFSC"), AT_END},
    {"TVBOY", 512 * KB, BYTES("\x91\x82\x6C\xFC\xFF"), ANYWHERE},

    // Dumps that are a few bytes out.
    {"2K", 2049, BYTES(""), 0},
    {"4K", 4094, BYTES(""), 0},
    {"4K", 4097, BYTES(""), 0},
    {"F8", 8190, BYTES(""), 0},
    {"F8", 8195, BYTES(""), 0},
    {"AR", 8449, BYTES(""), 0},
    {"EF", 64 * KB + 9, BYTES("EFEF"), 64 * KB - 8},
    {"CTY", 32 * KB, BYTES("LENIN"), ANYWHERE},
    {"CTY", 60 * KB, BYTES("LENIN"), ANYWHERE},
    {"4A50", 128 * KB, BYTES("..\x50\x4A"), AT_END},

    // These are refused, with a message that has the name in it.
    {"BUS", 32 * KB, TWICE("BUS"), ANYWHERE},
    {"DEVC", 24 * KB, BYTES("\xA9\xFD\x85\x08"), ANYWHERE},
    {"ACE", 12345, BYTES("ACE-2600"), 0},
    {"ELF", 12345, BYTES("\177ELF"), 0},
    {"MVC", 8 * KB, BYTES("MVC\0"), 0},
    {"size", 3, BYTES(""), 0},
    {"size", 3000, BYTES(""), 0},
    {"size", 5000, BYTES(""), 0},
    {"size", 20 * KB, BYTES(""), 0},
};

static void expect(const char *scheme, WgOptions options, size_t size) {
  WgError error = insert(options, size);
  const char *found = error ? wg_error_message(error) : cart.image.name;
  if (!CHECK(error ? strstr(found, scheme) != NULL : strcmp(found, scheme) == 0))
    printf("%zu bytes of %s gave: %s\n", size, scheme, found);
}

static void test_marks(void) {
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
    blank_image();
    memcpy(image + (CASES[i].at + (CASES[i].at < 0 ? CASES[i].size : 0)), CASES[i].mark, CASES[i].mark_size);
    expect(CASES[i].scheme, (WgOptions){0}, CASES[i].size);
    if (CASES[i].size % KB || CASES[i].size > WG_MAX_ROM_SIZE / 2 || CASES[i].size < 2 * KB) continue;
    memcpy(image + CASES[i].size, image, CASES[i].size);
    expect(CASES[i].scheme, (WgOptions){0}, 2 * CASES[i].size);
  }
}

static void test_room_for_ram(void) {
  for (unsigned at = 0; at < 64 * KB; at += BANK_BYTES) image[at + 0xFF] = 0;
  PLANT(0xFFA, 'S', 'C'), PLANT(40 * KB + ANYWHERE, 0xAD, 0xE0, 0x1F);
  static const char *const NAMES[] = {"4KSC", "F8SC", "F6SC", "F4SC", "EFSC"};
  for (unsigned i = 0; i < 5; i++) expect(NAMES[i], (WgOptions){0}, (size_t)BANK_BYTES << i);
  image[0xFF] = 1, memset(image + 29 * KB, 0, 3 * KB);
  expect("FA2", (WgOptions){0}, 32 * KB);
}

static void test_two_banks_alike(void) {
  image[0xFF] = 0, memcpy(image + BANK_BYTES, image, BANK_BYTES);
  expect("4K", (WgOptions){0}, 8 * KB);
  PLANT(ANYWHERE, 0x9D, 0x10, 0xF0), memcpy(image + BANK_BYTES, image, BANK_BYTES);
  expect("F8SC", (WgOptions){0}, 8 * KB);
}

static void test_a_short_dump_is_filled_out(void) {
  PLANT(0xFFC, 0x34, 0xF2, 0x34, 0xF2);
  expect("4K", (WgOptions){0}, 4094);
  CHECK_SHOWN(0, 1, 2, 3), CHECK_EQUAL(get(0xFFFD), 0xF2), CHECK_EQUAL(get(0xFFFF), 0);
  plug("F6", 8 * KB);
  get(0x1FF9), CHECK_SHOWN(0, 0, 0, 0);
}

static void test_names(void) {
  expect("E0", (WgOptions){.name = "Game (v1.2).e0"}, 8 * KB);
  expect("3E+", (WgOptions){.name = "game.3EP"}, 8 * KB);
  expect("F8SC", (WgOptions){.name = "game.f8s", .cart = "auto"}, 8 * KB);
  expect("F8", (WgOptions){.name = "game.e0.bin"}, 8 * KB);
  expect("F8", (WgOptions){.name = "E0"}, 8 * KB);
  expect("UA", (WgOptions){.name = "game.e0", .cart = "ua"}, 8 * KB);
  expect("CDF", (WgOptions){.cart = "cdfj+"}, 32 * KB);
  expect("CompuMate", (WgOptions){.name = "game.cm"}, 16 * KB);
  expect("Unknown", (WgOptions){.cart = "F9"}, 8 * KB);
  expect("size", (WgOptions){.cart = "DPC+"}, 4 * KB);
}

static void test_multicarts(void) {
  expect("4IN1", (WgOptions){.cart = "4in1"}, 16 * KB);
  CHECK_EQUAL(cart.image.games, 4), CHECK_SHOWN(0, 1, 2, 3);
  expect("32IN1", (WgOptions){.name = "pack.32n", .game = 32}, 64 * KB);
  CHECK_SHOWN(62, 63, 62, 63);
  expect("2IN1", (WgOptions){.cart = "2IN1", .game = 2}, 16 * KB);
  CHECK_EQUAL(bank(), 3), get(0x1FF8), CHECK_EQUAL(bank(), 2);
  expect("no game", (WgOptions){.cart = "4IN1", .game = 5}, 16 * KB);
  expect("no game", (WgOptions){.game = 2}, 16 * KB);
  expect("size", (WgOptions){.cart = "128IN1"}, 16 * KB);
}

int main(void) {
  RUN_ON_BLANK_IMAGES(test_marks, test_room_for_ram, test_two_banks_alike, test_a_short_dump_is_filled_out, test_names,
                      test_multicarts);
  return check_result();
}
