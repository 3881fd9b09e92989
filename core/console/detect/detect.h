// A ROM does not say which board, television or controllers it is for, so before the console is switched on for the
// player it is run for a moment out of sight. docs/cartridges.md, docs/controllers.md and docs/television.md give the
// rules. Each function leaves the console in no useful state, so that it has to be started again.
#ifndef WOODGRAIN_DETECT_H
#define WOODGRAIN_DETECT_H

#include "console/console.h"
#include "console/detect/known_games.h"

// Identifies the cartridge in the console's `rom`, and takes any header off that.
WgError detect_cartridge(WgConsole *console, WgOptions options, const KnownGame *known);

// Then fills in the swaps in `info`, and `setup`'s standard and controllers where `options` leave them open. Returns
// the rows of the picture.
Rows detect_setup(WgConsole *console, const WgOptions *options, KnownGame *known, Setup *setup);

#endif
