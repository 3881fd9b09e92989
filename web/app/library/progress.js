// What the offer of a new release needs to know of saving.
import { saver } from "./library.js";

export const isKeepingProgress = () => Boolean(saver.autosave);
export const saveProgress = () => saver.save();
