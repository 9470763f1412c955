// What every jump ends with.
import type { Match } from "../config/options";
import { announce } from "../host/events";

export function announceArrival(match: Match, from: string): void {
  const data = { ...match, from };
  vim.g.other_lastopened = match.filename;
  announce("SpearOpen", data);
  if (!match.exists) announce("SpearCreate", data);
}
