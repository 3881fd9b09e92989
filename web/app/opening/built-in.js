/** The cartridges that come with the page. It opens with the first. */
export { OWN_GAMES as BUILT_IN_GAMES } from "../../link/own-games.js";
