// Random programs come out the same whether the CPU takes the fast path or takes every step on the bus.
#include "check.h"
#include "console/console.h"

#include <stdlib.h>

enum { ROM_SIZE = 8192, BURSTS = 600, STATE_CAPACITY = 1 << 16 };

static uint8_t rom[ROM_SIZE];

static uint8_t pick(uint64_t *seed, const char *bytes, uint32_t count) {
  return (uint8_t)bytes[random_below(seed, count)];
}

static size_t write_timer_wait(uint64_t *seed, uint8_t *code) {
  const uint8_t wait[] = {0xA9,
                          (uint8_t)random_below(seed, 256),
                          0x8D,
                          pick(seed, "\x94\x95\x95\x96", 4),
                          0x02,
                          pick(seed, "\xAD\xAE\xAC\x2C", 4),
                          pick(seed, "\x84\x84\x85\x8C\x80", 5),
                          0x02,
                          pick(seed, "\xD0\xD0\x10\x30\xF0", 5),
                          0xFB};
  memcpy(code, wait, sizeof wait);
  return sizeof wait;
}

// Any opcode, with operands that mostly point at something. Nothing in the ROM jams.
static void write_program(uint64_t *seed) {
  for (size_t at = 0; at < ROM_SIZE - 16;) {
    if (random_below(seed, 60) == 0) at += write_timer_wait(seed, rom + at);
    uint8_t opcode = (uint8_t)random_below(seed, 256), mode = opcode & 0x1F;
    if ((opcode & 15) == 2 && (opcode < 0x80 || opcode & 0x10)) continue;
    rom[at++] = opcode;
    if ((opcode & 0x0D) == 0x08) continue;
    rom[at++] = (uint8_t)random_below(seed, 256);
    if (opcode == 0x20 || (opcode & 0x0C) == 0x0C || mode == 0x19 || mode == 0x1B)
      rom[at++] = pick(seed, "\x00\x01\x03\xF0\xF0\xF1\xF7\xFE\xFF", 9);
  }
}

static void run_plainly(WgConsole *console) {
  Cpu *cpu = &console->live.cpu;
  while (cpu->cycle < console->stop_at && !cpu->jammed) cpu_step(cpu, &console->socket);
}

// Drops the CPU somewhere in the program and runs it for a few lines. Returns the size of the state that follows.
static size_t run_burst(WgConsole *console, void (*run)(WgConsole *), uint64_t seed, uint8_t *state) {
  Live *live = &console->live;
  Cpu *cpu = &live->cpu;
  for (unsigned i = 0; i < RIOT_RAM_SIZE; i++) live->riot.ram[i] = (uint8_t)random_below(&seed, 256);
  cpu->pc = (uint16_t)(0xF000 + random_below(&seed, 0x1000));
  cpu->s = (uint8_t)random_below(&seed, 256);
  cpu->registers.flags &= (uint8_t)~FLAG_D;
  cpu->jammed = false;
  tia_begin_frame(&live->tia, &console->output);
  console->stop_at = cpu->cycle + random_below(&seed, 1500);
  run(console);
  tia_catch_up(&live->tia, &console->output, cpu->cycle, 0);
  audio_catch_up(&live->tia.audio, cpu->cycle, &console->output.levels);
  console->frame.sample_count = audio_mix(&console->output.levels, console->samples);
  return wg_save_state(console, state, STATE_CAPACITY);
}

static bool same_output(const WgConsole *a, const WgConsole *b) {
  return memcmp(a->output.pixels, b->output.pixels, (size_t)a->live.tia.row * WG_WIDTH) == 0 &&
         memcmp(a->samples, b->samples, a->frame.sample_count * sizeof *a->samples) == 0;
}

static void compare_under(const char *scheme, uint64_t seed, WgConsole *plain, WgConsole *quick) {
  static uint8_t states[2][STATE_CAPACITY];
  const WgOptions options = {.cart = scheme, .tv = "ntsc", .left = "joystick", .right = "paddles"};
  write_program(&seed);
  if (!CHECK_EQUAL(wg_power_on(plain, rom, ROM_SIZE, &options), WG_OK)) return;
  wg_power_on(quick, rom, ROM_SIZE, &options);
  for (unsigned burst = 0; burst < BURSTS; burst++) {
    uint64_t burst_seed = random_below(&seed, UINT32_MAX);
    size_t size = run_burst(plain, run_plainly, burst_seed, states[0]);
    bool same = size == run_burst(quick, console_run_cpu, burst_seed, states[1]) &&
                memcmp(states[0], states[1], size) == 0 && same_output(plain, quick);
    if (!CHECK(same)) {
      printf("%s, burst %u\n", scheme, burst);
      return;
    }
  }
}

int main(void) {
  static const char *const SCHEMES[] = {"F8", "F8SC", "E0", "3F", "3E", "FE", "UA", "0840", "WD"};
  WgConsole *plain = calloc(1, sizeof *plain), *quick = calloc(1, sizeof *quick);
  for (size_t i = 0; i < sizeof SCHEMES / sizeof *SCHEMES; i++) compare_under(SCHEMES[i], i, plain, quick);
  free(plain);
  free(quick);
  return check_result();
}
