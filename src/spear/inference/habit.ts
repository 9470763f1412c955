// Where a language puts a file when the project has no example to follow.
import { withoutSuffix } from "../base/text";
import type { Kind } from "../naming/kinds";
import { NEW_EXTENSIONS } from "../naming/languages";
import { below, join, segments } from "../naming/paths";
import type { Catalog } from "./catalog";
import type { FolderName } from "./conventions";
import type { Profile } from "./profile";

const SOURCE_HOMES = ["src", "lib", "Sources", "lua", "app"];

/** The origin's folder with its part for one role changed to the first of `homes` that exists, else to `otherwise`. */
function moved(
  origin: Profile,
  role: FolderName["role"],
  homes: string[],
  otherwise: string,
  catalog: Catalog,
): string {
  const root = catalog.packageOf(origin.folder);
  const names = segments(below(root, origin.folder) ?? "");
  const first = names.findIndex((name) => catalog.conventions.folderName(name).role === role);
  // In `src/main/java` and `src/test/java` it is the second folder that changes.
  const isSourceSet =
    names[first + (role === "source" ? 0 : -1)] === "src" &&
    first + 1 < names.length &&
    (role !== "source" || names[first + 1] === "main");
  const at = isSourceSet && role === "source" ? first + 1 : first;
  const base = join(root, names.slice(0, Math.max(at, 0)).join("/"));
  const candidates = isSourceSet && role === "test" ? ["main"] : homes;
  const home = candidates.find((name) => catalog.hasFolder(join(base, name))) ?? otherwise;
  if (home === "")
    return role === "test" && names[at] === "__tests__" ? join(base, names.slice(at + 1).join("/")) : origin.folder;
  return join(join(base, home), names.slice(at + 1).join("/"));
}

function newTest(origin: Profile, catalog: Catalog): string | undefined {
  const { habits } = origin.language;
  const usual = habits[habits.length - 1];
  if (usual === undefined) return undefined;
  const folderFor = (home: string, otherwise: string) => moved(origin, "source", [home], otherwise, catalog);
  const habit = habits.find(({ folder }) => folder !== "" && folderFor(folder, "") !== origin.folder) ?? usual;
  const extension = NEW_EXTENSIONS.test?.[origin.extension] ?? origin.extension;
  const folder = habit.folder === "" ? origin.folder : folderFor(habit.folder, habit.folder);
  return join(folder, `${habit.mark.before}${origin.base}${habit.mark.after}.${extension}`);
}

export function placeByHabit(origin: Profile, kind: Kind, catalog: Catalog): string | undefined {
  if (kind === "test") return newTest(origin, catalog);
  const extension =
    NEW_EXTENSIONS[kind]?.[origin.extension] ??
    (origin.kind === "test" && kind === "source" ? origin.extension : undefined);
  if (extension === undefined || origin.base === "") return undefined;
  let folder = origin.folder;
  if (kind === "header") folder = moved(origin, "source", ["include", "inc"], "", catalog);
  else if (kind === "source")
    folder = moved(origin, origin.kind === "test" ? "test" : "header", SOURCE_HOMES, "", catalog);
  return join(folder, `${withoutSuffix(origin.base, ".") ?? origin.base}.${extension}`);
}
