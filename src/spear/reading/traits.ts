// What the signs of subjects ask of one file, worked out once for each.

import { oncePer } from "../base/cache";
import { filterMap, setOf, unique } from "../base/lists";
import { matches } from "../base/text";
import type { Profile } from "../inference/profile";
import { squash } from "../naming/cases";
import { segments } from "../naming/paths";
import { Reading } from "./reading";
import { requestedStems } from "./requests";
import { shareAmong, stemsOf } from "./stems";

/** The name that a file goes by: its folder's, if it stands for that. */
export const nameOf = oncePer(({ subjects, base }: Profile) => {
  const written = (subjects[0]?.words ?? [base]).join(" ");
  return { key: squash(written), stems: unique(stemsOf(written)) };
});

export const folderKeys = oncePer(({ place }: Profile) => setOf(place.map(({ key }) => key)));

export const definedStems = oncePer((reading: Reading) => {
  const byStem = new LuaMap<string, string[][]>();
  for (const name of reading.defined()) {
    const stems = stemsOf(name);
    for (const stem of stems) {
      const holders = byStem.get(stem) ?? [];
      holders.push(stems);
      byStem.set(stem, holders);
    }
  }
  return byStem;
});

/** A handler names what it answers in its functions, or in the paths that it declares. */
export const routeStems = oncePer((reading: Reading) =>
  setOf([...Object.keys(definedStems(reading)), ...requestedStems(reading)]),
);

export const typeKeys = oncePer((reading: Reading) =>
  filterMap(reading.definitions(), ({ name, sort }) => (sort === "type" ? squash(name) : undefined)),
);

/** Code that is there for tests, though it lies among the sources. */
export const isHarness = oncePer(({ base, folder }: Profile) => {
  const names = ` ${base} ${segments(folder).join(" ")} `.toLowerCase();
  return [" test", "[^a]test ", " mock", " fake"].some((pattern) => matches(names, pattern));
});

/** How well the best of a file's definitions spells a name: 1 for `def resume` and `test_resume.py`. */
export function definesName(reading: Reading, name: string[]): number {
  let best = 0;
  for (const stem of name) {
    for (const stems of definedStems(reading).get(stem) ?? []) {
      best = Math.max(best, shareAmong(stems, name) * shareAmong(name, stems));
    }
  }
  return best;
}
