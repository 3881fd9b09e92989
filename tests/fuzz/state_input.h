// An input to the state driver is a scheme, a byte of noise, and a state without its checksum.
#ifndef WOODGRAIN_FUZZ_STATE_INPUT_H
#define WOODGRAIN_FUZZ_STATE_INPUT_H

#include "cart/busy_image.h"
#include "play.h"

enum { STATE_AT = 2, CHECKSUM_BYTES = 4 };

// Returns false if that scheme cannot be played.
static inline bool start_busy_console(SchemeId id, uint8_t ports) {
  static uint8_t *images[SCHEME_COUNT];
  if (id == NO_SCHEME || (!SCHEMES[id].mapper && id < CART_2IN1)) return false;
  if (!images[id]) make_busy_image(images[id] = malloc(busy_image_size(id)), id, id);
  return start_at_once(images[id], busy_image_size(id), &(WgOptions){.cart = SCHEMES[id].name}, ports, ports);
}

#endif
