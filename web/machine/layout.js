// The numbers in woodgrain.h that core.js relies on. The build checks each against the header by its name: WG_X is that
// constant, and INFO_X and FRAME_X are where field x of WgInfo and WgFrame starts, in 32-bit words.

export const WG_WIDTH = 160;
export const WG_MAX_LINES = 400;
export const WG_MAX_ROM_SIZE = 1 << 20;

export const WG_ERROR_UNKNOWN_CART = 4;
export const WG_ERROR_UNKNOWN_TV = 5;
export const WG_ERROR_UNKNOWN_CONTROLLER = 6;
export const WG_ERROR_CPU_JAMMED = 18;

export const WG_ARM_INSTANT = 0;
export const WG_ARM_TIMED = 1;

export const WG_STORAGE_LEFT = 0;
export const WG_STORAGE_RIGHT = 1;
export const WG_STORAGE_CART = 2;

export const INFO_CART = 0;
export const INFO_TV = 1;
export const INFO_LEFT = 2;
export const INFO_RIGHT = 3;
export const INFO_PALETTE = 4;
export const INFO_GAMES = 5;
export const INFO_SIZE = 6;
export const INFO_MD5 = 7;
export const INFO_SAMPLE_RATE = 12;
export const INFO_PIXEL_ASPECT = 14;
export const INFO_SWAP = 16;
export const INFO_SWAP_PADDLES = 17;
export const INFO_PLUSROM_HOST = 18;
export const INFO_PLUSROM_PATH = 19;

export const FRAME_PIXELS = 0;
export const FRAME_SAMPLES = 1;
export const FRAME_LINES = 2;
export const FRAME_SAMPLE_COUNT = 3;
export const FRAME_TOP = 4;
export const FRAME_HEIGHT = 5;
export const FRAME_NUMBER = 6;
export const FRAME_PLUSROM_REQUEST = 7;
export const FRAME_PLUSROM_REQUEST_SIZE = 8;
