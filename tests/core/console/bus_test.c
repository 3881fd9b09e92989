// The chips as a program meets them: mirrors, the floating data bus, WSYNC, and the cycle on which an access lands.
#include "check.h"
#include "console/console.h"

#define COUNT(table) (sizeof(table) / sizeof *(table))
#define CODE(bytes) bytes, sizeof(bytes) - 1

enum { JAM = 0x02 };

static WgConsole console;
static uint8_t rom[8192];

// The program starts at $F000 in every bank, on cycle 1 of a line, and a jam follows it.
static void power_on(const char *scheme, ControllerKind controller, const char *code, size_t size) {
  memset(rom, JAM, sizeof rom);
  for (uint8_t *bank = rom; bank < rom + sizeof rom; bank += 4096) {
    memcpy(bank, code, size);
    bank[0xFFC] = 0x00, bank[0xFFD] = 0xF0;
    bank[0x800] = bank == rom ? 0xB0 : 0xB1;
  }
  CHECK_EQUAL(console_plug_in(&console, rom, strcmp(scheme, "4K") ? 8192 : 4096, &(WgOptions){.cart = scheme}), WG_OK);
  console_start(&console, &(Setup){.tv = TV_NTSC, .controllers = {controller, controller}});
}

static uint8_t read_on(uint64_t cycle, unsigned address) {
  return cpu_socket_read(&console.socket, (uint16_t)address, cycle, 0x15);
}

static void write_on(uint64_t cycle, unsigned address, uint8_t value) {
  cpu_socket_write(&console.socket, (uint16_t)address, cycle, value);
}

static void run_to_jam(void) {
  console.stop_at = 10000;
  console_run_cpu(&console);
}

static void test_what_a_program_reads(void) {
  static const struct {
    const char *scheme, *code;
    size_t size;
    uint8_t a;
  } ROWS[] = {
      {"4K", CODE("\x85\x01\xA5\x0D"), 0x8D},                     // INPT5: D5-D0 are the operand's
      {"4K", CODE("\x85\x01\xA5\x3D"), 0xBD},                     // a mirror
      {"4K", CODE("\xA5\x37"), 0x37},                             // CXPPMM
      {"4K", CODE("\xA5\x47"), 0x07},                             // D6 is driven
      {"4K", CODE("\xAD\x00\xE5"), 0x25},                         // absolute: the high byte
      {"4K", CODE("\xA2\x01\xB5\x31"), 0x31},                     // zp,X: the dummy read's
      {"4K", CODE("\xA9\x5A\x8D\xFF\x0D\xA9\x00\xA5\xFF"), 0x5A}, // RAM at $0DFF
      {"4K", CODE("\xA9\x5A\x48\xA9\x00\xA5\xFD"), 0x5A},         // the stack starts at $FD, in RAM
      {"4K", CODE("\x08\x68"), 0x34},                             // I is set at power-on
      {"4K", CODE("\xAD\x80\x02"), 0xFF},                         // SWCHA
      {"4K", CODE("\xAD\xFA\x0F"), 0x3F},                         // SWCHB's last mirror
      {"4K", CODE("\xA9\x0F\x8D\x81\x02\xAD\x80\x02"), 0xF0},     // outputs hold 0 at power-on
      {"4K", CODE("\xA9\x14\x8D\x83\x02\xAD\x83\x02"), 0x14},     // SWBCNT
      {"4K", CODE("\xA9\x09\x8D\x94\x02\xAD\x84\x02"), 0x05},     // TIM1T, read four cycles on
      {"4K", CODE("\xA9\x09\x8D\x9C\x03\xAD\x8E\x02"), 0x05},     // their mirrors
      {"4K", CODE("\xA9\x09\x8D\x84\x02\xAD\x84\x02"), 0x73},     // $284 does not load the timer
      {"4K", CODE("\xA9\x03\x8D\x94\x02\xAD\x85\x02"), 0x80},     // the flag rises on cycle N + 1
      {"4K", CODE("\xA9\x04\x8D\x94\x02\xAD\x85\x02"), 0x00},
      {"4K", CODE("\xA9\x80\x8D\x81\x02\xAD\x85\x02"), 0x40},         // PA7 falls as it becomes an output
      {"4K", CODE("\xA9\x64\x8D\x94\x02\x85\x02\xAD\x84\x02"), 0x1A}, // the timer runs through WSYNC: 100 - 74
      {"4K", CODE("\xAD\x00\x18"), 0xB0},
      {"F8", CODE("\x8D\xF8\x1F\xAD\x00\x18"), 0xB0}, // a write reaches the cartridge
      {"F8", CODE("\x8D\xF8\x1F\xAD\xF9\x1F\xAD\x00\x18"), 0xB1},
      {"UA", CODE("\xAD\x40\x02\xAD\x00\x18"), 0xB1}, // and so do accesses to the console's half
      {"UA", CODE("\x8D\x40\x02\xAD\x00\x18"), 0xB1},
      {"FE", CODE("\xA9\x5A\x8D\xC0\x01\xA9\x00\xAD\xC0\x01"), 0x5A}, // RAM that the cartridge listens to
  };
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    power_on(ROWS[i].scheme, CONTROLLER_JOYSTICK, ROWS[i].code, ROWS[i].size);
    run_to_jam();
    if (!CHECK_EQUAL(console.live.cpu.registers.a, ROWS[i].a)) printf("  row %zu\n", i);
  }
}

