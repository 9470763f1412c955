// Decides whether the source with the same name as a test can be accepted without a content search.
import type { Project } from "../../project/project";
import type { Profile } from "../../names/profile";
import { keyOf } from "../../names/keys";
import { modulePath } from "../../code/imports";
import { isInRequestFolder } from "../../code/requests";
import type { ReadFile } from "../../code/parsed-text";
import type { Import } from "../../languages/language";
import type { Origin } from "../../project/project";
import { type Candidate, hasSignal } from "../../ranking/candidate";
import { foldCase, pascal, toKey } from "../../util/cases";
import { basename, rootName } from "../../util/paths";
import { containsWord, matches, NON_ASCII_BYTES, replace } from "../../util/text";
import { hasSameName } from "../finder";

/** Whether a text contains a name, leaving aside the test's own name, as in `class CartTest`. */
export function mentionsOutsideTestName(text: string, key: string): boolean {
  const letters = replace(matches(key, `[${NON_ASCII_BYTES}]`) ? foldCase(text) : text.toLowerCase(), "[_%-.]", "");
  const isOwnName = (at: number) =>
    letters.slice(at + key.length, at + key.length + 4) === "test" || letters.slice(Math.max(at - 4, 0), at) === "test";
  let at = letters.indexOf(key);
  while (at >= 0 && isOwnName(at)) at = letters.indexOf(key, at + 1);
  return at >= 0;
}

/** Whether a file only re-exports what others define: an `index` of imports, or a header of mostly declarations. */
export function onlyReexports({ profile, parsed }: ReadFile): boolean {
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

/** Whether a test's text suggests that its subject is not the file of the same name. */
export function contradictsNamesake(
  { file, project }: Origin,
  namesake: Pick<Candidate, "filename" | "evidence">,
): boolean {
  const parsed = project.parse(file);
  const test = project.relative(file);
  const { text, syntax } = parsed;
  if (parsed.isBlank() || !parsed.isKnown) return false;
  if (!hasSameName(namesake) || onlyReexports(project.read(project.relative(namesake.filename)))) return true;
  const name = rootName(basename(modulePath(namesake.filename)));
  const key = toKey(name);
  const resolver = project.resolver();
  const source = project.relative(namesake.filename);
  const locationsOf = (imported: Import) => resolver.locationsOf(imported, test);
  const alike = parsed
    .imports()
    .filter((each) => toKey(each.statement).includes(key) || each.name.startsWith("."))
    .filter((each) => locationsOf(each).some(({ path }) => toKey(rootName(basename(path))) === key));
  const isFarAway = hasSignal(namesake, "otherFolders");
  // A request test uses the class of the same name only for setup.
  if (isFarAway && isInRequestFolder(test)) return true;
  if (alike.some((each) => resolver.refersTo(each, test, source) !== undefined)) return false;
  // The test imports another file with that name. A one-word import is ignored, since it may be the standard library.
  if (alike.some((each) => each.members.length > 0 || matches(each.name, "[^%w_]"))) return true;
  if (isFarAway) return !containsWord(text, pascal(name));
  const namesOthers = () =>
    parsed.imports().some((each) => each.name.startsWith(".")) ||
    ((syntax.subjects ?? syntax.covers) !== undefined && Object.keys(parsed.subjects()).length > 0);
  return !mentionsOutsideTestName(text, key) && namesOthers();
}

/**
 * The sources that share a test's name, or the tests that share a source's. A file with the current file's own name has
 * none.
 */
export function otherNamesakes({ base, folder, kind }: Profile, origin: Profile, project: Project): string[] {
  const isPartner = (path: string) => {
    const other = project.profiler.identify(path);
    return (other.kind === "test") !== (kind === "test") && toKey(other.base) === toKey(base);
  };
  if (toKey(base) === toKey(origin.base)) return [];
  return project
    .catalog()
    .keyedNear(keyOf(base), folder)
    .filter((path) => isPartner(path));
}
