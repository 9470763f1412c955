// What a preset's family may say beyond a user's.
import { sortedBy } from "../../base/lists";
import type { FamilyRule } from "../../config/options";
import { ancestors, basename, dirname, extensionOf } from "../../naming/paths";
import type { Disk } from "../../project/disk";
import type { Member } from "../../syntax/member";

/** @noSelf */
export interface Tuning {
  /** The missing members that each member is offered unasked. The rest are offered on request. By default, all. */
  offers?: Record<string, string[] | undefined>;
  /** "none": only existing files. "in layout": only where the first folder of the spelling exists. */
  missing?: "none" | "in layout";
  /** The one member that leads to the others. By default, each does. */
  onlyFrom?: string;
  /** Used only when a context or a new file is asked for. */
  onRequest?: true;
  /** `{dir}` need not agree: every namesake is listed, nearest first. */
  anywhere?: true;
  /** Used only for the members of which earlier families found no file. */
  fallback?: true;
  /** A file also leads to the others of its member, which differ in this placeholder. */
  peers?: string;
  /** A better context for a file than its member's name. */
  label?: (path: string, member: string) => string | undefined;
}

export interface Family extends FamilyRule {
  tuning?: Tuning;
}

export interface Proposal {
  path: string;
  spelling: Member;
}

/** Whether a name starts and ends as the spelling's own name does. */
function isSpeltSo(name: string, { text }: Member): boolean {
  const [start = "", end = ""] = string.match(basename(text), "^([^{]*).-([^}]*)$");
  return name.startsWith(start) && name.endsWith(end);
}

/** The fewest folders to make; then where others are spelt so; then the origin's own extension; then the first. */
export function mostAtHome(proposals: Proposal[], origin: string, disk: Disk): Proposal | undefined {
  return sortedBy(proposals, ({ path, spelling }) => {
    const toMake = ancestors(dirname(path)).findIndex((folder) => disk.folder(folder) !== undefined);
    const hasCompany = disk.files(dirname(path)).some((name) => isSpeltSo(name, spelling));
    return toMake * 4 + (hasCompany ? 0 : 2) + (extensionOf(path) === extensionOf(origin) ? 0 : 1);
  })[0];
}
