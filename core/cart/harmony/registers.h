// The state of a Harmony board, besides its RAM.
#ifndef WOODGRAIN_HARMONY_REGISTERS_H
#define WOODGRAIN_HARMONY_REGISTERS_H

#include "cart/harmony/arm_memory.h"
#include "cart/oscillator.h"

enum { HARMONY_VOICES = 3, DPC_PLUS_FETCHERS = 8, DPC_PLUS_PARAMETERS = 4 };

typedef struct Voice {
  uint32_t phase, frequency;
  uint32_t shape; // DPC+: which waveform. CDF: the shift that makes the phase an index into it
} Voice;

typedef struct DpcPlusFetcher {
  uint32_t pointer, top, bottom;
  uint32_t fine_pointer, increment; // with eight bits of fraction
} DpcPlusFetcher;

// Any values are a possible state.
typedef struct HarmonyWords {
  uint32_t debt; // ARM instructions that have been run ahead of time
  uint32_t peripherals[ARM_PERIPHERALS];
  Voice voices[HARMONY_VOICES];

  // CDF
  uint32_t operand;    // the address of the next byte that a stream may stand in for, or 0
  uint32_t jump_bytes; // how many of a JMP's are still to come; 0 for a load
  uint32_t jump_stream;

  // DPC+
  uint32_t random;
  uint32_t parameter_count, parameters[DPC_PLUS_PARAMETERS];
  DpcPlusFetcher fetchers[DPC_PLUS_FETCHERS];
} HarmonyWords;

typedef struct Harmony {
  HarmonyWords words;
  uint64_t last_call; // a CPU cycle
  Oscillator oscillator;
} Harmony;

#endif
