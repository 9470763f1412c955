import { setUp } from "./commands/setup";
import type { Options } from "./config/options";

export { changed, find, open, related, spear, spear_bind } from "./commands/api";

/** Replaces the options of the last call. No call is needed for the defaults. */
export function setup(opts?: Options): void {
  setUp("spear", opts);
}
