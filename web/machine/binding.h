// For a module that adds exports to those of binding.c.
#ifndef WOODGRAIN_BINDING_H
#define WOODGRAIN_BINDING_H

#include "woodgrain.h"

#define EXPORT(name) __attribute__((export_name(name), used))

WgConsole *bound_console(void);

#endif
