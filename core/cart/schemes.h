// Every scheme that has a name.
#ifndef WOODGRAIN_CART_SCHEMES_H
#define WOODGRAIN_CART_SCHEMES_H

#include "cart/mapper.h"

// A scheme's Superchip form comes straight after it.
// clang-format off
typedef enum SchemeId {
  NO_SCHEME,
  CART_2K, CART_4K, CART_4KSC, CART_F8, CART_F8SC, CART_F6, CART_F6SC, CART_F4, CART_F4SC,
  CART_EF, CART_EFSC, CART_DF, CART_DFSC, CART_BF, CART_BFSC, CART_FA, CART_UA, CART_0840, CART_0FA0, CART_SB,
  CART_UASW, CART_JANE, CART_F0, CART_X07, CART_MDM, CART_TVBOY, CART_WF8, CART_FC, CART_FE, CART_FA2, CART_EFF,
  CART_CV, CART_E0, CART_03E0, CART_E7, CART_WD, CART_WDSW, CART_GL, CART_3F, CART_3E, CART_3EX, CART_3E_PLUS,
  CART_DPC, CART_AR, CART_DPC_PLUS, CART_CDF, CART_BUS, CART_CTY, CART_4A50, CART_ELF,

  // These have no mapper, and are refused.
  CART_CM, CART_ACE, CART_MVC, CART_DEVC,

  // Nor do multicarts, of which each has twice the games of the one before.
  CART_2IN1, CART_4IN1, CART_8IN1, CART_16IN1, CART_32IN1, CART_64IN1, CART_128IN1,
  SCHEME_COUNT
} SchemeId;
// clang-format on

extern const CartScheme SCHEMES[SCHEME_COUNT];

// By its name or its file extension, in any letter case. NO_SCHEME if there is none.
SchemeId scheme_by_name(const char *name);

// Why a scheme without a mapper is not run.
WgError scheme_refusal(SchemeId id);

#endif
