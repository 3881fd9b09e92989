// The first part of a trial: a short game, played blind, during which the program's habits are noted.
#ifndef WOODGRAIN_DETECT_SURVEY_H
#define WOODGRAIN_DETECT_SURVEY_H

#include "console/console.h"
#include "console/detect/probe.h"
#include "tv/line_count.h"

enum { SURVEY_STAGES = 5 };

// A bit for each input of a DetectProbe.
typedef struct Habits {
  uint8_t read;   // at all
  uint8_t polled; // many times in a frame
  uint8_t aimed;  // as fast as the CPU can, in a bright frame
} Habits;

typedef struct Survey {
  DetectProbe probe;
  Habits stage; // in the stage that was run last
  uint8_t frames_read[INPUT_COUNT];
  uint32_t ram_changes, ram_digest; // over all frames
  LineCount lines;
  Rows drawn, unblanked; // in any steady frame
} Survey;

// Switches on with these controllers. The console reports to the survey until its `probe` is cleared.
void survey_start(Survey *survey, WgConsole *console, ControllerKind left, ControllerKind right);

// Presses the next thing that might start a game, and waits. False if the program has stopped.
bool survey_run_stage(Survey *survey, WgConsole *console, unsigned stage);

// All of that, with no pause for experiments.
void survey_run(Survey *survey, WgConsole *console, ControllerKind left, ControllerKind right);

#endif
