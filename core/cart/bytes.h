// A stretch of an image. Past its end there are zeros, so no offset or size is out of bounds.
#ifndef WOODGRAIN_CART_BYTES_H
#define WOODGRAIN_CART_BYTES_H

#include <stdint.h>

typedef struct Bytes {
  const uint8_t *start;
  uint32_t size;
} Bytes;

static inline uint8_t byte_at(Bytes bytes, uint32_t offset) {
  return offset < bytes.size ? bytes.start[offset] : 0;
}

unsigned word_at(Bytes bytes, uint32_t offset);

Bytes bytes_after(Bytes bytes, uint32_t offset);

void copy_padded(uint8_t *to, Bytes from, uint32_t size);

#endif