// The next read is cycle 1 of a line. Writes are not held, so INC waits from its second.
static void test_wsync(void) {
  static const struct {
    const char *code;
    size_t size;
    unsigned starts_after, ends_on;
  } ROWS[] = {{CODE("\x85\x02"), 0, 76},   {CODE("\x85\x42"), 72, 76}, {CODE("\x85\x02"), 73, 76},
              {CODE("\x85\x02"), 74, 152}, {CODE("\xE6\x02"), 71, 76}, {CODE("\xE6\x02"), 72, 152}};
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    power_on("4K", CONTROLLER_JOYSTICK, ROWS[i].code, ROWS[i].size);
    console.live.cpu.cycle = ROWS[i].starts_after;
    cpu_step(&console.live.cpu, &console.socket);
    CHECK_EQUAL(console.live.cpu.cycle, ROWS[i].ends_on);
  }
}

// A ball reset on cycle 33 is at pixel 35, which is colour clock 103: the second of cycle 35.
static void test_a_read_sees_its_own_cycle(void) {
  for (unsigned cycle = 32; cycle <= 34; cycle++) {
    power_on("4K", CONTROLLER_JOYSTICK, CODE(""));
    write_on(26, PF1, 0xFF);
    write_on(27, ENABL, 2);
    write_on(cycle, RESBL, 0);
    CHECK_EQUAL(read_on(cycle + 1, CXBLPF), 0x15);
    CHECK_EQUAL(read_on(cycle + 2, CXBLPF), 0x95);
    CHECK_EQUAL(wg_peek(&console, CXBLPF), 0x80);
  }
}

static void test_inputs(void) {
  static const struct {
    const char *control;
    unsigned address;
    uint8_t released, pressed;
  } ROWS[] = {{"left.fire", INPT4, 0x95, 0x15}, {"right.fire", INPT5, 0x95, 0x15}, {"left.right", 0x280, 0xFF, 0x7F},
              {"right.up", 0x280, 0xFF, 0xFE},  {"reset", 0x282, 0x3F, 0x3E},      {"select", 0x282, 0x3F, 0x3D}};
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    power_on("4K", CONTROLLER_JOYSTICK, CODE(""));
    CHECK_EQUAL(read_on(1, ROWS[i].address), ROWS[i].released);
    wg_input(&console, ROWS[i].control, 1);
    wg_run_frame(&console);
    CHECK_EQUAL(read_on(console.live.cpu.cycle, ROWS[i].address), ROWS[i].pressed);
  }
}

// Any paddle has charged 380 lines after the dump ends, and none within 155 colour clocks.
static void test_the_dump(void) {
  power_on("4K", CONTROLLER_PADDLES, CODE(""));
  for (unsigned round = 0, start = 10; round < 2; round++, start += 390 * 76) {
    write_on(start, VBLANK, 0x80);
    write_on(start + 200, VBLANK, 0);
    for (unsigned input = INPT0; input <= INPT3; input++) {
      CHECK_EQUAL(read_on(start + 250, input), 0x15);
      CHECK_EQUAL(read_on(start + 200 + 380 * 76, input), 0x95);
    }
    tia_begin_frame(&console.live.tia, &console.output);
  }
}

static void test_what_ends_a_frame(void) {
  static const struct {
    const char *code;
    size_t size;
    unsigned lines, cycles;
  } ROWS[] = {
      {CODE("\xA9\x02\x85\x00\x85\x02\x85\x02\x86\x00"), 2, 155},        // VSYNC across two line ends
      {CODE("\xA9\x02\x85\x00\x85\x02\x86\x00"), 400, 400 * 76},         // one is not enough
      {CODE("\xA9\xFD\x85\x00\x85\x02\x85\x02\x86\x00"), 400, 400 * 76}, // only D1 counts
      {CODE("\x85\x03\x85\x02\x4C\x02\xF0"), 400, 4 + 399 * 76},         // a line that RSYNC cuts is a line
  };
  for (size_t i = 0; i < COUNT(ROWS); i++) {
    power_on("4K", CONTROLLER_JOYSTICK, ROWS[i].code, ROWS[i].size);
    wg_run_frame(&console);
    CHECK_EQUAL(wg_frame(&console)->lines, ROWS[i].lines);
    CHECK_EQUAL(console.live.cpu.cycle, ROWS[i].cycles);
  }
}

static void test_a_peek_leaves_no_mark(void) {
  power_on("4K", CONTROLLER_JOYSTICK, CODE("\xA9\x01\x85\xC1\x8D\x95\x02\xEA\xEA\xEA\xEA\xEA"));
  run_to_jam(); // twelve cycles after TIM8T = 1
  static const unsigned ADDRESS_AND_VALUE[][2] = {{0x284, 0xFC}, {0x285, 0x80},  {0x280, 0xFF}, {0x282, 0x3F},
                                                  {0x1C1, 0x01}, {0xF000, 0xA9}, {0x3C, 0x80}};
  for (size_t i = 0; i < COUNT(ADDRESS_AND_VALUE); i++)
    CHECK_EQUAL(wg_peek(&console, (uint16_t)ADDRESS_AND_VALUE[i][0]), ADDRESS_AND_VALUE[i][1]);
}

int main(void) {
  test_what_a_program_reads();
  test_wsync();
  test_a_read_sees_its_own_cycle();
  test_inputs();
  test_the_dump();
  test_what_ends_a_frame();
  test_a_peek_leaves_no_mark();
  return check_result();
}
