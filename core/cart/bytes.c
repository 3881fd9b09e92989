#include "cart/bytes.h"

#include <string.h>

unsigned word_at(Bytes bytes, uint32_t offset) {
  return byte_at(bytes, offset) | (unsigned)byte_at(bytes, offset + 1) << 8;
}

Bytes bytes_after(Bytes bytes, uint32_t offset) {
  return offset < bytes.size ? (Bytes){bytes.start + offset, bytes.size - offset} : (Bytes){bytes.start, 0};
}

void copy_padded(uint8_t *to, Bytes from, uint32_t size) {
  memset(to, 0, size);
  memcpy(to, from.start, from.size < size ? from.size : size);
}
