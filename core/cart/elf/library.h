// The firmware's library, which games call by name. Each function is a stub that stops the ARM, and is served here.
#ifndef WOODGRAIN_ELF_LIBRARY_H
#define WOODGRAIN_ELF_LIBRARY_H

#include "cart/cart.h"
#include "cart/elf/object.h"

// Functions that the linker or the library itself refers to.
enum { LIBRARY_MISSING, LIBRARY_POWER_ON, LIBRARY_FIRST_OVERBLANK, LIBRARY_START_NEXT, LIBRARY_COPY_OVERBLANK };

enum { ELF_ARM_HZ = 216000000 }; // what games are told

// A function's address, which is odd.
uint32_t library_function(unsigned number);

// 0 if the library has nothing of that name.
uint32_t library_address(const ElfSymbol *symbol);

// Whether it is one of the board's own registers, for games that do without the library.
bool library_is_pin(const ElfSymbol *symbol);

// Writes the stubs to RAM, and sets the ARM to start the game.
void library_load(CartState *state);

// Serves the call of an ARM that has stopped at r[PC], while the queue is empty. It may set the cartridge's fault.
// Returns the number of instructions that its work counts as.
uint32_t library_call(Cart *cart);

#endif
