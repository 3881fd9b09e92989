// The cartridge, the console that runs it, and its saved state. On failure nothing has changed, and the cause is in
// SDL_GetError.
#ifndef GAME_H
#define GAME_H

#include <stdbool.h>
#include <woodgrain.h>

typedef struct Game {
  WgConsole *console; // NULL until a ROM is opened
  uint8_t *rom;
  char name[256];
} Game;

// Opens a ROM, or a state of the game that is running.
bool game_open(Game *game, const char *path, WgOptions options, WgArm arm);
void game_close(Game *game);

// Each game has one slot, in the user's data folder.
bool game_save_state(const Game *game);
bool game_load_state(const Game *game);

#endif
