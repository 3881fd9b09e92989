// The words that the element, the machine, links and the command line share.

export type TvStandard = "ntsc" | "pal" | "secam" | "ntsc50" | "pal60" | "secam60";

export type Controller =
  | "joystick"
  | "booster"
  | "genesis"
  | "joy2b"
  | "paddles"
  | "driving"
  | "keypad"
  | "trakball"
  | "atarimouse"
  | "amigamouse"
  | "lightgun"
  | "savekey"
  | "atarivox"
  | "quadtari"
  | "mindlink"
  | "none";

type PortControl =
  | "difficulty"
  | "up"
  | "down"
  | "left"
  | "right"
  | "fire"
  | "fire2"
  | "fire3"
  | "knob"
  | "knob2"
  | "turn"
  | `key${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
  | "star"
  | "hash"
  | "dx"
  | "dy"
  | "x"
  | "y";

/** Offers the known names, and takes any text, since letter case is free and later releases may know more. */
type Named<Known extends string> = Known | (string & {});

/** A console switch, or a control of whatever is in a physical port, or in the second socket of a QuadTari there. */
export type Control = Named<
  | "reset"
  | "select"
  | "color"
  | `${"left" | "right"}.${PortControl}`
  | `${"left2" | "right2"}.${"up" | "down" | "left" | "right" | "fire"}`
>;

/** Whatever is left out, or is "auto", is worked out from the game. */
export interface Options {
  /** The bank-switching scheme: "4K", "F8", "F8SC", "E0", "3E+", "DPC+", "CDF", "AR", ... */
  cart?: string;
  tv?: Named<TvStandard | "auto">;
  left?: Named<Controller | "auto">;
  right?: Named<Controller | "auto">;
  /** The first player uses the right port. */
  swap?: boolean;
  /** The first player uses the second paddle of the pair. */
  swapPaddles?: boolean;
  /** Which game of a multicart, from 1. */
  game?: number | string;
  /** Which file of a zip. */
  entry?: string;
  /** Varies what is arbitrary at power-on. */
  seed?: number | string;
  /** With "timed", a cartridge's ARM takes as long as on the real board. The default is "instant". */
  arm?: Named<"instant" | "timed" | "auto">;
}

/** What the console chose. */
export interface Info {
  readonly cart: string;
  readonly tv: Named<TvStandard>;
  readonly left: Named<Controller>;
  readonly right: Named<Controller>;
  /** Whether the first player has the right port. Controls still name the physical port. */
  readonly swap: boolean;
  /** Whether the first player has the second paddle of the pair. */
  readonly swapPaddles: boolean;
  /** Of the image, in bytes. */
  readonly size: number;
  /** Of the image, in hexadecimal. */
  readonly md5: string;
}

export {};
