#include "console/detect/health.h"

#include "console/detect/experiments.h"
#include "tv/line_count.h"

enum { TRIAL_FRAMES = 72, PRESS_FRAMES = 4, RESET_AT = 24, FIRE_AT = 48 };
enum { STARTUP_FRAMES = 40, FEWEST_LINES = 200, REGULAR_SWITCHES = 12 };

// A frame with a picture earns more credit than one without costs, since some programs make the two by turns.
enum { PICTURE_CREDIT = 2, ENOUGH_CREDIT = 12, MOST_CREDIT = 24 };

// A frame of a proper length, or one that a forgiving television could hold.
static bool has_picture(const WgConsole *console, LineCount *count) {
  uint32_t before = count->pictures[CUE_PULSE] + count->pictures[CUE_UNBLANK], lines = console->frame.lines;
  line_count_add(count, &console->frame, console->output.cues);
  return (lines >= FEWEST_LINES && lines < WG_MAX_LINES) ||
         count->pictures[CUE_PULSE] + count->pictures[CUE_UNBLANK] > before;
}

static bool ram_has_changed(const WgConsole *console) {
  return memcmp(console->live.cart.ram, console->spare.cart.ram, console->cart.image.ram_size) != 0;
}

unsigned try_board(WgConsole *console, unsigned enough) {
  const WgFrame *frame = &console->frame;
  console_start(console, &(Setup){0});
  experiments_begin(console);
  LineCount count = {0};
  unsigned signs = 0, credit = 0, switches = 0;
  while (signs < enough && frame->number < (credit ? TRIAL_FRAMES : STARTUP_FRAMES)) {
    wg_input(console, "reset", frame->number - RESET_AT < PRESS_FRAMES);
    wg_input(console, "left.fire", frame->number - FIRE_AT < PRESS_FRAMES);
    console->cart.was_switched = false;
    if (wg_run_frame(console) != WG_OK) return 0;
    switches += console->cart.was_switched;
    if (!has_picture(console, &count)) {
      credit -= credit > 0;
    } else if (credit < MOST_CREDIT) {
      credit += PICTURE_CREDIT;
    }
    signs &= DRAWS;
    if (credit && rows_count(framing_drawn_rows(frame->pixels, frame->lines))) signs |= DRAWS;
    if (switches || ram_has_changed(console)) signs |= USES_BOARD;
    if (switches >= REGULAR_SWITCHES) signs |= KEEPS_SWITCHING;
    if (credit >= ENOUGH_CREDIT) signs |= MAKES_FRAMES;
  }
  return signs & MAKES_FRAMES ? signs : 0;
}
