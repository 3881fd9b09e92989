// An ELF cartridge in a console, which the test runs by the instruction.
#ifndef WOODGRAIN_TEST_ELF_BENCH_H
#define WOODGRAIN_TEST_ELF_BENCH_H

#include <stdlib.h>

#include "check.h"
#include "console/console.h"
#include "elf_busy.h"

enum { GAME_START = 0x1400, RESULTS = 0xC0 }; // after the first 1024 NOPs; clear of the overblank routine

static ElfBuilder elf;
static uint8_t file[WG_MAX_ROM_SIZE];
static WgConsole console;
static Cpu *const cpu = &console.live.cpu;

// The console gets a copy of just the right size, so that the sanitizer sees a read past its end.
static inline WgError plug_file(size_t size, TvStandard tv) {
  static uint8_t *copy;
  free(copy);
  copy = memcpy(malloc(size), file, size);
  WgError error = console_plug_in(&console, copy, size, &(WgOptions){.cart = "ELF"});
  if (!error) console_start(&console, &(Setup){.tv = tv});
  return error;
}

static inline WgError plug(void) {
  return plug_file(elf_write(&elf, file), TV_NTSC);
}

// Ends the program with a loop that keeps the 6507 alive.
static inline void idle(void) {
  uint32_t loop = elf.sizes[ELF_TEXT];
  elf_call(&elf, "vcsJmp3");
  elf_branch_to(&elf, loop);
}

// Has the 6507 store the low byte of r0 as result n.
static inline void report(unsigned n) {
  ELF_THUMB(&elf, 0x0001, (uint16_t)(0x2000 | (RESULTS + n))); // MOVS r1, r0; MOVS r0, #address
  elf_call(&elf, "vcsWrite5");
}

static inline uint8_t result(unsigned n) {
  return wg_peek(&console, (uint16_t)(RESULTS + n));
}

static inline WgError run_frames(unsigned count) {
  WgError error = WG_OK;
  while (count-- && !error) error = wg_run_frame(&console);
  return error;
}

// The first frame ends in the overblank that comes before the game.
static inline WgError run(void) {
  WgError error = plug();
  return error ? error : run_frames(2);
}

static inline void step(void) {
  cpu_step(cpu, &console.socket);
}

static inline void step_to(unsigned pc) {
  for (unsigned count = 0; cpu->pc != pc; count++, step())
    if (!CHECK(count < 10000)) exit(EXIT_FAILURE);
}

#define RUN_ON_NEW_PROGRAMS(...)               \
  void (*const tests[])(void) = {__VA_ARGS__}; \
  for (size_t i = 0; i < sizeof tests / sizeof *tests; i++) elf_begin(&elf), tests[i]()

#endif
