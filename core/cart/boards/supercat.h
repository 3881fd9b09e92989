// The registers of John Payson's (Supercat's) 4A50 board.
#ifndef WOODGRAIN_CART_SUPERCAT_H
#define WOODGRAIN_CART_SUPERCAT_H

#include <stdbool.h>
#include <stdint.h>

enum { LOWER_WINDOW, MIDDLE_WINDOW, UPPER_WINDOW, WINDOW_COUNT };

// The state's latch is set when the last cycle has armed the hotspots for the next.
typedef struct Supercat {
  uint8_t numbers[WINDOW_COUNT];
  bool shows_ram[WINDOW_COUNT];
} Supercat;

#endif
