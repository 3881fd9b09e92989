// A picture as a PNG file: the console's own colours, unblended, in whole blocks close to the shape of its pixels.
import { WIDTH } from "../../machine/core.js";
import { enlarge } from "./canvas-painter.js";
import { Phosphor } from "./phosphor.js";
import { televisionOf } from "../../machine/television/television.js";

const BLOCK_HEIGHT = 3;

/** @param {import("../../machine/television/television.js").Picture} picture */
function imageOf(picture) {
  const phosphor = new Phosphor();
  phosphor.take(picture);
  phosphor.paint();
  return phosphor.image;
}

/**
 * The game as it stands, or its title screen if it has not started, a pixel to each of the console's.
 * @param {import("../session.js").Session} session
 */
export function stillImage(session) {
  let image = new ImageData(1, 1);
  session.still((core) => (image = imageOf(televisionOf(core).still())));
  return image;
}

/**
 * The same, for a caller that can wait for the vertical hold, should the game need that and it is not yet loaded.
 * @param {import("../session.js").Session} session
 */
export async function heldImage(session) {
  const image = stillImage(session);
  const { later } = televisionOf(session.core);
  return later ? imageOf(await later) : image;
}

/**
 * @param {import("../session.js").Session} session
 * @returns {Promise<Blob>}
 */
export async function screenshot(session) {
  const blockWidth = Math.round(BLOCK_HEIGHT * session.core.pixelAspect);
  const image = await heldImage(session);
  const canvas = enlarge(image, WIDTH * blockWidth, image.height * BLOCK_HEIGHT);
  return new Promise((resolve, reject) => {
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The browser would not make a screenshot."))));
  });
}
