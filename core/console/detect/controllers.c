// The verdict on each port. A joystick game that is given anything else cannot be played at all, so doubt means
// joystick.
#include "console/detect/controllers.h"

#include "console/detect/experiments.h"
#include "console/detect/idioms.h"
#include "console/detect/seats.h"

enum { REGULAR_FRAMES = 8 }; // more than a probe at power-on and after Reset takes

// The inquiry into one port.
typedef struct Inquiry {
  WgConsole *console;
  const Survey *survey;
  unsigned port;
  bool is_open;
  ControllerKind kind;
} Inquiry;

static unsigned pot_input(const Inquiry *inquiry, unsigned pot) {
  return INPUT_POTS + inquiry->port * POT_COUNT + pot;
}

static bool has(uint8_t inputs, unsigned input) {
  return inputs >> input & 1;
}

// Paddle buttons share their pins with left and right, so only up and down say for sure that it is a stick.
static bool climbs(const Inquiry *inquiry) {
  return responds_to_stick(inquiry->console, inquiry->port, CONTROL_UP, CONTROL_DOWN);
}

static bool steers(const Inquiry *inquiry) {
  return responds_to_stick(inquiry->console, inquiry->port, CONTROL_LEFT, CONTROL_RIGHT);
}

static bool wants_keypad(const Inquiry *inquiry) {
  bool reads_with_a_row_low = inquiry->survey->probe.driven_at_pot_reads[inquiry->port] & ((1U << ALL_PINS) - 1);
  return reads_with_a_row_low && scans_keypad(inquiry->console, inquiry->port);
}

static bool wants_paddle(const Inquiry *inquiry, unsigned pot) {
  return has(inquiry->survey->stage.polled, pot_input(inquiry, pot)) &&
         responds_to_knob(inquiry->console, inquiry->port, pot) && !climbs(inquiry);
}

static bool wants_light_gun(const Inquiry *inquiry) {
  return has(inquiry->survey->stage.aimed, INPUT_TRIGGERS + inquiry->port) &&
         responds_to_aim(inquiry->console, inquiry->port) && !steers(inquiry);
}

// A program that follows only the across axis of an Atari mouse has a driving controller.
static ControllerKind wanted_ball(const Inquiry *inquiry) {
  if (!has(inquiry->survey->stage.polled, INPUT_PINS)) return CONTROLLER_JOYSTICK;
  for (ControllerKind kind = CONTROLLER_TRAKBALL; kind <= CONTROLLER_AMIGAMOUSE; kind++) {
    if (counts_steps(inquiry->console, inquiry->port, kind, CONTROL_DY)) return kind;
    if (counts_steps(inquiry->console, inquiry->port, kind, CONTROL_DX)) return kind;
  }
  return CONTROLLER_JOYSTICK;
}

// Pin 1 is its clock, pin 3 says that it is there, and pin 4 is its data.
static bool wants_mindlink(const Inquiry *inquiry) {
  unsigned outputs = inquiry->console->live.riot.a.direction >> (inquiry->port == PORT_LEFT ? 4 : 0);
  return has(inquiry->survey->stage.read, INPUT_PINS) && (outputs & (PIN_1 | PIN_3 | PIN_4)) == PIN_1 &&
         responds_to_tension(inquiry->console, inquiry->port);
}

static ControllerKind wanted_in_stage(const Inquiry *inquiry) {
  if (wants_keypad(inquiry)) return CONTROLLER_KEYPAD;
  if (wants_mindlink(inquiry)) return CONTROLLER_MINDLINK;
  if (wants_paddle(inquiry, POT_PIN_5) || wants_paddle(inquiry, POT_PIN_9)) return CONTROLLER_PADDLES;
  return wants_light_gun(inquiry) ? CONTROLLER_LIGHTGUN : CONTROLLER_JOYSTICK;
}

static bool wants_driving(const Inquiry *inquiry) {
  return has(inquiry->survey->stage.read, INPUT_PINS) &&
         counts_steps(inquiry->console, inquiry->port, CONTROLLER_DRIVING, CONTROL_TURN) && !steers(inquiry);
}

