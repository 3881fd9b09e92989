// A pair of ports on a test bench, with one controller plugged in and a clock that the test moves.
#ifndef WOODGRAIN_BENCH_H
#define WOODGRAIN_BENCH_H

#include "check.h"
#include "console/ports.h"

enum { LINE = 76, FRAME = 262 * LINE };

static Ports ports;
static unsigned side; // the port under test; the other is empty
static uint64_t now;

static inline void plug_in(ControllerKind kind) {
  ports_power_on(&ports, side == PORT_LEFT ? kind : CONTROLLER_NONE, side == PORT_RIGHT ? kind : CONTROLLER_NONE);
  now = 0;
  ports_begin_frame(&ports, now);
}

static inline void set_control(Ports *which, const char *control, double value) {
  char name[32];
  (void)snprintf(name, sizeof name, "%s.%s", side == PORT_LEFT ? "left" : "right", control);
  CHECK_EQUAL(ports_input(which, name, value), WG_OK);
}

// Sets a control and starts a frame.
static inline void set(const char *control, double value) {
  set_control(&ports, control, value);
  ports_begin_frame(&ports, now);
}

static inline unsigned nibble_shift(void) {
  return side == PORT_LEFT ? 4 : 0;
}

// Pin 1 is bit 0.
static inline unsigned pins(void) {
  unsigned both = ports_read_a(&ports, now);
  CHECK_EQUAL(both | 15U << nibble_shift(), 0xFF);
  return both >> nibble_shift() & 15;
}

static inline void drive(unsigned levels) {
  ports_drive_a(&ports, (uint8_t) ~((~levels & 15) << nibble_shift()), now);
}

static inline bool pot(unsigned pin) {
  return ports_read_pot(&ports, POT_COUNT * side + pin, now);
}

static inline bool trigger(void) {
  return ports_read_trigger(&ports, side, (Beam){.height = 1, .cycle = now});
}

static inline void dump_for(unsigned cycles) {
  ports_dump(&ports, true, now);
  now += cycles;
  ports_dump(&ports, false, now);
}

static inline size_t save_ports(Ports *from, uint8_t *state, size_t capacity) {
  StateStream stream = {.end = capacity, .now = now};
  stream.out = state;
  ports_transfer(from, &stream);
  CHECK(stream.at <= capacity);
  return stream.at;
}

static inline bool load_ports(Ports *into, const uint8_t *state, size_t size) {
  StateStream stream = {.in = state, .end = size, .now = now};
  ports_transfer(into, &stream);
  return !stream.failed;
}

// Replaces the ports by new ones that have only a saved state to go on.
static inline void save_and_reload(void) {
  static uint8_t state[2 * EEPROM_24LC256_SIZE];
  size_t size = save_ports(&ports, state, sizeof state);
  ports_power_on(&ports, CONTROLLER_JOYSTICK, CONTROLLER_JOYSTICK);
  CHECK(load_ports(&ports, state, size));
}

#endif
