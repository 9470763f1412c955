// Lua's collector would run several times during a press, and take a sixth of its time.
import { raise } from "../util/failure";

/** Once the heap has grown by this much, the collector runs during presses too, until it has caught up. */
const MOST_GROWTH_KILOBYTES = 48 * 1024;

const ceiling = collectgarbage("count") + MOST_GROWTH_KILOBYTES;
let isPaused = false;

/** Long work calls this, so that it cannot fill the memory. */
export function collectIfGrown(): void {
  if (isPaused && collectgarbage("count") > ceiling) resume();
}

function resume(): void {
  if (isPaused) collectgarbage("restart");
  isPaused = false;
}

export function withoutCollecting<T>(action: () => T): T {
  if (isPaused || collectgarbage("count") > ceiling) return action();
  isPaused = true;
  collectgarbage("stop");
  const [ok, result] = pcall(action);
  resume();
  return ok ? result : raise(result, 0);
}
