// Filling the queue. No call to the library adds more than it holds.
#ifndef WOODGRAIN_ELF_QUEUE_H
#define WOODGRAIN_ELF_QUEUE_H

#include "cart/elf/registers.h"
#include "support/page_table.h"

static inline bool queue_is_empty(const BusQueue *queue) {
  return queue->head == queue->length;
}

static inline void queue_add(BusQueue *queue, BusAction action, uint32_t address, uint32_t value) {
  if (queue_is_empty(queue)) queue->head = queue->length = 0;
  queue->entries[queue->length++] = (BusEntry){(uint16_t)address, (uint8_t)action, (uint8_t)value};
}

static inline void queue_at(BusQueue *queue, BusAction action, uint32_t address, uint32_t value) {
  queue_add(queue, action, address & ADDRESS_MASK, value);
}

static inline void queue_go_to(BusQueue *queue, uint32_t address) {
  queue->next_fetch = address & ADDRESS_MASK;
}

// A byte of the 6507's program.
static inline void queue_byte(BusQueue *queue, uint32_t value) {
  queue_add(queue, BUS_DRIVE, queue->next_fetch, value);
  queue_go_to(queue, queue->next_fetch + 1U);
}

#endif
