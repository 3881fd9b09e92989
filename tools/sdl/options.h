// The command line.
#ifndef OPTIONS_H
#define OPTIONS_H

#include <stdbool.h>
#include <woodgrain.h>

typedef struct Options {
  const char *path; // of the ROM, or NULL
  WgOptions console;
  WgArm arm;
  bool swap; // the first player uses the right port
  bool help;
} Options;

extern const char OPTIONS_HELP[];

// On failure the cause is in SDL_GetError.
bool options_parse(Options *options, char **arguments);

#endif
