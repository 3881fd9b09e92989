// The fast path itself. It is compiled twice: with `fast_fetch` NULL, which leaves out all that has to do with that,
// and without.
#ifndef WOODGRAIN_FAST_CPU_INSTRUCTIONS_H
#define WOODGRAIN_FAST_CPU_INSTRUCTIONS_H

#include "console/fast_cpu/access.h"
#include "cpu/operations.h"

enum {
  MOST_POSTED = 1024,
  SHORTEST_WRITE = 3,                    // cycles
  LONGEST_INSTRUCTION = 8 + LINE_CYCLES, // with a WSYNC
};

ALWAYS_INLINE bool jump(Runner *runner, unsigned target, unsigned cycles, uint8_t last_read) {
  runner->console->live.cpu.data = last_read;
  runner->pc_at_end = target;
  runner->code_end = runner->code;
  return advance(runner, 0, cycles);
}

ALWAYS_INLINE bool branch(Runner *runner, bool taken) {
  if (!is_operand_harmless(runner)) return false;
  if (!taken) return advance(runner, 2, 2);
  unsigned next = pc_of(runner) + 2, target = next + (int8_t)runner->code[1];
  if (LIKELY(!crosses_page(next, target)))
    return is_harmless_before(runner->fast_fetch, runner->code[2], target) && jump(runner, target, 3, runner->code[2]);
  const uint8_t *page = harmless_page(runner, same_page(next, target));
  return page && !arms(runner->fast_fetch, runner->code[2]) && jump(runner, target, 4, page[target % PAGE_BYTES]);
}

// CDF has a jump stream for each of the numbers before its amplitude's.
ALWAYS_INLINE bool jmp(Runner *runner) {
  const FastFetch *fetch = runner->fast_fetch;
  Operand operand = absolute(runner);
  if (fetch && !fetch->is_dpc_plus && FIRST_JUMP_STREAM + operand.address < fetch->operands - 1) {
    uint8_t low = stream_read_by(fetch->cart, FIRST_JUMP_STREAM + operand.address, ONE_BYTE_ON);
    uint8_t high = stream_read_by(fetch->cart, FIRST_JUMP_STREAM + operand.address, ONE_BYTE_ON);
    return jump(runner, word(low, high), 3, high);
  }
  return operand.is_reachable && jump(runner, operand.address, 3, runner->code[2]);
}

ALWAYS_INLINE bool jsr(Runner *runner, uint8_t *s) {
  uint8_t *page = write_page(runner, STACK_PAGE | *s), low = runner->code[1];
  unsigned at = *s % PAGE_BYTES, last = pc_of(runner) + 2;
  if (!page || at == 0 || !read_page(runner, STACK_PAGE | *s) || !absolute(runner).is_reachable) return false;
  page[at] = (uint8_t)(last >> 8);
  page[at - 1] = (uint8_t)last;
  *s -= 2;
  return jump(runner, word(low, runner->code[2]), 6, runner->code[2]);
}

ALWAYS_INLINE bool rts(Runner *runner, uint8_t *s) {
  const uint8_t *stack = read_page(runner, STACK_PAGE | *s);
  unsigned at = *s % PAGE_BYTES;
  if (!stack || at >= PAGE_BYTES - 2) return false;
  unsigned last = word(stack[at + 1], stack[at + 2]);
  const uint8_t *page = harmless_page(runner, last);
  if (!page || !is_harmless_before(runner->fast_fetch, runner->code[1], last)) return false;
  *s += 2;
  return jump(runner, last + 1, 6, page[last % PAGE_BYTES]);
}

ALWAYS_INLINE bool push(Runner *runner, uint8_t *s, uint8_t value) {
  if (!store(runner, on_stack(*s, 3), value)) return false;
  --*s;
  return true;
}

ALWAYS_INLINE bool pull(Runner *runner, uint8_t *s, uint8_t *value) {
  if (!read_page(runner, STACK_PAGE | *s) || !load(runner, on_stack(*s + 1U, 4), value)) return false;
  ++*s;
  return true;
}

// Rows of the switch below. `action` happens only if `attempt` goes through.
#define TRY(opcode, attempt, action) \
  case opcode:                       \
    if (!(attempt)) return false;    \
    action;                          \
    return true
