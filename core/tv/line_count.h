// How many lines a program's pictures have. Frames do not tell: one ends at every long VSYNC pulse, and at no other.
#ifndef WOODGRAIN_TV_LINE_COUNT_H
#define WOODGRAIN_TV_LINE_COUNT_H

#include "woodgrain.h"

// What shows where a picture begins, the surest first: a VSYNC pulse of any length, the end of VBLANK, or rows that
// come round again. A row's `cues` have a bit for each of the first two.
enum { CUE_PULSE, CUE_UNBLANK, CUE_REPEAT, CUE_KINDS };

// Starts as zeros.
typedef struct LineCount {
  uint32_t line;                 // of all the frames so far
  uint32_t heard_at[CUE_REPEAT]; // 0 before the first
  uint32_t lines[CUE_KINDS], pictures[CUE_KINDS];
} LineCount;

// After each frame. `cues` has a byte for each of its rows, and one for the row that it ended in.
void line_count_add(LineCount *count, const WgFrame *frame, const uint8_t *cues);

// The mean lines in a picture, or 0 if the program makes none.
uint32_t line_count_mean(const LineCount *count);

#endif
