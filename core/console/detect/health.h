// How well a program runs on the board that it has been put on.
#ifndef WOODGRAIN_DETECT_HEALTH_H
#define WOODGRAIN_DETECT_HEALTH_H

#include "console/console.h"

// Signs of life, weakest first, so that sums of them can be compared. A program without the last has none.
enum {
  KEEPS_SWITCHING = 1, // selects banks frame after frame
  DRAWS = 2,
  USES_BOARD = 4, // selects a bank, or writes to the cartridge's RAM
  MAKES_FRAMES = 8,
  FULL_HEALTH = 15,
};

// Switches on and plays for about a second, or until the signs come to `enough`.
unsigned try_board(WgConsole *console, unsigned enough);

#endif
