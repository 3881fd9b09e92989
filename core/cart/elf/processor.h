// The board's ARM, which takes no time unless it has much to do.
#ifndef WOODGRAIN_ELF_PROCESSOR_H
#define WOODGRAIN_ELF_PROCESSOR_H

#include "cart/cart.h"

// The ARM may run ahead of time by about a frame's worth of instructions, which time then pays off at the speed of its
// clock. Beyond that it is late, as on the board, which also bounds the time that a frame takes to emulate.
enum { ELF_MOST_DEBT = 4000000, ELF_INSTRUCTIONS_PER_CYCLE = 181 };

// A program that leaves the 6507 without an instruction for over a second has run away.
enum { ELF_LONGEST_SILENCE = 250000000 };

// Runs until something is in the queue, which is empty; or the ARM is late; or the cartridge has a fault.
void elf_run_arm(Cart *cart, uint64_t cycle);

#endif
