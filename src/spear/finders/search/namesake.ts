// Whether a test's namesake can be taken for its source without a search.
import type { Project } from "../../project/project";
import type { Profile } from "../../names/profile";
import { keyOf } from "../../names/keys";
import { modulePath } from "../../code/imports";
import { isInRequestFolder } from "../../code/requests";
import type { ReadFile } from "../../code/parsed-text";
import type { Import } from "../../languages/language";
import type { Origin } from "../../project/project";
import { type Candidate, hasSign } from "../../ranking/candidate";
import { folded, pascal, squash } from "../../util/cases";
import { basename, rootName } from "../../util/paths";
import { holdsWord, matches, OTHER_SCRIPTS, replace } from "../../util/text";
import { isPlainNamesake } from "../finder";

/** Whether a text holds a name, leaving aside the test's own name, as in `class CartTest`. */
export function mentions(text: string, key: string): boolean {
  const letters = replace(matches(key, `[${OTHER_SCRIPTS}]`) ? folded(text) : text.toLowerCase(), "[_%-.]", "");
  const isOwnName = (at: number) =>
    letters.slice(at + key.length, at + key.length + 4) === "test" || letters.slice(Math.max(at - 4, 0), at) === "test";
  let at = letters.indexOf(key);
  while (at >= 0 && isOwnName(at)) at = letters.indexOf(key, at + 1);
  return at >= 0;
}

/** Whether a file only passes on what others define: an `index` of imports, or a header of mostly declarations. */
export function onlyPassesOn({ profile, parsed }: ReadFile): boolean {
  if (profile.kind === "header") {
    const count = (sort: string) => parsed.members().filter((each) => each.sort === sort).length;
    return count("declaration") > count("function");
  }
  return (
    profile.base === profile.language.entryPoint &&
    parsed.members().length === 0 &&
    (parsed.imports().length > 0 || profile.language.needsEntryPoint === true)
  );
}

/** Whether a test's own text gives reason to look beyond the file that its name points to. */
export function contradicts({ file, project }: Origin, namesake: Pick<Candidate, "filename" | "evidence">): boolean {
  const parsed = project.parse(file);
  const test = project.relative(file);
  const { text, syntax } = parsed;
  if (parsed.isBlank() || !parsed.isKnown) return false;
  if (!isPlainNamesake(namesake) || onlyPassesOn(project.read(project.relative(namesake.filename)))) return true;
  const name = rootName(basename(modulePath(namesake.filename)));
  const key = squash(name);
  const resolver = project.resolver();
  const source = project.relative(namesake.filename);
  const locationsOf = (imported: Import) => resolver.locationsOf(imported, test);
  const alike = parsed
    .imports()
    .filter((each) => squash(each.statement).includes(key) || each.name.startsWith("."))
    .filter((each) => locationsOf(each).some(({ path }) => squash(rootName(basename(path))) === key));
  const isFarAway = hasSign(namesake, "otherFolders");
  // A test that makes requests uses a class of its name only to set the scene.
  if (isFarAway && isInRequestFolder(test)) return true;
  if (alike.some((each) => resolver.refersTo(each, test, source) !== undefined)) return false;
  // It imports another file of that name. An import of one word may be the standard library's.
  if (alike.some((each) => each.members.length > 0 || matches(each.name, "[^%w_]"))) return true;
  if (isFarAway) return !holdsWord(text, pascal(name));
  const namesOthers = () =>
    parsed.imports().some((each) => each.name.startsWith(".")) ||
    ((syntax.subjects ?? syntax.covers) !== undefined && Object.keys(parsed.subjects()).length > 0);
  return !mentions(text, key) && namesOthers();
}

/** The sources that share a test's name, or the tests that share a source's. A file with the origin's own name has none. */
export function otherNamesakes({ base, folder, kind }: Profile, origin: Profile, project: Project): string[] {
  const isPartner = (path: string) => {
    const other = project.profiler.identify(path);
    return (other.kind === "test") !== (kind === "test") && squash(other.base) === squash(base);
  };
  if (squash(base) === squash(origin.base)) return [];
  return project
    .catalog()
    .keyedNear(keyOf(base), folder)
    .filter((path) => isPartner(path));
}
