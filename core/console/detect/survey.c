#include "console/detect/survey.h"

#include <string.h>

enum {
  PRESS_FRAMES = 4,
  STARTUP_FRAMES = 4, // programs often draw their first frames from RAM that is not ready
  FEWEST_LINES = 200,
  POLLING_READS = 8,
  AIMING_READS = 256,
  BRIGHT = 0x08, // luminance
};

static const struct {
  char controls[PORT_COUNT][12];
  uint8_t frames;
} STAGES[SURVEY_STAGES] = {
    {{"", ""}, 24},
    {{"reset", ""}, 24},
    {{"left.fire", "right.fire"}, 20},
    {{"left.right", "right.right"}, 16}, // the pin of a paddle's button
    {{"left.up", "right.up"}, 12},       // the pin of a light gun's trigger
};

void survey_start(Survey *survey, WgConsole *console, ControllerKind left, ControllerKind right) {
  *survey = (Survey){0};
  for (unsigned port = 0; port < PORT_COUNT; port++)
    eeprom_power_on(&survey->probe.listeners[port], EEPROM_24LC256_SIZE);
  console_start(console, &(Setup){.tv = TV_NTSC, .controllers = {left, right}});
  console->probe = &survey->probe;
}

static void note_reads(Survey *survey, const WgFrame *frame) {
  bool is_bright = frame->pixels[frame->lines / 2 * WG_WIDTH + WG_WIDTH / 2] & BRIGHT;
  for (unsigned input = 0; input < INPUT_COUNT; input++) {
    uint32_t reads = survey->probe.reads[input];
    survey->frames_read[input] += reads > 0;
    survey->stage.read |= (uint8_t)((reads > 0) << input);
    survey->stage.polled |= (uint8_t)((reads >= POLLING_READS) << input);
    survey->stage.aimed |= (uint8_t)((reads >= AIMING_READS && is_bright) << input);
  }
}

static void note_ram(Survey *survey, const uint8_t *before, const uint8_t *after) {
  for (unsigned address = 0; address < RIOT_RAM_SIZE; address++) {
    survey->ram_changes += before[address] != after[address];
    survey->ram_digest = survey->ram_digest * 257 + after[address];
  }
}

static void note_picture(Survey *survey, const WgFrame *frame, uint32_t lines_before) {
  if (frame->number <= STARTUP_FRAMES || frame->lines < FEWEST_LINES || frame->lines >= WG_MAX_LINES) return;
  if (!framing_is_steady(lines_before, frame->lines)) return;
  survey->drawn = rows_around(survey->drawn, framing_drawn_rows(frame->pixels, frame->lines));
  survey->unblanked = rows_around(survey->unblanked, survey->probe.unblanked);
}

static bool run_frame(Survey *survey, WgConsole *console) {
  uint8_t ram_before[RIOT_RAM_SIZE];
  memcpy(ram_before, console->live.riot.ram, sizeof ram_before);
  uint32_t lines_before = console->frame.lines;
  memset(survey->probe.reads, 0, sizeof survey->probe.reads);
  survey->probe.unblanked = (Rows){0};
  bool is_running = wg_run_frame(console) == WG_OK;
  note_reads(survey, &console->frame);
  note_ram(survey, ram_before, console->live.riot.ram);
  note_picture(survey, &console->frame, lines_before);
  if (console->frame.number > STARTUP_FRAMES) line_count_add(&survey->lines, &console->frame, console->output.cues);
  return is_running;
}

bool survey_run_stage(Survey *survey, WgConsole *console, unsigned stage) {
  survey->stage = (Habits){0};
  for (unsigned frame = 0; frame < STAGES[stage].frames; frame++) {
    for (unsigned i = 0; i < PORT_COUNT; i++) wg_input(console, STAGES[stage].controls[i], frame < PRESS_FRAMES);
    if (!run_frame(survey, console)) return false;
  }
  return true;
}

void survey_run(Survey *survey, WgConsole *console, ControllerKind left, ControllerKind right) {
  survey_start(survey, console, left, right);
  for (unsigned stage = 0; stage < SURVEY_STAGES && survey_run_stage(survey, console, stage);) stage++;
  console->probe = NULL;
}
