// What running a game cannot tell, for the dumps that are known to need it.
#ifndef WOODGRAIN_DETECT_KNOWN_GAMES_H
#define WOODGRAIN_DETECT_KNOWN_GAMES_H

#include "cart/schemes.h"
#include "console/ports.h"
#include "support/checksum.h"

typedef struct KnownGame {
  uint8_t cart;                    // a SchemeId
  uint8_t tv;                      // a TvStandard plus 1, or 0
  uint8_t controllers[PORT_COUNT]; // a ControllerKind plus 1, or 0
  uint8_t swap, swap_paddles, starts_in_bank_0;
} KnownGame;

// Fills in whatever is known of the dump, and leaves the rest.
void look_up_game(KnownGame *known, const uint8_t md5[MD5_SIZE]);

#endif
