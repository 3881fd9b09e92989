// A ROM does not say which television or controllers it is for, so before the console is switched on for the player it
// is run for a moment out of sight. docs/controllers.md and docs/television.md give the rules.
#ifndef WOODGRAIN_DETECT_H
#define WOODGRAIN_DETECT_H

#include "console/console.h"

// Fills in `setup`'s picture, and its standard and controllers where `options` leave them open. The cartridge has been
// identified. The console is left in no useful state, and has to be started again.
Rows detect_setup(WgConsole *console, const WgOptions *options, Setup *setup);

#endif
