// Where a language puts a file when the project has no example to follow.
import type { Kind } from "../naming/kinds";
import { NEW_EXTENSIONS } from "../naming/languages";
import { below, join, segments } from "../naming/paths";
import type { Catalog } from "./catalog";
import type { FolderName } from "./conventions";
import { usualName } from "./name-analogy";
import type { Profile } from "./profile";

const SOURCE_HOMES = ["main", "src", "lib", "Sources", "lua", "app"];
const HEADER_HOMES = ["include", "inc"];

/** A folder's path on either side of its part that has some role: `core` and `ui` of `core/src/ui`. */
interface Split {
  above: string;
  rest: string;
}

function splitAt(role: FolderName["role"], { folder }: Profile, catalog: Catalog): Split {
  const root = catalog.packageOf(folder);
  const names = segments(below(root, folder) ?? "");
  const first = names.findIndex((name) => catalog.conventions.folderName(name).role === role);
  // In `src/main/java` it is the second folder that changes.
  const at = names[first] === "src" && names[first + 1] === "main" ? first + 1 : first;
  return { above: join(root, names.slice(0, Math.max(at, 0)).join("/")), rest: names.slice(at + 1).join("/") };
}

function through(home: string, { above, rest }: Split): string {
  return join(join(above, home), rest);
}

function newTest(origin: Profile, catalog: Catalog): string | undefined {
  const { habits } = origin.language;
  const split = splitAt("source", origin, catalog);
  const habit =
    habits.find(({ folder }) => folder !== "" && catalog.hasFolder(join(split.above, folder))) ??
    habits[habits.length - 1];
  if (habit === undefined) return undefined;
  const extension = NEW_EXTENSIONS.test?.[origin.extension] ?? origin.extension;
  const folder = habit.folder === "" ? origin.folder : through(habit.folder, split);
  return join(folder, `${habit.mark.before}${usualName(origin, true)}${habit.mark.after}.${extension}`);
}

function folderFor(kind: Kind, origin: Profile, catalog: Catalog): string {
  if (kind !== "source" && kind !== "header") return origin.folder;
  const isTest = origin.kind === "test";
  const split = splitAt(isTest ? "test" : kind === "source" ? "header" : "source", origin, catalog);
  const home = (kind === "source" ? SOURCE_HOMES : HEADER_HOMES).find((name) =>
    catalog.hasFolder(join(split.above, name)),
  );
  // A source never goes among the tests.
  const staysHere = isTest ? !origin.inTestFolder : home === undefined;
  return staysHere ? origin.folder : through(home ?? "", split);
}

export function placeByHabit(origin: Profile, kind: Kind, catalog: Catalog): string | undefined {
  if (kind === "test") return newTest(origin, catalog);
  const own = origin.kind === "test" && kind === "source" ? origin.extension : undefined;
  const extension = NEW_EXTENSIONS[kind]?.[origin.extension] ?? own;
  if (extension === undefined || origin.base === "") return undefined;
  return join(folderFor(kind, origin, catalog), `${usualName(origin, true)}.${extension}`);
}
