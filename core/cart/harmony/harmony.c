#include "cart/harmony/harmony.h"

#include "cart/harmony/thumb.h"

enum { ARM_HZ = 70000000, TIMER_RUNS = 1, STUB_BYTES = 4 };

// Since calls take no time, the work done in them is owed, and time pays it off a little faster than the real ARM
// could. A program that goes past either limit has run away. Together they bound the time that a frame can take.
enum { LONGEST_CALL = 2000000, MOST_DEBT = 8000000, INSTRUCTIONS_PER_CYCLE = 64 };

ArmMemory harmony_memory(const Cart *cart) {
  const Driver *driver = &cart->image.driver;
  Bytes flash = bytes_after(cart->image.file, driver->size - driver->missing);
  return (ArmMemory){.flash = {flash.start, driver->size, flash.size & ~3U},
                     .ram = cart->state->ram,
                     .ram_size = cart->image.ram_size,
                     .peripherals = words_of(cart)->peripherals};
}

// Games tell NTSC, PAL and SECAM consoles apart by how far a timer gets in so many of the 6507's cycles.
static void pass_time(Cart *cart, uint64_t cycle) {
  HarmonyWords *words = words_of(cart);
  uint64_t cycles = cycle - cart->state->harmony.last_call, paid = cycles * INSTRUCTIONS_PER_CYCLE;
  cart->state->harmony.last_call = cycle;
  words->debt = paid < words->debt ? words->debt - (uint32_t)paid : 0;
  for (unsigned control = TIMER0_CONTROL; control <= TIMER1_CONTROL; control += 2)
    if (words->peripherals[control] & TIMER_RUNS)
      words->peripherals[control + 1] += (uint32_t)(cycles * ARM_HZ / cart->cpu_hz);
}

// CDF's driver has four stubs, each a load and a BX, that lead to routines for the voice numbered in r2.
static bool serve_call_back(const Cart *cart, uint32_t *r) {
  enum { SET_FREQUENCY, RESET_PHASE, GET_PHASE, SET_SIZE, SERVICES };
  uint32_t service = (r[PC] - cart->image.driver.stubs) / STUB_BYTES;
  if (!cart->image.driver.stubs || service >= SERVICES) return false;
  Voice *voice = &words_of(cart)->voices[r[2] % HARMONY_VOICES];
  if (service == SET_FREQUENCY) voice->frequency = r[3];
  if (service == RESET_PHASE) voice->phase = 0;
  if (service == GET_PHASE) r[2] = voice->phase;
  if (service == SET_SIZE) voice->shape = r[3];
  r[PC] = r[LR];
  return true;
}

void harmony_call(Cart *cart, uint64_t cycle) {
  const Driver *driver = &cart->image.driver;
  pass_time(cart, cycle);
  uint32_t *debt = &words_of(cart)->debt, credit = *debt < MOST_DEBT ? MOST_DEBT - *debt : 0;
  uint32_t fuel = credit < LONGEST_CALL ? credit : LONGEST_CALL;
  Thumb thumb = {{[SP] = driver->stack, [LR] = driver->first_link, [PC] = driver->entry}, fuel, harmony_memory(cart)};
  do thumb_run(&thumb);
  while (!thumb.memory.fault && serve_call_back(cart, thumb.r));
  *debt += fuel - thumb.fuel;
  if (thumb.memory.fault) cart->state->fault = thumb.memory.fault;
}

void harmony_play_until(Cart *cart, uint64_t cycle) {
  uint32_t ticks = oscillator_catch_up(&cart->state->harmony.oscillator, cycle, cart->cpu_hz);
  Voice *voices = words_of(cart)->voices;
  for (unsigned i = 0; i < HARMONY_VOICES; i++) voices[i].phase += voices[i].frequency * ticks;
}

static void transfer_word(uint32_t *word, StateStream *stream) {
  state_u32(stream, word, UINT32_MAX);
}

static void transfer_voice(Voice *voice, StateStream *stream) {
  transfer_word(&voice->phase, stream);
  transfer_word(&voice->frequency, stream);
  transfer_word(&voice->shape, stream);
}

static void transfer_cdf(HarmonyWords *words, StateStream *stream) {
  transfer_word(&words->operand, stream);
  transfer_word(&words->jump_bytes, stream);
  transfer_word(&words->jump_stream, stream);
}

static void transfer_fetcher(DpcPlusFetcher *fetcher, StateStream *stream) {
  transfer_word(&fetcher->pointer, stream);
  transfer_word(&fetcher->top, stream);
  transfer_word(&fetcher->bottom, stream);
  transfer_word(&fetcher->fine_pointer, stream);
  transfer_word(&fetcher->increment, stream);
}

static void transfer_dpc_plus(HarmonyWords *words, StateStream *stream) {
  transfer_word(&words->random, stream);
  transfer_word(&words->parameter_count, stream);
  for (unsigned i = 0; i < DPC_PLUS_PARAMETERS; i++) transfer_word(&words->parameters[i], stream);
  for (unsigned i = 0; i < DPC_PLUS_FETCHERS; i++) transfer_fetcher(&words->fetchers[i], stream);
}

// A state of either scheme has the registers of both.
void harmony_transfer(Cart *cart, StateStream *stream) {
  Harmony *harmony = &cart->state->harmony;
  HarmonyWords *words = &harmony->words;
  transfer_word(&words->debt, stream);
  for (unsigned i = TIMER0_CONTROL; i <= FLASH_ACCELERATOR; i++) transfer_word(&words->peripherals[i], stream);
  for (unsigned i = 0; i < HARMONY_VOICES; i++) transfer_voice(&words->voices[i], stream);
  transfer_cdf(words, stream);
  transfer_dpc_plus(words, stream);
  state_time(stream, &harmony->last_call, 0);
  oscillator_transfer(&harmony->oscillator, stream);
}
