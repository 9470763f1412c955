import { configure } from "./config/current";
import type { Options } from "./config/options";

export { open, related, spear, spear_bind } from "./commands/api";

/** Replaces the options of the last call. No call is needed for the defaults. */
export function setup(opts?: Options): void {
  configure("spear", opts);
}
