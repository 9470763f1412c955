// Of the spellings of a missing member, the one that suits the project.
import { sortedBy } from "../../base/lists";
import { ancestors, basename, dirname, extensionOf } from "../../naming/paths";
import type { Disk } from "../../project/disk";
import type { Member } from "../../syntax/member";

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
