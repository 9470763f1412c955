// From a test to the sources that its text points to.
import { modulePath } from "../../code/imports";
import { isInRequestFolder } from "../../code/requests";
import type { Import } from "../../languages/language";
import { DATA_EXTENSIONS } from "../../languages/layout";
import type { Origin } from "../../project/project";
import { type Candidate, hasSign } from "../../ranking/candidate";
import { isBeyondDoubt, judgeNamesake } from "../../ranking/links";
import { folded, pascal, squash } from "../../util/cases";
import { basename, rootName } from "../../util/paths";
import { holdsWord, matches, OTHER_SCRIPTS, replace } from "../../util/text";
import { type Finder, isPlainNamesake, isSureFile } from "../finder";
import { linksOf } from "./links";

/** Whether a text holds a name, leaving aside the test's own name, as in `class CartTest`. */
export function mentions(text: string, key: string): boolean {
  const letters = replace(matches(key, `[${OTHER_SCRIPTS}]`) ? folded(text) : text.toLowerCase(), "[_%-.]", "");
  const isOwnName = (at: number) =>
    letters.slice(at + key.length, at + key.length + 4) === "test" || letters.slice(Math.max(at - 4, 0), at) === "test";
  let at = letters.indexOf(key);
  while (at >= 0 && isOwnName(at)) at = letters.indexOf(key, at + 1);
  return at >= 0;
}

/** Whether a test's own text gives reason to look beyond the file that its name points to. No other code is read. */
export function contradicts({ file, project }: Origin, namesake: Pick<Candidate, "filename" | "evidence">): boolean {
  const [parsed, test] = [project.parse(file), project.relative(file)];
  const { text, syntax } = parsed;
  if (parsed.isBlank() || !parsed.isKnown) return false;
  if (!isPlainNamesake(namesake)) return true;
  const name = rootName(basename(modulePath(namesake.filename)));
  const [key, resolver, source] = [squash(name), project.resolver(), project.relative(namesake.filename)];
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

export const findSubjects: Finder = ({ file, project }, { leaders }) => {
  const test = { profile: project.profileOf(file), parsed: project.parse(file) };
  if (DATA_EXTENSIONS.has(test.profile.extension) || test.parsed.isBlank() || project.categoryOf(file) !== "test") {
    return [];
  }
  const named = leaders.length === 1 ? leaders.find((each) => isSureFile(each) && each.kind === "source") : undefined;
  const path = named && project.relative(named.filename);
  const likely = linksOf(test, project, "likely", path);
  const links = isBeyondDoubt(likely) ? likely : linksOf(test, project, "far", path);
  if (named !== undefined && path !== undefined && !project.parse(named.filename).isBlank()) {
    const link = links.find(({ profile }) => profile.path === path);
    if (link !== undefined) judgeNamesake(links, link, isPlainNamesake(named) ? named.cost : math.huge);
  }
  return links.map(({ profile, evidence }) => ({
    filename: project.absolute(profile.path),
    exists: true,
    context: "source",
    evidence,
  }));
};
