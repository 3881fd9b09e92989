// The 6507's instructions, as entries in the queue. Dummy cycles need none: a byte stays on the bus until the next
// entry is taken, so an opcode that is read early is still there when it is fetched.
#ifndef WOODGRAIN_ELF_INSTRUCTIONS_H
#define WOODGRAIN_ELF_INSTRUCTIONS_H

#include "cart/elf/registers.h"

// clang-format off
enum {
  OP_PHP = 0x08, OP_JSR = 0x20, OP_PLP = 0x28, OP_PHA = 0x48, OP_JMP = 0x4C, OP_PLA = 0x68, OP_STY = 0x84, OP_STA = 0x85,
  OP_STX = 0x86, OP_SAX = 0x87, OP_STY_ABSOLUTE = 0x8C, OP_STA_ABSOLUTE = 0x8D, OP_STX_ABSOLUTE = 0x8E, OP_TXS = 0x9A,
  OP_LDY = 0xA0, OP_LDX = 0xA2, OP_LDA = 0xA9, OP_LDA_ABSOLUTE = 0xAD, OP_NOP = 0xEA,
};
// clang-format on

// What the library's functions queue. `first` and `second` are their arguments.
typedef enum Sequence {
  IMPLIED,
  IMMEDIATE,
  IMMEDIATE_FF,
  ADDRESSED,
  LOAD_AND_STORE,
  STUFFED_STORE,
  READ,
  NOPS,
  STACK,
  STUFFED_PULL,
  JUMP_TO_START,
  SUBROUTINE,
  WAIT,
  START_OVERBLANK,
  END_OVERBLANK,
  SEQUENCES
} Sequence;

enum { OVERBLANK_BYTES = 0x31 };

void queue_sequence(BusQueue *queue, Sequence sequence, uint8_t opcode, uint32_t first, uint32_t second);

void queue_reset_vector(BusQueue *queue);

// Stores one byte of the routine that makes the frame's blank lines, in the console's RAM.
void queue_overblank_byte(BusQueue *queue, unsigned offset);

#endif
