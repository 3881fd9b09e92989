#include "console/fast_cpu/instructions.h"

NEVER_INLINE void fast_cpu_run(WgConsole *console) {
  run_instructions(console, NULL);
}
