// What a lookup is for, and what follows from that. A command names a purpose, and the engine asks only the plan.

export interface Plan {
  /** True if the contents of files are searched, and files with a similar name are sought. */
  searches: boolean;
  /** True if the lookup ends at the first sure answer. */
  stopsAtSure: boolean;
  /** True if the answer is a list, which also holds the files that a jump would pass over. */
  listsAll: boolean;
  /** True if a file of each kind is proposed, and not only one of the kind that a jump would go to. */
  wantsEveryKind: boolean;
  /** True if the user asked for a new file, so that only missing files answer, whether or not the project needs one. */
  wantsNewFile: boolean;
  /** True if the same lookup is made for every file of a project, so that it must be cheap and asks no server. */
  isForManyFiles: boolean;
}

export type Purpose = "jump" | "list" | "create" | "scaffold" | "names";

const NOTHING: Plan = {
  searches: false,
  stopsAtSure: false,
  listsAll: false,
  wantsEveryKind: false,
  wantsNewFile: false,
  isForManyFiles: false,
};

export const PLANS: Record<Purpose, Plan> = {
  jump: { ...NOTHING, searches: true, stopsAtSure: true },
  list: { ...NOTHING, searches: true, listsAll: true },
  create: { ...NOTHING, wantsEveryKind: true, wantsNewFile: true },
  scaffold: { ...NOTHING, wantsEveryKind: true, isForManyFiles: true },
  // Only rules, names and roles count, and no contents are searched.
  names: { ...NOTHING, listsAll: true, wantsEveryKind: true },
};
