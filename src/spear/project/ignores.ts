// `.gitignore`, for files that were found without git.
import { exists, textOf } from "../host/fs";
import { StampCache } from "../host/stamp-cache";
import { INSTALLED_FOLDERS, REPOSITORY_MARKERS } from "../languages/layout";
import { parseIgnoreFile, ignoreVerdict, type IgnoreRule } from "../parsers/gitignore";
import { join, segments } from "../util/paths";

/** Folders that are skipped whatever `.gitignore` says. */
export const NEVER_SEARCHED = [...REPOSITORY_MARKERS, ...INSTALLED_FOLDERS];

const ignoreFiles = new StampCache(100, (file) => parseIgnoreFile(textOf(file)));

function rulesIn(file: string): IgnoreRule[] {
  return ignoreFiles.get(file) ?? [];
}

/** Paths are relative to the root. */
export class Ignores {
  private readonly rules = new LuaMap<string, IgnoreRule[]>();

  constructor(private readonly root: string) {}

  private rulesOf(folder: string): IgnoreRule[] {
    let rules = this.rules.get(folder);
    if (rules === undefined) {
      rules = rulesIn(join(join(this.root, folder), ".gitignore"));
      if (folder === "") rules = rulesIn(join(this.root, ".git/info/exclude")).concat(rules);
      this.rules.set(folder, rules);
    }
    return rules;
  }

  /** Whether an entry of a folder that is itself kept is ignored. */
  skips(path: string, isFolder: boolean): boolean {
    const names = segments(path);
    if (NEVER_SEARCHED.includes(names[names.length - 1] ?? "")) return true;
    let folder = "";
    let ignored = false;
    names.forEach((name, depth) => {
      const rules = this.rulesOf(folder);
      if (rules.length > 0) ignored = ignoreVerdict(rules, names.slice(depth), isFolder) ?? ignored;
      folder = join(folder, name);
    });
    return ignored;
  }

  /** git lists the files of a submodule, but not those of any other repository inside its own. */
  private isOtherRepository(folder: string): boolean {
    const holdsGit = (path: string) => exists(join(join(this.root, path), ".git"));
    return (
      holdsGit(folder) &&
      holdsGit("") &&
      !textOf(join(this.root, ".gitmodules")).includes(`= ${segments(folder)[0] ?? ""}`)
    );
  }

  /** Whether a path is ignored, or is in a folder that is. */
  covers(path: string, isFolder: boolean): boolean {
    let walked = "";
    return segments(path).some((name) => {
      walked = join(walked, name);
      return this.skips(walked, isFolder || walked !== path) || (walked !== path && this.isOtherRepository(walked));
    });
  }
}
