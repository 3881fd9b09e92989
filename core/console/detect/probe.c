#include "console/detect/probe.h"

#include "console/bus.h"

// A joystick game may read the stick for each thing that it asks about, but only a ball needs watching all down the
// frame.
enum { BURST_CYCLES = 6 * LINE_CYCLES };

// DEC $2D is the usual way to pass five cycles. That it reads INPT5 says nothing about the right button.
enum { SLEEP_ADDRESS = 0x2D };

void probe_read(DetectProbe *probe, const Ports *ports, uint16_t address, uint64_t cycle) {
  if (address & RIOT_SELECT) {
    if (!riot_reads_port_a(address)) return;
    probe->pin_reads[ports->dumping]++;
    if (cycle < probe->burst_ends_at) return;
    probe->reads[INPUT_PINS]++;
    probe->burst_ends_at = cycle + BURST_CYCLES;
    return;
  }
  unsigned input = (address & TIA_READ_MASK) - (unsigned)INPT0;
  if (input >= INPUT_PINS || address == SLEEP_ADDRESS) return;
  probe->reads[input]++;
  unsigned port = input / POT_COUNT;
  if (input < INPUT_TRIGGERS) probe->driven_at_pot_reads[port] |= (uint16_t)(1U << ports->port[port].controller.driven);
}

void probe_drive(DetectProbe *probe, Ports *ports, uint64_t cycle) {
  for (unsigned port = 0; port < PORT_COUNT; port++) {
    unsigned driven = ports->port[port].controller.driven;
    eeprom_drive(&probe->listeners[port], ports->memory[port], driven & PIN_4, driven & PIN_3, cycle);
    probe->addressed_eeprom[port] |= probe->listeners[port].pulls_sda_low;
  }
}

void probe_vblank(DetectProbe *probe, uint8_t value, uint32_t row) {
  Rows *rows = &probe->unblanked;
  bool blanks = value & VBLANK_ON;
  if (value & VBLANK_DUMP) probe->dumped = true;
  if (!blanks && !rows->first) rows->first = (uint16_t)row;
  if (!blanks) rows->end = 0;
  if (blanks && rows->first && !rows->end) rows->end = (uint16_t)row;
}
