import { fail } from "../base/failure";
import { findSiblings } from "../finders/sibling";
import { basename } from "../naming/paths";
import type { Opening } from "../ui/opening";
import { departure } from "./other";
import { visit } from "./visit";

export function cycle(step: 1 | -1, opening: Opening): void {
  const origin = departure();
  const siblings = findSiblings(origin);
  const filename = siblings[(siblings.indexOf(origin.file) + step + siblings.length) % siblings.length];
  if (filename === undefined || filename === origin.file) fail(`${basename(origin.file)} has no siblings`);
  visit({ filename, exists: true }, origin, opening);
}