#define DO(opcode, attempt) TRY(opcode, attempt, (void)0)
#define IMMEDIATE(opcode, operation) TRY(opcode, immediate(runner, opcode, &value), operation(r, value))
#define LOAD(opcode, operation, mode) TRY(opcode, load(runner, mode, &value), operation(r, value))
#define LOAD_ABSOLUTE(opcode, operation) TRY(opcode, load_absolute(runner, opcode, &value), operation(r, value))
#define STORE(opcode, source, mode) DO(opcode, store(runner, mode, source))
#define MODIFY(opcode, operation, mode) \
  TRY(opcode, begin_modify(runner, mode, &value, &target), *target = operation(r, value))
#define BRANCH(opcode) DO(opcode, branch(runner, is_branch_taken(r, opcode)))

#define ZERO_PAGE zero_page(runner)
#define ZERO_PAGE_BY(index) zero_page_indexed(runner, r->index)
#define ABSOLUTE absolute(runner)
#define READ_AT(base, index) indexed(runner, base(runner), r->index, false)
#define WRITE_AT(base, index) indexed(runner, base(runner), r->index, true)

#define LOAD_ROW(row, operation)                       \
  LOAD((row) + 0x05, operation, ZERO_PAGE);            \
  IMMEDIATE((row) + 0x09, operation);                  \
  LOAD((row) + 0x11, operation, READ_AT(indirect, y)); \
  LOAD((row) + 0x15, operation, ZERO_PAGE_BY(x));      \
  LOAD((row) + 0x19, operation, READ_AT(absolute, y)); \
  LOAD((row) + 0x1D, operation, READ_AT(absolute, x))

ALWAYS_INLINE void subtract_binary(Registers *r, uint8_t value) {
  add_binary(r, (uint8_t)~value);
}

ALWAYS_INLINE uint8_t dcp(Registers *r, uint8_t value) {
  cmp(r, --value);
  return value;
}

// Only the opcodes that programs use often are here. Decimal mode is left to cpu_step.
ALWAYS_INLINE bool execute(Runner *runner) {
  Registers *r = &runner->registers;
  uint8_t *s = &runner->console->live.cpu.s, *target = NULL, value = 0, opcode = runner->code[0];
  switch (opcode) {
    LOAD_ROW(0x00, ora);
    LOAD_ROW(0x20, and_);
    LOAD_ROW(0x40, eor);
    LOAD_ROW(0x60, add_binary);
    LOAD_ROW(0xA0, lda);
    LOAD_ROW(0xC0, cmp);
    LOAD_ROW(0xE0, subtract_binary);
    LOAD_ABSOLUTE(0xAD, lda);

    IMMEDIATE(0xA2, ldx);
    LOAD(0xA6, ldx, ZERO_PAGE);
    LOAD_ABSOLUTE(0xAE, ldx);
    LOAD(0xB6, ldx, ZERO_PAGE_BY(y));
    LOAD(0xBE, ldx, READ_AT(absolute, y));
    IMMEDIATE(0xA0, ldy);
    LOAD(0xA4, ldy, ZERO_PAGE);
    LOAD_ABSOLUTE(0xAC, ldy);
    LOAD(0xB4, ldy, ZERO_PAGE_BY(x));
    LOAD(0xBC, ldy, READ_AT(absolute, x));
    LOAD(0xA7, lax, ZERO_PAGE);
    LOAD(0xB3, lax, READ_AT(indirect, y));
    IMMEDIATE(0xE0, cpx);
    LOAD(0xE4, cpx, ZERO_PAGE);
    LOAD_ABSOLUTE(0xEC, cpx);
    IMMEDIATE(0xC0, cpy);
    LOAD(0xC4, cpy, ZERO_PAGE);
    LOAD(0x24, bit, ZERO_PAGE);
    LOAD_ABSOLUTE(0x2C, bit);
    DO(0x04, is_operand_harmless(runner) && can_leave_out(runner, runner->code[1]) && advance(runner, 2, 3)); // NOP zp

    STORE(0x85, r->a, ZERO_PAGE);
    STORE(0x8D, r->a, ABSOLUTE);
    STORE(0x91, r->a, WRITE_AT(indirect, y));
    STORE(0x95, r->a, ZERO_PAGE_BY(x));
    STORE(0x99, r->a, WRITE_AT(absolute, y));
    STORE(0x86, r->x, ZERO_PAGE);
    STORE(0x8E, r->x, ABSOLUTE);
    STORE(0x84, r->y, ZERO_PAGE);
    STORE(0x8C, r->y, ABSOLUTE);
    STORE(0x87, r->a & r->x, ZERO_PAGE);

    MODIFY(0x06, asl, ZERO_PAGE);
    MODIFY(0x26, rol, ZERO_PAGE);
    MODIFY(0x46, lsr, ZERO_PAGE);
    MODIFY(0x66, ror, ZERO_PAGE);
    MODIFY(0xC6, dec, ZERO_PAGE);
    MODIFY(0xE6, inc, ZERO_PAGE);
    MODIFY(0xC7, dcp, ZERO_PAGE);

    BRANCH(0x10);
    BRANCH(0x30);
    BRANCH(0x50);
    BRANCH(0x70);
    BRANCH(0x90);
    BRANCH(0xB0);
    BRANCH(0xD0);
    BRANCH(0xF0);
    DO(0x4C, jmp(runner));
    DO(0x20, jsr(runner, s));
    DO(0x60, rts(runner, s));

    DO(0x08, push(runner, s, status(r) | FLAG_B));     // PHP
    DO(0x48, push(runner, s, r->a));                   // PHA
    TRY(0x68, pull(runner, s, &value), lda(r, value)); // PLA
    TRY(0x9A, advance(runner, 1, 2), *s = r->x);       // TXS
    TRY(0xBA, advance(runner, 1, 2), ldx(r, *s));      // TSX
  case 0xF8: return false;                             // SED
  default: return execute_implied(r, opcode) && advance(runner, 1, 2);
  }
}

