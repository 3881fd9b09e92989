// Most programs spend a fifth of each frame in `wait: LDA INTIM / BNE wait`, or a loop like it.
#include "console/bus.h"
#include "console/fast_cpu/fast_cpu.h"
#include "cpu/operations.h"

enum { BIT = 0x2C, LDY = 0xAC, LDX = 0xAE, BPL = 0x10, BMI = 0x30, BNE = 0xD0 };
enum { LOOP_BYTES = 5, READ_CYCLES = 4, TURN_CYCLES = 7 };

static bool is_wait(const uint8_t *code) {
  bool loads = code[0] >= LDY && code[0] <= LDX, tests_sign = code[3] == BPL || code[3] == BMI;
  return code[4] == (uint8_t)-LOOP_BYTES && (tests_sign ? loads || code[0] == BIT : loads && code[3] == BNE);
}

// Each turn overwrites all that the one before left in the CPU, so it is enough that one real turn follows.
void skip_timer_wait(WgConsole *console) {
  Cpu *cpu = &console->live.cpu;
  const uint8_t *page = console->pages.read[page_of(cpu->pc)];
  bool is_in_one_piece = page && (page_of(cpu->pc + LOOP_BYTES) == page_of(cpu->pc) ||
                                  console->pages.read[page_of(cpu->pc + LOOP_BYTES)] == page + PAGE_BYTES);
  if (!is_in_one_piece || !is_wait(page + cpu->pc % PAGE_BYTES)) return;
  const uint8_t *code = page + cpu->pc % PAGE_BYTES;
  uint16_t address = word(code[1], code[2]), next = (uint16_t)(cpu->pc + LOOP_BYTES);
  bool crosses = crosses_page(cpu->pc, next);
  if (!is_riot_register(address) || is_snooped(console, address)) return;
  if (crosses && !console->pages.read[page_of(same_page(next, cpu->pc))]) return;

  RiotForecast forecast = riot_forecast(&console->live.riot, address, cpu->cycle + READ_CYCLES);
  Registers after = {.result = forecast.value};
  uint32_t until_stop = (uint32_t)(console->stop_at - cpu->cycle) - 1, turn = TURN_CYCLES + crosses;
  if (is_branch_taken(&after, code[3]))
    cpu->cycle += (forecast.cycles < until_stop ? forecast.cycles : until_stop) / turn * turn;
}
