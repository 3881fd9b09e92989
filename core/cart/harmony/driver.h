// The ARM code at the start of a Harmony image, which imitates the mapper. We do not run it, but look at it to see
// which version to imitate.
#ifndef WOODGRAIN_HARMONY_DRIVER_H
#define WOODGRAIN_HARMONY_DRIVER_H

#include <stdbool.h>
#include <stdint.h>

typedef struct Driver {
  uint32_t entry, first_link, stack; // the registers with which the game's own ARM code starts
  uint16_t missing;                  // bytes of flash that come before the file's first
  uint16_t size;                     // bytes of flash that the game's code does not read
  uint16_t stubs;                    // where it calls back for music
  uint8_t megahertz;                 // of the ARM's clock; 0 if the cartridge has no ARM
  bool sets_flash_mode;              // afresh for each call
  uint8_t flash_mode;

  bool clears_fraction; // DPC+

  // CDF and BUS
  uint16_t display, pointers, increments, waveforms; // offsets in RAM
  uint8_t fraction_bits;                             // of a pointer
  uint8_t sample_shift; // makes a phase the number of a sample; 0 if the driver plays no recordings

  uint8_t version; // BUS

  // CDF
  uint16_t first_operand; // where the driver keeps the operand that means stream 0; 0 if that is always 0
  uint8_t amplitude;      // the number after the last stream's
  bool plus, fast_ldx, fast_ldy;
} Driver;

#endif
