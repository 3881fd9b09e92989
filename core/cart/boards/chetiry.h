// The registers of Chetiry's driver for the Melody board.
#ifndef WOODGRAIN_CART_CHETIRY_H
#define WOODGRAIN_CART_CHETIRY_H

#include "cart/oscillator.h"

enum { CHETIRY_VOICES = 3 };

// The state's latch is set while an operation runs.
typedef struct Chetiry {
  uint64_t done_at; // the cycle at which the operation ends
  uint32_t random, phases[CHETIRY_VOICES], frequencies[CHETIRY_VOICES];
  Oscillator oscillator;
  uint16_t position; // in the tune
  uint8_t tune, operation;
  bool has_ended_operation;
  bool gave_lda; // the last byte that it gave was LDA #
} Chetiry;

#endif
