// Asks the browser not to clear the library, and says so once where it will not promise.
import { readSetting, writeSetting } from "../settings.js";
import { notify } from "../ui/notices.js";

const WARNED = "evictionWarned";
const WARNING =
  "This browser may clear your saved games: Safari does after a week away. To keep a copy, choose Export in the Library.";
const SECONDS_TO_READ = 12;

let hasAsked = false;

/** Call it once the visitor has something worth keeping. Some browsers put the question to them. */
export async function askToPersist() {
  if (hasAsked) return;
  hasAsked = true;
  const isKept = await navigator.storage?.persist?.().catch(() => false);
  if (isKept || readSetting(WARNED)) return;
  writeSetting(WARNED, true);
  notify(WARNING, { seconds: SECONDS_TO_READ });
}
