// The PlusCart's two buffers, through which a game of any scheme talks to one web address.
#ifndef WOODGRAIN_CART_PLUS_ROM_H
#define WOODGRAIN_CART_PLUS_ROM_H

#include <stdint.h>

enum { PLUS_ROM_BUFFER = 256 };

// The indices wrap, as the cartridge's do.
typedef struct PlusRom {
  uint8_t sending[PLUS_ROM_BUFFER], received[PLUS_ROM_BUFFER];
  uint8_t send_at, receive_at, read_at;
} PlusRom;

// What the program has sent in this frame. It is output, as the picture is, and so no part of a state.
typedef struct PlusRomRequest {
  uint32_t size;
  uint8_t bytes[PLUS_ROM_BUFFER];
} PlusRomRequest;

static inline void plus_rom_receive(PlusRom *buffers, uint8_t byte) {
  buffers->received[buffers->receive_at++] = byte;
}

#endif
