// The mappers, by the file that has them.
#ifndef WOODGRAIN_CART_BOARDS_H
#define WOODGRAIN_CART_BOARDS_H

#include "cart/mapper.h"

// banked.c
extern const Mapper HOTSPOT_MAPPER, SWAPPED_MAPPER, JANE_MAPPER, MEGABOY_MAPPER, X07_MAPPER, MEGACART_MAPPER,
    TV_BOY_MAPPER, WF8_MAPPER, POWER_PLAY_MAPPER, ACTIVISION_MAPPER;

// storage.c
extern const Mapper FA2_MAPPER, EFF_MAPPER;

// segmented.c
extern const Mapper COMMAVID_MAPPER, PARKER_MAPPER, BRAZILIAN_PARKER_MAPPER, M_NETWORK_MAPPER, WICKSTEAD_MAPPER,
    GAMELINE_MAPPER;

// tigervision.c
extern const Mapper TIGERVISION_MAPPER, TIGERVISION_RAM_MAPPER, TIGERVISION_BIG_RAM_MAPPER, TIGERVISION_PLUS_MAPPER;

extern const Mapper DPC_MAPPER, SUPERCHARGER_MAPPER, CHETIRY_MAPPER, SUPERCAT_MAPPER;

// No scheme has this one. It has PLUS_ROM_REGISTERS to itself in an image that names a host.
extern const Mapper PLUS_ROM_MAPPER;

// The byte of ROM or RAM that a 4A50 board shows, which its segments do not say. NULL past the end of a short image.
const uint8_t *supercat_byte_at(const Cart *cart, uint16_t address);

#endif
