#include "cart/schemes.h"

#include "cart/boards/boards.h"
#include "cart/elf/elf.h"
#include "cart/harmony/harmony.h"
#include "support/text.h"

// clang-format off
#define FROM(first, count) {ADDRESS_MASK, first, count, 1}
#define SUPERCHIP {.write = 0x000, .read = 0x080, .size = 128}
#define RAM_PLUS  {.write = 0x000, .read = 0x100, .size = 256}
#define M_NETWORK {.write = 0x800, .read = 0x900, .size = 256}
#define WICKSTEAD {.write = 0x040, .read = 0x000, .size = 64}
#define NONE {0}

enum { ANY = 0, LAST = 255 };

const CartScheme SCHEMES[SCHEME_COUNT] = {
    //                name      K  start  mapper                       hotspots                     RAM
    [CART_2K]      = {"2K",     2,    0, &HOTSPOT_MAPPER,             NONE,                        NONE},
    [CART_4K]      = {"4K",     4,    0, &HOTSPOT_MAPPER,             NONE,                        NONE},
    [CART_4KSC]    = {"4KSC",   4,    0, &HOTSPOT_MAPPER,             NONE,                        SUPERCHIP},
    [CART_F8]      = {"F8",     8,    1, &HOTSPOT_MAPPER,             FROM(0x1FF8, 2),             NONE},
    [CART_F8SC]    = {"F8SC",   8,    1, &HOTSPOT_MAPPER,             FROM(0x1FF8, 2),             SUPERCHIP},
    [CART_F6]      = {"F6",    16,    0, &HOTSPOT_MAPPER,             FROM(0x1FF6, 4),             NONE},
    [CART_F6SC]    = {"F6SC",  16,    0, &HOTSPOT_MAPPER,             FROM(0x1FF6, 4),             SUPERCHIP},
    [CART_F4]      = {"F4",    32,    0, &HOTSPOT_MAPPER,             FROM(0x1FF4, 8),             NONE},
    [CART_F4SC]    = {"F4SC",  32,    0, &HOTSPOT_MAPPER,             FROM(0x1FF4, 8),             SUPERCHIP},
    [CART_EF]      = {"EF",    64,    1, &HOTSPOT_MAPPER,             FROM(0x1FE0, 16),            NONE},
    [CART_EFSC]    = {"EFSC",  64,   15, &HOTSPOT_MAPPER,             FROM(0x1FE0, 16),            SUPERCHIP},
    [CART_DF]      = {"DF",   128,   15, &HOTSPOT_MAPPER,             FROM(0x1FC0, 32),            NONE},
    [CART_DFSC]    = {"DFSC", 128,   15, &HOTSPOT_MAPPER,             FROM(0x1FC0, 32),            SUPERCHIP},
    [CART_BF]      = {"BF",   256,    1, &HOTSPOT_MAPPER,             FROM(0x1F80, 64),            NONE},
    [CART_BFSC]    = {"BFSC", 256,   15, &HOTSPOT_MAPPER,             FROM(0x1F80, 64),            SUPERCHIP},
    [CART_FA]      = {"FA",    12,    2, &HOTSPOT_MAPPER,             FROM(0x1FF8, 3),             RAM_PLUS},
    [CART_UA]      = {"UA",     8,    0, &HOTSPOT_MAPPER,             {0x1260, 0x0220, 2, 0x20},   NONE},
    [CART_0840]    = {"0840",   8,    0, &HOTSPOT_MAPPER,             {0x1840, 0x0800, 2, 0x40},   NONE},
    [CART_0FA0]    = {"0FA0",   8,    1, &HOTSPOT_MAPPER,             {0x16E0, 0x06A0, 2, 0x20},   NONE},
    [CART_SB]      = {"SB",   ANY, LAST, &HOTSPOT_MAPPER,             {0x183F, 0x0800, 64, 1},     NONE},
    [CART_UASW]    = {"UASW",   8,    0, &SWAPPED_MAPPER,             {0x1260, 0x0220, 2, 0x20},   NONE},
    [CART_JANE]    = {"JANE",  16,    1, &JANE_MAPPER,                {0x1FF6, 0x1FF0, 1, 1},      NONE},
    [CART_F0]      = {"F0",    64,   15, &MEGABOY_MAPPER,             FROM(0x1FF0, 1),             NONE},
    [CART_X07]     = {"X07",   64,    0, &X07_MAPPER,                 {0x18FF, 0x080D, 16, 0x10},  NONE},
    [CART_MDM]     = {"MDM",  ANY,    0, &MEGACART_MAPPER,            {0x1CFF, 0x0800, 256, 1},    NONE},
    [CART_TVBOY]   = {"TVBOY", ANY,   0, &TV_BOY_MAPPER,              FROM(0x1800, 128),           NONE},
    [CART_WF8]     = {"WF8",    8,    0, &WF8_MAPPER,                 FROM(0x1FF8, 1),             NONE},
    [CART_FC]      = {"FC",   ANY,    0, &POWER_PLAY_MAPPER,          FROM(0x1FF8, 5),             NONE},
    [CART_FE]      = {"FE",     8,    0, &ACTIVISION_MAPPER,          FROM(0x01FE, 1),             NONE},
    [CART_FA2]     = {"FA2",   28,    0, &FA2_MAPPER,                 FROM(0x1FF5, 7),             RAM_PLUS},
    [CART_EFF]     = {"EFF",   64,    1, &EFF_MAPPER,                 FROM(0x1FE0, 16),            NONE},
    [CART_CV]      = {"CV",     2,    0, &COMMAVID_MAPPER,            NONE,                        NONE},
    [CART_E0]      = {"E0",     8,    1, &PARKER_MAPPER,              FROM(0x1FE0, 24),            NONE},
    [CART_03E0]    = {"03E0",   8,    1, &BRAZILIAN_PARKER_MAPPER,    FROM(0x0380, 128),           NONE},
    [CART_E7]      = {"E7",   ANY,    0, &M_NETWORK_MAPPER,           FROM(0x1FE0, 12),            M_NETWORK},
    [CART_WD]      = {"WD",     8,    0, &WICKSTEAD_MAPPER,           FROM(0x0030, 16),            WICKSTEAD},
    [CART_WDSW]    = {"WDSW",   8,    0, &WICKSTEAD_MAPPER,           FROM(0x0030, 16),            WICKSTEAD},
    [CART_GL]      = {"GL",     4,    0, &GAMELINE_MAPPER,            {0x1FC0, 0x0480, 9, 0x100},  NONE},
    [CART_3F]      = {"3F",   ANY,    0, &TIGERVISION_MAPPER,         {0x10C0, 0x0000, 1, 1},      NONE},
    [CART_3E]      = {"3E",   ANY,    0, &TIGERVISION_RAM_MAPPER,     FROM(0x003E, 2),             NONE},
    [CART_3EX]     = {"3EX",  ANY,    0, &TIGERVISION_BIG_RAM_MAPPER, FROM(0x003E, 2),             NONE},
    [CART_3E_PLUS] = {"3E+",  ANY,    0, &TIGERVISION_PLUS_MAPPER,    FROM(0x003E, 2),             NONE},
    [CART_DPC]     = {"DPC",    8,    1, &DPC_MAPPER,                 FROM(0x1FF8, 2),             NONE},
    [CART_AR]      = {"AR",     1,    0, &SUPERCHARGER_MAPPER,        FROM(0x1000, 256),           NONE},
    [CART_DPC_PLUS] = {"DPC+", 24,    5, &DPC_PLUS_MAPPER,            FROM(0x1FF6, 6),             NONE},
    [CART_CDF]     = {"CDF",   28,    0, &CDF_MAPPER,                 FROM(0x1FF4, 8),             NONE},
    [CART_BUS]     = {"BUS",   28,    6, &BUS_MAPPER,                 FROM(0x1FF5, 7),             NONE},
    [CART_CTY]     = {"CTY",   32,    1, &CHETIRY_MAPPER,             FROM(0x1FF5, 7),             NONE},
    [CART_4A50]    = {"4A50", ANY,    0, &SUPERCAT_MAPPER,            NONE,                        NONE},
    [CART_ELF]     = {"ELF",    1,    0, &ELF_MAPPER,                 FROM(0x0000, 0x2000),        NONE},

    [CART_CM] = {.name = "CM"}, {.name = "ACE"}, {.name = "MVC"}, {.name = "DEVC"},

    [CART_2IN1] = {.name = "2IN1"}, {.name = "4IN1"}, {.name = "8IN1"}, {.name = "16IN1"}, {.name = "32IN1"},
    {.name = "64IN1"}, {.name = "128IN1"},
};

