// The TIA's delays and edges, as tables. A write on cycle n lands before colour clock 3n, which is pixel 3n - 68.
#include "support/checksum.h"
#include "tia/bench.h"

#define COUNT(table) (sizeof(table) / sizeof *(table))

typedef struct Poke {
  TiaWrite address;
  uint8_t value;
} Poke;

static Bench *bench_with(const Poke *pokes, size_t count) {
  Bench *bench = new_bench();
  for (unsigned i = 0; i < count && pokes[i].address != VSYNC; i++)
    write_on(bench, 1 + i, pokes[i].address, pokes[i].value);
  return bench;
}

static void place(Bench *bench, unsigned object, unsigned cycle) {
  write_on(bench, cycle, RESP0 + object, 0);
  end_line(bench);
  end_line(bench);
}

// Every object is reset on cycle 30, which puts a player at 27 and the others at 26. The write is on cycle 32:
// pixel 28.
static void test_write_delays(void) {
  static const struct {
    Poke before[2], write;
    uint8_t colour;
    const char *runs;
  } ROWS[] = {
      {{{GRP0, 0xFF}}, {COLUP0, 0}, RED, "27-27"}, // at once
      {{{GRP1, 0xFF}}, {COLUP1, 0}, BLUE, "27-27"},
      {{{PF1, 0xFF}}, {COLUPF, 0}, GREEN, "16-27"},
      {{{PF1, 0xFF}}, {CTRLPF, CTRLPF_SCORE}, GREEN, "16-27"},
      {{{GRP0, 0xFF}}, {VDELP0, 1}, RED, "27-27"},
      {{{GRP1, 0xFF}}, {VDELP1, 1}, BLUE, "27-27"},
      {{{CTRLPF, 0x30}, {ENABL, 2}}, {VDELBL, 1}, GREEN, "26-27"},
      {{{NUSIZ0, 0x30}, {ENAM0, 2}}, {RESMP0, 2}, RED, "26-27"},
      {{{NUSIZ1, 0x30}, {ENAM1, 2}}, {NUSIZ1, 0}, BLUE, "26-27"},
      {{{CTRLPF, 0x30}, {ENABL, 2}}, {CTRLPF, 0}, GREEN, "26-28"}, // the ball tests its width a clock later
      {{{GRP0, 0xFF}}, {GRP0, 0}, RED, "27-28"},                   // after one clock
      {{{GRP1, 0xFF}}, {GRP1, 0}, BLUE, "27-28"},
      {{{GRP0, 0xFF}, {VDELP0, 1}}, {GRP1, 0}, RED, "29-34"},
      {{{GRP1, 0xFF}, {VDELP1, 1}}, {GRP0, 0}, BLUE, "29-34"},
      {{{GRP0, 0xF0}}, {REFP0, 8}, RED, "27-28 31-34"},
      {{{GRP1, 0xF0}}, {REFP1, 8}, BLUE, "27-28 31-34"},
      {{{NUSIZ0, 0x30}}, {ENAM0, 2}, RED, "29-33"},
      {{{NUSIZ1, 0x30}}, {ENAM1, 2}, BLUE, "29-33"},
      {{{CTRLPF, 0x30}}, {ENABL, 2}, GREEN, "29-33"},
      {{{VBLANK, VBLANK_ON}}, {VBLANK, 0}, GREY, "29-159"},
      {{{PF1, 0xFF}}, {PF1, 0}, GREEN, "16-31"}, // after two, and then at the next cell
  };
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    Bench *bench = bench_with(ROWS[i].before, 2);
    for (unsigned object = 0; object < OBJECT_COUNT; object++) place(bench, object, 30);
    write_on(bench, 32, ROWS[i].write.address, ROWS[i].write.value);
    CHECK_RUNS(end_line(bench), ROWS[i].colour, ROWS[i].runs);
  }
}

static void test_resets_after_hmove(void) {
  static const int CYCLE_AND_PIXEL[][2] = {{6, 3}, {9, 5}, {12, 7}, {15, 10}, {24, 10}, {25, 11}, {26, 14}};
  for (size_t i = 0; i < COUNT(CYCLE_AND_PIXEL); i++) {
    Bench *bench = bench_with(&(Poke){ENAM0, 2}, 1);
    write_on(bench, 3, HMOVE, 0);
    place(bench, M0, (unsigned)CYCLE_AND_PIXEL[i][0]);
    CHECK_EQUAL(first_of(end_line(bench), RED), CYCLE_AND_PIXEL[i][1]);
  }
}

// How far HMOVE takes an object whose register holds $70, for each cycle of the line.
static void test_hmove_on_every_cycle(void) {
  static const struct {
    unsigned last_cycle;
    int move;
  } ROWS[] = {{3, -7},   {4, -6},   {6, -5},   {7, -4},   {8, -3},   {10, -2},  {11, -1}, {12, 0},
              {14, 1},   {15, 2},   {16, 3},   {18, 4},   {19, 5},   {20, 6},   {54, 0},  {55, -1},
              {56, -2},  {58, -3},  {59, -4},  {60, -5},  {62, -6},  {63, -7},  {64, -8}, {66, -9},
              {67, -10}, {68, -11}, {70, -12}, {71, -13}, {72, -14}, {74, -15}, {76, -7}};
  for (unsigned cycle = 1, row = 0; cycle <= 76; cycle++) {
    row += cycle > ROWS[row].last_cycle;
    Bench *bench = bench_with((Poke[]){{ENABL, 2}, {HMBL, 0x70}}, 2);
    place(bench, BL, 50);
    write_on(bench, cycle, HMOVE, 0);
    CHECK_RUNS(end_line(bench), 0, cycle <= 20 ? "0-7" : "");
    CHECK_RUNS(end_line(bench), 0, cycle >= 75 ? "0-7" : "");
    CHECK_EQUAL(first_of(end_line(bench), GREEN) - 86, ROWS[row].move);
  }
}

