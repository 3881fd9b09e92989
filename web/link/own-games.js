// The cartridges that come with every copy of the site, which a link can therefore name without holding.
import { crc32 } from "../machine/crc32.js";

/**
 * A game's place in this list is its number in a link, so the list may only grow at its end. `builds` has the CRC-32 of
 * every build that a player may have.
 */
export const OWN_GAMES = [
  { url: "games/acorn-dash.bin", title: "Acorn Dash", builds: [0xe2950f0f] },
  { url: "games/firefly-jar.bin", title: "Firefly Jar", builds: [0x96bf9bcd] },
  { url: "games/controller-test.bin", title: "Controller Test", builds: [0xce207c6d] },
  { url: "games/pond-hockey.bin", title: "Pond Hockey", builds: [0x8e3a860d] },
];

/**
 * The ROM's place in OWN_GAMES, if it is one of them.
 * @param {Uint8Array} rom
 */
export function ownGameNumber(rom) {
  const checksum = crc32(rom);
  const number = OWN_GAMES.findIndex(({ builds }) => builds.includes(checksum));
  return number < 0 ? undefined : number;
}
