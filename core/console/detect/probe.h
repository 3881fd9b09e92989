// What the bus reports during a trial run.
#ifndef WOODGRAIN_DETECT_PROBE_H
#define WOODGRAIN_DETECT_PROBE_H

#include "console/ports.h"
#include "tv/tv.h"

// INPT0 to INPT5, and then SWCHA.
enum { INPUT_POTS, INPUT_TRIGGERS = PORT_COUNT * POT_COUNT, INPUT_PINS = INPUT_TRIGGERS + PORT_COUNT, INPUT_COUNT };

typedef struct DetectProbe {
  // Within one frame.
  uint32_t reads[INPUT_COUNT];
  Rows unblanked;

  uint64_t burst_ends_at;                   // reads of SWCHA that come close together count as one
  uint16_t driven_at_pot_reads[PORT_COUNT]; // a bit for each value of pins 1 to 4
  bool dumped;
  uint32_t pin_reads[2]; // every one, with the dump off and with it on
  bool addressed_eeprom[PORT_COUNT];
  Eeprom listeners[PORT_COUNT]; // they hear the pins, but the program does not hear them
} DetectProbe;

// Any read of a register of the TIA or RIOT.
void probe_read(DetectProbe *probe, const Ports *ports, uint16_t address, uint64_t cycle);

// After any write to a register of the RIOT.
void probe_drive(DetectProbe *probe, Ports *ports, uint64_t cycle);

void probe_vblank(DetectProbe *probe, uint8_t value, uint32_t row);

#endif
