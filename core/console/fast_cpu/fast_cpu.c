#include "console/fast_cpu/instructions.h"

void fast_cpu_run(WgConsole *console) {
  run_instructions(console, NULL);
}
