#include "tv/line_count.h"

#include <stdbool.h>
#include <string.h>

// As on a real set, a cue that comes sooner than EARLIEST_LINE after the last is not heard.
enum { EARLIEST_LINE = 230, LINES_AT_60_HZ = 262, LINES_AT_50_HZ = 312 };

static void add_picture(LineCount *count, unsigned cue, uint32_t lines) {
  count->lines[cue] += lines;
  count->pictures[cue]++;
}

static void hear(LineCount *count, unsigned cue, uint32_t line) {
  uint32_t lines = line - count->heard_at[cue];
  if (lines < EARLIEST_LINE) return;
  if (count->heard_at[cue] && lines < WG_MAX_LINES) add_picture(count, cue, lines);
  count->heard_at[cue] = line;
}

static bool repeats_after(const WgFrame *frame, size_t lines) {
  size_t rows = WG_MAX_LINES - LINES_AT_50_HZ;
  return memcmp(frame->pixels, frame->pixels + lines * WG_WIDTH, rows * WG_WIDTH) == 0;
}

void line_count_add(LineCount *count, const WgFrame *frame, const uint8_t *cues) {
  for (uint32_t row = 0; row <= frame->lines; row++)
    for (unsigned cue = 0; cue < CUE_REPEAT; cue++)
      if (cues[row] >> cue & 1) hear(count, cue, count->line + row);
  count->line += frame->lines;
  if (frame->lines == WG_MAX_LINES && repeats_after(frame, LINES_AT_50_HZ) && !repeats_after(frame, LINES_AT_60_HZ))
    add_picture(count, CUE_REPEAT, LINES_AT_50_HZ);
}

uint32_t line_count_mean(const LineCount *count) {
  for (unsigned cue = 0; cue < CUE_KINDS; cue++)
    if (count->pictures[cue]) return count->lines[cue] / count->pictures[cue];
  return 0;
}
