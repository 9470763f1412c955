// Reads the folders where a file's test or header usually is: those whose path differs from its own only in names such
// as `src` and `test`. They are read directly, so most jumps need no listing.
import type { Conventions } from "../names/folders";
import { sameNameKeys } from "../names/namesakes";
import type { Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import { KeyIndex } from "../names/same-name-index";
import { memoizeWeakly } from "../util/cache";
import { unique } from "../util/lists";
import { MultiMap } from "../util/multi-map";
import { basename, isInside, join } from "../util/paths";
import { Folder } from "./disk";
import { Project } from "./project";
import { manifestOf } from "./root";

const MAX_FOLDERS = 100;

interface Index {
  files: KeyIndex;
  /** The subfolders, keyed by the subject that each names. Generic ones, such as `src`, are under "". */
  folders: MultiMap<string, string>;
}

const indexesFor = memoizeWeakly<Conventions, LuaMap<Folder, Index>>(() => setmetatable(new LuaMap(), { __mode: "k" }));

function indexOf(folder: Folder, conventions: Conventions): Index {
  const indexes = indexesFor(conventions);
  let index = indexes.get(folder);
  if (index === undefined) {
    index = { files: new KeyIndex(conventions), folders: new MultiMap() };
    const { files, folders } = folder.contents();
    index.files.add(
      files.map((name) => `${folder.path}/${name}`),
      files.map(() => folder.path),
    );
    for (const name of folders) index.folders.add(conventions.folderName(name).key, name);
    indexes.set(folder, index);
  }
  return index;
}

interface Step {
  folder: string;
  /** How many of the subject folders in the current file's path this folder's path has matched. */
  passed: number;
}

/** The current file, the files with a similar name in the usual folders, and the package manifests there. */
export function nearbyFiles(origin: Profile, project: Project): string[] {
  const { conventions } = project.profiler;
  const subjects = [...origin.topics.map((folder) => folder.key), conventions.folderName(origin.base).key];
  const keys = sameNameKeys(origin);
  // Ignored files are skipped, unless the current file is itself ignored.
  const mayPass = (path: string, isFolder: boolean) =>
    !project.ignores.skips(path, isFolder) || project.ignores.covers(origin.path, false);
  const found = [origin.path];
  const steps: Step[] = [{ folder: "", passed: 0 }];
  const seen = new LuaSet<string>();

  for (const { folder, passed } of steps) {
    const onDisk = project.disk.folder(project.absolute(folder));
    if (onDisk === undefined) continue;
    const index = indexOf(onDisk, conventions);
    if (manifestOf(onDisk) !== "") found.push(join(folder, manifestOf(onDisk)));
    for (const file of keys.flatMap((key) => index.files.get(key))) {
      const path = join(folder, basename(file));
      if (path !== origin.path && mayPass(path, false)) found.push(path);
    }
    const enter = (key: string, reached: number) => {
      for (const name of index.folders.get(key)) {
        const path = join(folder, name);
        const isOwn = isInside(path, origin.folder);
        if (!seen.has(path) && (isOwn || (steps.length < MAX_FOLDERS && mayPass(path, true)))) {
          steps.push({ folder: path, passed: reached });
        }
        seen.add(path);
      }
    };
    enter("", passed);
    for (const next of $range(passed, subjects.length - 1)) enter(subjects[next] ?? "", next + 1);
  }
  return unique(found);
}

/** The index of the whole project, updated with the nearby files. */
export function fullIndex(nearby: string[], project: Project): ProjectIndex {
  project.addToListing(nearby);
  return project.index();
}
