// From a file and the options to a CartImage.
#include <string.h>

#include "cart/recognise.h"
#include "support/text.h"

static SchemeId scheme_by_extension(const char *name) {
  const char *extension = "";
  for (; name && *name; name++)
    if (*name == '.') extension = name + 1;
  return scheme_by_name(extension);
}

// A multicart is so many whole games, one after another.
static WgError cut_out_game(CartImage *image) {
  uint32_t size = clean_size(image->file.size) / image->games;
  if (image->game > image->games) return WG_ERROR_NO_SUCH_GAME;
  if (image->games == 1) return WG_OK;
  if (size == 0 || size % (2 * KB)) return WG_ERROR_ROM_SIZE;
  image->file = bytes_after(image->file, (image->game - 1) * size);
  if (image->file.size > size) image->file.size = size;
  return WG_OK;
}

// A ROM of under a kilobyte repeats, since the address lines that it lacks are not decoded.
static void fill_last_segment(CartImage *image) {
  uint32_t period = 1, start = image->rom.size / SEGMENT_BYTES * SEGMENT_BYTES;
  while (period < image->rom.size) period *= 2;
  for (uint32_t i = 0; i < SEGMENT_BYTES; i++) image->last_segment[i] = byte_at(image->rom, (start + i) % period);
}

static void fill_from_row(CartImage *image, const CartScheme *scheme) {
  uint32_t segments = (clean_size(image->file.size) + SEGMENT_BYTES - 1) / SEGMENT_BYTES;
  image->scheme = scheme;
  image->rom = image->file;
  image->rom_segments = scheme->kilobytes && segments > 1 ? scheme->kilobytes : segments;
  image->ram_size = scheme->mapper->ram_size ? scheme->mapper->ram_size : scheme->ports.size;
  image->plus_rom = is_plus_rom(image->file);
  image->snooped_pages[CART_HALF] = page_bits(PLUS_ROM_REPLY, image->plus_rom);
  for (unsigned address = 0; address <= ADDRESS_MASK; address++)
    if (hotspot_at(image, address) != NO_HOTSPOT) image->snooped_pages[address / CART_SELECT] |= page_bits(address, 1);
}

static WgError fit(CartImage *image, SchemeId id) {
  if (id == NO_SCHEME) return WG_ERROR_ROM_SIZE;
  if (id >= CART_BUS) return WG_ERROR_UNSUPPORTED_BUS + (id - CART_BUS);
  const Mapper *mapper = SCHEMES[id].mapper;
  fill_from_row(image, &SCHEMES[id]);
  WgError error = mapper->accept ? mapper->accept(image) : WG_OK;
  fill_last_segment(image);
  return error;
}

WgError cart_identify(CartImage *image, const uint8_t *rom, size_t size, const WgOptions *options) {
  bool named = !text_is_auto(options->cart);
  SchemeId id = named ? scheme_by_name(options->cart) : scheme_by_extension(options->name);
  if (named && id == NO_SCHEME) return WG_ERROR_UNKNOWN_CART;

  bool multicart = id >= CART_2IN1;
  memset(image, 0, sizeof *image);
  image->file = (Bytes){rom, (uint32_t)size};
  image->games = multicart ? 2U << (id - CART_2IN1) : 1;
  image->game = options->game ? options->game : 1;
  WgError error = cut_out_game(image);
  if (error) return error;

  SchemeId board = multicart || id == NO_SCHEME ? recognise(&image->file) : id;
  image->name = SCHEMES[multicart ? id : board].name;
  return fit(image, board);
}