static bool uses_stick(const Inquiry *inquiry) {
  return climbs(inquiry) || steers(inquiry);
}

// A second player matters more than a saved score, and may be a Select away.
static bool wants_savekey(const Inquiry *inquiry) {
  const CartImage *image = &inquiry->console->cart.image;
  unsigned trigger = INPUT_TRIGGERS + inquiry->port;
  bool can_save = inquiry->survey->probe.addressed_eeprom[inquiry->port] ||
                  (inquiry->port == PORT_RIGHT && image_has_idiom(image, CONTROLLER_SAVEKEY));
  return can_save && inquiry->survey->frames_read[trigger] < REGULAR_FRAMES && !image_tests_input(image, trigger) &&
         !uses_stick(inquiry);
}

// For a game that the survey did not get into. Six bytes can be chance, so the stick must also do nothing.
static ControllerKind suggested_by_idioms(const Inquiry *inquiry) {
  const CartImage *image = &inquiry->console->cart.image;
  if (inquiry->port != PORT_LEFT) return CONTROLLER_JOYSTICK;
  bool polls_pins = has(inquiry->survey->stage.polled, INPUT_PINS);
  for (ControllerKind kind = CONTROLLER_TRAKBALL; kind <= CONTROLLER_AMIGAMOUSE; kind++)
    if (polls_pins && image_has_idiom(image, kind)) return kind;
  return image_has_idiom(image, CONTROLLER_LIGHTGUN) && !steers(inquiry) ? CONTROLLER_LIGHTGUN : CONTROLLER_JOYSTICK;
}

// These cost too much to try after every stage, and are as plain to see after the last.
static ControllerKind wanted_at_end(const Inquiry *inquiry) {
  ControllerKind ball = wanted_ball(inquiry);
  if (ball != CONTROLLER_JOYSTICK) return ball;
  if (wants_driving(inquiry)) return CONTROLLER_DRIVING;
  return wants_savekey(inquiry) ? CONTROLLER_SAVEKEY : suggested_by_idioms(inquiry);
}

static bool reads_button(const Inquiry *inquiry, const Survey *survey, unsigned pot) {
  unsigned input = pot_input(inquiry, pot);
  return survey->frames_read[input] >= REGULAR_FRAMES && image_tests_input(&inquiry->console->cart.image, input);
}

// Games look for a pad only at power-on, so this takes a second survey.
static ControllerKind wanted_pad(const Inquiry *inquiry) {
  const Survey *plain = inquiry->survey;
  unsigned input = pot_input(inquiry, POT_PIN_9);
  if (!plain->frames_read[input] || !image_tests_input(&inquiry->console->cart.image, input))
    return CONTROLLER_JOYSTICK;
  Survey padded;
  ControllerKind kinds[PORT_COUNT] = {CONTROLLER_JOYSTICK, CONTROLLER_JOYSTICK};
  kinds[inquiry->port] = CONTROLLER_JOY2B;
  survey_run(&padded, inquiry->console, kinds[PORT_LEFT], kinds[PORT_RIGHT]);

  if (!reads_button(inquiry, &padded, POT_PIN_9) || padded.ram_digest == plain->ram_digest) return CONTROLLER_JOYSTICK;
  if (!reads_button(inquiry, &padded, POT_PIN_5)) return CONTROLLER_GENESIS;
  // A Booster Grip cannot be probed for, and its buttons are not released without the dump.
  if (!reads_button(inquiry, plain, POT_PIN_9) || !plain->probe.dumped) return CONTROLLER_JOY2B;
  // To a game for one of the two, the other has its buttons held down, which keeps more of its RAM moving.
  if (padded.ram_changes == plain->ram_changes) return CONTROLLER_JOYSTICK;
  return padded.ram_changes < plain->ram_changes ? CONTROLLER_JOY2B : CONTROLLER_BOOSTER;
}

