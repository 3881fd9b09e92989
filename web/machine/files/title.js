// A game's title, from its file's name.

const MAX_NAME_LENGTH = 255;

/** As in "Game (1982) (Atari) [!] ~" and "game_PAL60". */
const TAG = /[ _]*(\([^()]*\)|\[[^[\]]*\]|[ _.-]+((NTSC|PAL|SECAM)([56]0)?|~)$)/g;

/** Keeps them if they are all that it has. @param {string} title */
export function withoutTags(title) {
  return title.replace(TAG, "").trim() || title;
}

/** A file's name without its folders, extension and tags. @param {string} name */
export function titleOf(name) {
  return withoutTags(name.slice(-MAX_NAME_LENGTH).replace(/^.*[\\/]|\.[\w+]{1,5}$/g, ""));
}