// A stuck latch takes an object 17 pixels to the left on each line, until $80 is written. HMCLR does not free it.
static void test_freeing_a_stuck_latch(void) {
  static const struct {
    Poke write;
    int move;
  } ROWS[] = {{{HMCLR, 0}, -17}, {{HMM0, 0x10}, -17}, {{HMM0, 0x80}, 0}};
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    Bench *bench = bench_with((Poke[]){{ENAM0, 2}, {HMM0, 0x70}}, 2);
    place(bench, M0, 50);
    write_on(bench, 3, HMOVE, 0);
    write_on(bench, 24, HMM0, 0x60);
    end_line(bench), end_line(bench);
    write_on(bench, 70, ROWS[i].write.address, ROWS[i].write.value);
    CHECK_EQUAL(first_of(end_line(bench), RED), 45);
    CHECK_EQUAL(first_of(end_line(bench), RED), 45 + ROWS[i].move);
  }
}

// The line lasts one cycle more. Objects move right by the visible clocks that they lose, and in blank lose all 160.
static void test_rsync(void) {
  static const struct {
    unsigned cycle;
    const char *drawn;
    int ball;
  } ROWS[] = {{3, "", 86}, {21, "", 86}, {22, "", 86}, {23, "0-3", 82}, {40, "0-54", 31}, {75, "0-85 87-159", 86}};
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    Bench *bench = bench_with(&(Poke){ENABL, 2}, 1);
    place(bench, BL, 50);
    uint8_t *row = memset(bench->output.pixels + (size_t)bench->line * LINE_PIXELS, GREY, LINE_PIXELS);
    uint64_t next_line = bench->line * 76 + ROWS[i].cycle + 1;
    CHECK_EQUAL(write_on(bench, ROWS[i].cycle, RSYNC, 0), TIA_LINE_CUT);
    CHECK_EQUAL(tia_next_line(&bench->tia, next_line + 1), next_line + 76);
    tia_catch_up(&bench->tia, &bench->output, next_line + 76, 0);
    CHECK_RUNS(row, GREY, ROWS[i].drawn);
    CHECK_EQUAL(first_of(row + LINE_PIXELS, GREEN), ROWS[i].ball);
  }
}

// Each pulse is timed afresh, so short ones do not add up, nor ride on a long one.
static void test_short_vsync_pulses_are_ignored(void) {
  static const unsigned LINES[] = {1, 1, 3, 0, 1, 2};
  Bench *bench = new_bench();
  for (size_t i = 0; i < COUNT(LINES); i++) {
    write_on(bench, 6, VSYNC, 2);
    for (unsigned line = 0; line < LINES[i]; line++) end_line(bench);
    CHECK_EQUAL(write_on(bench, 9, VSYNC, 0), LINES[i] >= 2 ? TIA_FRAME_ENDED : TIA_QUIET);
    end_line(bench);
  }
}

// They hold 0 from power-on, until a write to VBLANK with D6 clear.
static void test_the_trigger_latches_start_low(void) {
  Bench *bench = bench_with(&(Poke){VBLANK, VBLANK_LATCH}, 1);
  for (unsigned port = 0; port < 2; port++) CHECK(!tia_read_trigger(&bench->tia, port, true));
  write_on(bench, 3, VBLANK, 0);
  write_on(bench, 6, VBLANK, VBLANK_LATCH);
  for (unsigned port = 0; port < 2; port++) CHECK(tia_read_trigger(&bench->tia, port, true));
}

// A frozen regression digest, not a figure from the hardware. Nothing published gives these pixels one by one: each
// object at each size, under pulses that merge with its clock; and a ball that is reset while it is lit.
static void test_frozen_merged_pulses(void) {
  static uint8_t rows[OBJECT_COUNT * 4 * 2][16][LINE_PIXELS];
  static const uint8_t SIZES[] = {0x00, 0x15, 0x27, 0x33};
  for (unsigned i = 0; i < COUNT(rows); i++) {
    unsigned object = i / 8;
    TiaWrite size = object == BL ? CTRLPF : NUSIZ0 + object % 2;
    Poke pokes[] = {{GRP0 + object, i % 2 ? 0xAA : 0x56}, {HMP0 + object, 0x70}, {size, SIZES[i / 2 % 4] & 0x37}};
    Bench *bench = bench_with(pokes, 3);
    place(bench, object, 50);
    write_on(bench, 3, HMOVE, 0);
    write_on(bench, 24, HMP0 + object, 0x60);
    for (unsigned line = 0; line < 16; line++) {
      if (line >= 12) write_on(bench, 40, RESBL, 0), write_on(bench, 30 + line, RESBL, 0);
      memcpy(rows[i][line], end_line(bench), LINE_PIXELS);
    }
  }
  CHECK_EQUAL(checksum_crc32((const uint8_t *)rows, sizeof rows), 0x0C082926);
}

int main(void) {
  test_write_delays();
  test_resets_after_hmove();
  test_hmove_on_every_cycle();
  test_freeing_a_stuck_latch();
  test_rsync();
  test_short_vsync_pulses_are_ignored();
  test_the_trigger_latches_start_low();
  test_frozen_merged_pulses();
  return check_result();
}
