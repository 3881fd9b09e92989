#include "cart/harmony/streams.h"

enum { FIRST_SIZE_SHIFT = 27 };

void stream_write(const Cart *cart, unsigned stream, uint8_t byte) {
  uint32_t place = stream_advance(cart, stream, ONE_BYTE_ON);
  if (place < cart->image.ram_size) cart->state->ram[place] = byte;
}

void stream_point(const Cart *cart, unsigned stream, uint8_t byte) {
  uint8_t *pointer = stream_pointer(cart, stream);
  unsigned fraction = cart->image.driver.fraction_bits;
  put_bytes(pointer, WORD, (get_bytes(pointer, WORD) >> fraction << 8 | byte) << fraction);
}

static uint8_t waveform_byte(const Cart *cart, unsigned voice, uint32_t offset) {
  uint32_t address = get_bytes(table_entry(cart, cart->image.driver.waveforms, voice), WORD) + offset;
  if (address - ARM_RAM < cart->image.ram_size) return cart->state->ram[address - ARM_RAM];
  Region flash = harmony_flash(&cart->image);
  return region_has(&flash, address) ? flash.bytes[address - flash.address] : 0;
}

uint8_t streams_amplitude(Cart *cart, uint64_t cycle) {
  const Driver *driver = &cart->image.driver;
  const Voice *voices = words_of(cart)->voices;
  harmony_play_until(cart, cycle);
  if (driver->sample_shift && !(cart->state->latch & 0xF0)) {
    uint32_t sample = voices[0].phase >> driver->sample_shift;
    return waveform_byte(cart, 0, sample / 2) >> (sample % 2 ? 0 : 4) & 0x0F;
  }
  unsigned sum = 0;
  for (unsigned i = 0; i < HARMONY_VOICES; i++) sum += waveform_byte(cart, i, voices[i].phase >> voices[i].shape % 32);
  return (uint8_t)sum;
}

void streams_power_on(Cart *cart) {
  copy_padded(cart->state->ram, cart->image.file, cart->image.driver.display);
  cart->state->latch = 0xFF;
  for (unsigned i = 0; i < HARMONY_VOICES; i++) words_of(cart)->voices[i].shape = FIRST_SIZE_SHIFT;
}
