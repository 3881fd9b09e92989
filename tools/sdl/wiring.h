// Which of the console's controls the players' inputs work.
#ifndef WIRING_H
#define WIRING_H

#include "input.h"

typedef struct Wiring {
  bool swap; // the first player uses the right port
  struct Remainders {
    float turn, dx, dy; // parts of a step
  } remainders[PLAYERS];
} Wiring;

// Sets every control for the next frame.
void wiring_send(Wiring *wiring, const InputState inputs[PLAYERS], WgConsole *console);

#endif
