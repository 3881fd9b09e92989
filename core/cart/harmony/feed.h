// The 6507 cannot be halted, so while the ARM works the driver gives it instructions that do nothing, whatever the
// address, and then a jump back. No hotspot, register or fast fetch responds meanwhile.
//
//   cycle    0       1  2    3  4   ...   2k+1  2k+2  2k+3    2k+4
//   bus      call    NOP     NOP          JMP   low   high    the program's next opcode
#ifndef WOODGRAIN_HARMONY_FEED_H
#define WOODGRAIN_HARMONY_FEED_H

#include "cart/mapper.h"

// How a driver keeps the music going during call 254: it feeds a load of the amplitude, and a store to AUDV0.
typedef struct FedMusic {
  uint8_t (*amplitude)(Cart *cart, uint64_t cycle);
  uint8_t load_opcode, mask;
} FedMusic;

// For any cartridge: whether a call is under way, so that the 6507's next instruction will not come from ROM.
static inline bool harmony_is_feeding(const Cart *cart) {
  return cart->image.driver.megahertz && cart->state->harmony.feed.is_on;
}

// For a call made on this cycle, whose routine takes so many whole CPU cycles.
void feed_start(Cart *cart, uint64_t cycle, uint32_t cycles, bool plays_music);

// Whether this access to the cartridge is one for feed_byte. One that a fed 6507 would not make ends the feeding.
bool feed_answers(Cart *cart, const Access *access);
uint8_t feed_byte(Cart *cart, const Access *access, FedMusic music);

void feed_transfer(Feed *feed, StateStream *stream);

#endif
