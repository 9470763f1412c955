// The purposes of a lookup, and the settings that follow from each.

export interface Plan {
  purpose: Purpose;
  /** True if the contents of files are searched, and files with a similar name are searched for. */
  searches: boolean;
  /** True if the lookup ends at the first sure answer. */
  stopsAtSure: boolean;
  /** True if the answer is a list, which also contains the files that a jump would skip. */
  listsAll: boolean;
  /** True if a file of each kind is proposed, and not only one of the kind that a jump would go to. */
  wantsEveryKind: boolean;
  /** True if the user asked for a new file, so that only missing files answer, whether or not the project needs one. */
  wantsNewFile: boolean;
  /** True if the same lookup is made for every file of a project, so that it must be cheap and asks no server. */
  isForManyFiles: boolean;
}

export type Purpose = "jump" | "list" | "create" | "scaffold" | "names";

const DEFAULT_PLAN: Omit<Plan, "purpose"> = {
  searches: false,
  stopsAtSure: false,
  listsAll: false,
  wantsEveryKind: false,
  wantsNewFile: false,
  isForManyFiles: false,
};

export const PLANS: Record<Purpose, Plan> = {
  jump: { ...DEFAULT_PLAN, purpose: "jump", searches: true, stopsAtSure: true },
  list: { ...DEFAULT_PLAN, purpose: "list", searches: true, listsAll: true },
  create: { ...DEFAULT_PLAN, purpose: "create", wantsEveryKind: true, wantsNewFile: true },
  scaffold: { ...DEFAULT_PLAN, purpose: "scaffold", wantsEveryKind: true, isForManyFiles: true },
  // Only rules, names and roles count, and no contents are searched.
  names: { ...DEFAULT_PLAN, purpose: "names", listsAll: true, wantsEveryKind: true },
};
