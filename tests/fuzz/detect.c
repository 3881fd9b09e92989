// The whole of wg_power_on, with its trial run of a hundred frames or more.
#include "play.h"
#include "rom_input.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  RomHeader header;
  uint8_t *rom = expand_rom(data, size, &header);
  if (!rom) return 0;
  char name[24] = {0};
  size_t tail = size < sizeof name ? size : sizeof name - 1;
  memcpy(name, data + size - tail, tail);
  WgOptions options = rom_options(header);
  options.name = name;
  options.seed = header.tv;
  if (wg_power_on(the_console(), rom, rom_size(header), &options) == WG_OK) play(the_console(), 1, header.noise);
  free(rom);
  return 0;
}