// An instruction may look at so many bytes after its opcode, which must lie beside it in plain memory.
enum { LOOK_AHEAD = WAIT_LOOP_BYTES - 1 };

ALWAYS_INLINE bool take_code(Runner *runner, unsigned pc, const uint8_t *code, int opcodes) {
  runner->code = code;
  runner->code_end = code + opcodes;
  runner->pc_at_end = pc + opcodes;
  return opcodes > 0;
}

// Code is looked up only after a jump, and at the end of a page.
ALWAYS_INLINE bool fetch(Runner *runner) {
  if (LIKELY(runner->code < runner->code_end)) return true;
  const FastFetch *fast = runner->fast_fetch;
  unsigned pc = pc_of(runner);
  if (fast) {
    const uint8_t *code = plain_rom(fast, pc, LOOK_AHEAD);
    unsigned end = fast->first_plain + fast->plain_bytes - LOOK_AHEAD;
    return code && take_code(runner, pc, code, (int)(end - (pc & ADDRESS_MASK)));
  }
  const uint8_t *page = read_page(runner, pc);
  if (!page) return false;
  int at = (int)(pc % PAGE_BYTES),
      end = PAGE_BYTES - (read_page(runner, pc + PAGE_BYTES) == page + PAGE_BYTES ? 0 : LOOK_AHEAD);
  return take_code(runner, pc, page + at, end - at);
}

ALWAYS_INLINE void run_instructions(WgConsole *console, const FastFetch *fast_fetch) {
  Cpu *cpu = &console->live.cpu;
  if (cpu->registers.flags & FLAG_D || cpu->cycle + LONGEST_INSTRUCTION >= console->stop_at) return;
  uint64_t origin = console->live.tia.line_start - LINE_CYCLES; // after an RSYNC the line has not yet started
  TiaPosted posted[MOST_POSTED];
  Runner runner = {console,          cpu->registers,          origin, (uint32_t)(cpu->cycle - origin),
                   .posted = posted, .fast_fetch = fast_fetch};
  take_code(&runner, cpu->pc, console->live.riot.ram, 0); // none yet
  uint32_t stop = (uint32_t)(console->stop_at - origin) - LONGEST_INSTRUCTION;
  if (stop - runner.now > MOST_POSTED * SHORTEST_WRITE) stop = runner.now + MOST_POSTED * SHORTEST_WRITE;

  while (runner.now < stop && fetch(&runner) && execute(&runner)) {
  }

  cpu->registers = runner.registers;
  cpu->pc = (uint16_t)pc_of(&runner);
  cpu->cycle = origin + runner.now;
  if (runner.posted != posted) tia_write_posted(&console->live.tia, &console->output, origin, posted, runner.posted);
}

#endif
