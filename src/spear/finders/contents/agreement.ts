// Whether a test's own text bears out the file that its name points to. No other file is read.
import { escapePattern, matches, replace } from "../../base/text";
import { languageOf } from "../../languages/index";
import { pascal, squash } from "../../naming/cases";
import { basename, rootName } from "../../naming/paths";
import { currentText } from "../../project/texts";
import { bears, type Candidate } from "../../ranking/candidate";
import { modulePath, refersTo } from "../../reading/imports";
import { isInRequestFolder } from "../../reading/requests";
import { isPlainNamesake, type Origin } from "../finder";
import { importsOf } from "../imports";

/** Leaving aside the test's own name, as in `class CartTest`. */
export function mentions(text: string, key: string): boolean {
  const letters = replace(text.toLowerCase(), "[_%-.]", "");
  let at = letters.indexOf(key);
  while (
    at >= 0 &&
    (letters.slice(at + key.length, at + key.length + 4) === "test" ||
      letters.slice(Math.max(at - 4, 0), at) === "test")
  ) {
    at = letters.indexOf(key, at + 1);
  }
  return at >= 0;
}

export function contradicts(
  { file: test, project }: Origin,
  namesake: Pick<Candidate, "filename" | "evidence">,
): boolean {
  const text = currentText(test);
  if (!matches(text, "%S")) return false;
  if (!isPlainNamesake(namesake)) return true;
  const name = rootName(basename(modulePath(namesake.filename)));
  const [key, imports] = [squash(name), importsOf(test, text)];
  const alike = imports.filter((each) => squash(rootName(basename(each))) === key);
  const isImported = alike.some((each) => refersTo(each, test, namesake.filename) !== undefined);
  if (isImported) return bears(namesake, "otherFolders") && isInRequestFolder(project.relative(test));
  // An import of one word may be the standard library's.
  if (alike.some((each) => each.includes("/"))) return true;
  if (bears(namesake, "otherFolders")) {
    // A test that makes requests uses a class of its name only to set the scene.
    return isInRequestFolder(project.relative(test)) || !matches(text, `%f[%w]${escapePattern(pascal(name))}%f[%W]`);
  }
  const declares = (languageOf(test).code?.subjects ?? []).some((pattern) => matches(text, pattern));
  return (declares || imports.some((each) => each.startsWith("."))) && !mentions(text, key);
}
