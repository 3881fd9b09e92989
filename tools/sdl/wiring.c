// A control of a controller that is not plugged in does nothing, so each input works all kinds at once.
#include "wiring.h"

// In the order of Action.
static const char *const SWITCHES[] = {"up", "down", "left", "right", "fire", "fire2", "fire3"};
static const char *const KEYS[KEYPAD_KEYS] = {"key1", "key2", "key3", "key4", "key5", "key6",
                                              "key7", "key8", "key9", "star", "key0", "hash"};

// Steps across the picture.
static const float TURNS = 32, ROLLS = 256;

// Games time a paddle only while they draw, which covers about the clockwise half of its range. So the first part of
// the input's travel covers much of the range, and the rest is spread over the part that is used.
static const float KNEE_TRAVEL = 0.15F, KNEE_KNOB = 0.4F;

typedef struct Port {
  WgConsole *console;
  const char *side, *controller;
} Port;

static void set(const Port *port, const char *control, double value) {
  char name[32];
  SDL_snprintf(name, sizeof name, "%s.%s", port->side, control);
  wg_input(port->console, name, value);
}

static float knob(const InputState *input) {
  float travel = input->place.x;
  if (travel < KNEE_TRAVEL) return travel * KNEE_KNOB / KNEE_TRAVEL;
  return 1 - (1 - travel) * (1 - KNEE_KNOB) / (1 - KNEE_TRAVEL);
}

static float whole_steps(float *remainder, float steps) {
  float whole = SDL_truncf(*remainder + steps);
  *remainder += steps - whole;
  return whole;
}

static void send_buttons(const Port *port, const InputState *input) {
  for (size_t i = 0; i < SDL_arraysize(SWITCHES); i++) set(port, SWITCHES[i], input->held[i]);
  for (size_t i = 0; i < KEYPAD_KEYS; i++) set(port, KEYS[i], input->held[ACTION_FIRST_KEY + i]);
}

static void send_motion(const Port *port, const InputState *input, struct Remainders *remainders) {
  set(port, "knob", knob(input));
  set(port, "x", input->place.x);
  set(port, "y", input->place.y);
  set(port, "turn", whole_steps(&remainders->turn, input->moved.x * TURNS));
  set(port, "dx", whole_steps(&remainders->dx, input->moved.x * ROLLS));
  set(port, "dy", whole_steps(&remainders->dy, input->moved.y * ROLLS));
}

static bool holds(const Port *port, const char *controller) {
  return SDL_strcmp(port->controller, controller) == 0;
}

static bool is_playable(const Port *port) {
  return !holds(port, "none") && !holds(port, "savekey") && !holds(port, "atarivox");
}

void wiring_send(Wiring *wiring, const InputState inputs[PLAYERS], WgConsole *console) {
  const Port ports[PLAYERS] = {{console, "left", wg_info(console)->left}, {console, "right", wg_info(console)->right}};
  int first = is_playable(&ports[wiring->swap]) ? wiring->swap : !wiring->swap;
  bool shares_paddles = holds(&ports[first], "paddles");
  for (int player = 0; player < (shares_paddles ? 1 : PLAYERS); player++) {
    send_buttons(&ports[first ^ player], &inputs[player]);
    send_motion(&ports[first ^ player], &inputs[player], &wiring->remainders[player]);
  }
  if (shares_paddles) {
    set(&ports[first], "knob2", knob(&inputs[1]));
    set(&ports[first], "fire2", inputs[1].held[ACTION_FIRE]);
  }
  wg_input(console, "select", inputs[0].held[ACTION_SELECT] || inputs[1].held[ACTION_SELECT]);
  wg_input(console, "reset", inputs[0].held[ACTION_RESET] || inputs[1].held[ACTION_RESET]);
}