// Mostly Stella's three-letter file extensions.
static const struct {
  char name[6];
  uint8_t scheme;
} ALIASES[] = {
    {"03E", CART_03E0},     {"084", CART_0840},      {"0FA", CART_0FA0},   {"4A5", CART_4A50},     {"JAN", CART_JANE},
    {"TVB", CART_TVBOY},    {"4KS", CART_4KSC},      {"F8S", CART_F8SC},   {"F6S", CART_F6SC},     {"F4S", CART_F4SC},
    {"EFS", CART_EFSC},     {"DFS", CART_DFSC},      {"BFS", CART_BFSC},   {"3EP", CART_3E_PLUS},  {"E78", CART_E7},
    {"E78K", CART_E7},      {"DPP", CART_DPC_PLUS},  {"DPCP", CART_DPC_PLUS}, {"CDFJ", CART_CDF},  {"CDFJ+", CART_CDF},
    {"2N1", CART_2IN1},     {"4N1", CART_4IN1},      {"8N1", CART_8IN1},   {"16N", CART_16IN1},    {"16N1", CART_16IN1},
    {"32N", CART_32IN1},    {"32N1", CART_32IN1},    {"64N", CART_64IN1},  {"64N1", CART_64IN1},   {"128", CART_128IN1},
    {"128N1", CART_128IN1},
};
// clang-format on

SchemeId scheme_by_name(const char *name) {
  for (SchemeId id = CART_2K; id < SCHEME_COUNT; id++)
    if (text_equals(name, SCHEMES[id].name)) return id;
  for (size_t i = 0; i < COUNT_OF(ALIASES); i++)
    if (text_equals(name, ALIASES[i].name)) return ALIASES[i].scheme;
  return NO_SCHEME;
}

WgError scheme_refusal(SchemeId id) {
  switch (id) {
  case CART_CM: return WG_ERROR_UNSUPPORTED_CM;
  case CART_ACE: return WG_ERROR_UNSUPPORTED_ACE;
  case CART_MVC: return WG_ERROR_UNSUPPORTED_MVC;
  case CART_DEVC: return WG_ERROR_UNSUPPORTED_DEVC;
  default: return WG_ERROR_ROM_SIZE;
  }
}