// A program with a SaveKey routine keeps the right port for that.
static ControllerKind wanted_by_tag(const Inquiry *inquiry) {
  const CartImage *image = &inquiry->console->cart.image;
  if (!image_asks_for_quadtari(image, inquiry->port)) return CONTROLLER_JOYSTICK;
  return inquiry->port == PORT_RIGHT && image_has_idiom(image, CONTROLLER_SAVEKEY) ? CONTROLLER_SAVEKEY
                                                                                   : CONTROLLER_QUADTARI;
}

static bool reads_both_sockets(const Survey *survey) {
  return survey->probe.pin_reads[false] >= REGULAR_FRAMES && survey->probe.pin_reads[true] >= REGULAR_FRAMES;
}

// Many programs read the stick both with the dump on and with it off, for reasons of their own. Only one that does so
// because it has found a QuadTari is given the benefit of the doubt.
static ControllerKind wanted_quadtari(const Inquiry *inquiry) {
  WgConsole *console = inquiry->console;
  const Survey *plain = inquiry->survey;
  const CartImage *image = &console->cart.image;
  bool looks_for_one = false;
  for (unsigned pot = POT_PIN_9; pot < INPUT_TRIGGERS; pot += POT_COUNT)
    looks_for_one |= plain->frames_read[pot] && image_tests_input(image, pot) && image_tests_input(image, pot - 1);
  bool times_paddles = plain->stage.polled & ((1U << INPUT_TRIGGERS) - 1);
  if (times_paddles || (!looks_for_one && !reads_both_sockets(plain))) return CONTROLLER_JOYSTICK;
  if (looks_for_one) {
    Survey survey;
    survey_run(&survey, console, CONTROLLER_QUADTARI, CONTROLLER_QUADTARI);
    if (!reads_both_sockets(&survey)) return CONTROLLER_JOYSTICK;
  }
  return has_two_players(console, inquiry->port, reads_both_sockets(plain)) ? CONTROLLER_QUADTARI : CONTROLLER_JOYSTICK;
}

static void ask(Inquiry inquiries[PORT_COUNT], ControllerKind (*question)(const Inquiry *)) {
  for (Inquiry *inquiry = inquiries; inquiry < inquiries + PORT_COUNT; inquiry++) {
    if (!inquiry->is_open) continue;
    inquiry->kind = question(inquiry);
    inquiry->is_open = inquiry->kind == CONTROLLER_JOYSTICK;
  }
}

// The survey goes on afterwards as if nothing had happened, so that the picture does not depend on what was asked.
static void experiment(Inquiry inquiries[PORT_COUNT], ControllerKind (*question)(const Inquiry *)) {
  WgConsole *console = inquiries->console;
  DetectProbe *surveying = console->probe, scratch = *surveying;
  console->probe = &scratch;
  experiments_begin(console);
  ask(inquiries, question);
  experiments_end(console);
  console->probe = surveying;
}

bool detect_controllers(WgConsole *console, Survey *survey, ControllerKind kinds[PORT_COUNT],
                        const bool is_open[PORT_COUNT]) {
  Inquiry inquiries[PORT_COUNT];
  for (unsigned port = 0; port < PORT_COUNT; port++)
    inquiries[port] = (Inquiry){console, survey, port, is_open[port], kinds[port]};
  survey_start(survey, console, CONTROLLER_JOYSTICK, CONTROLLER_JOYSTICK);
  unsigned stage = 0;
  for (; stage < SURVEY_STAGES && survey_run_stage(survey, console, stage); stage++)
    experiment(inquiries, wanted_in_stage);
  ask(inquiries, wanted_by_tag);
  if (stage == SURVEY_STAGES) {
    experiment(inquiries, wanted_at_end);
    console->probe = NULL;
    ask(inquiries, wanted_quadtari);
    ask(inquiries, wanted_pad);
  }
  console->probe = NULL;
  for (unsigned port = 0; port < PORT_COUNT; port++) kinds[port] = inquiries[port].kind;
  return stage == SURVEY_STAGES;
}
