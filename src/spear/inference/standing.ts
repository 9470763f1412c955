// The files that are neither the product's own code nor tests of it.
import { matches, wordList } from "../base/text";
import { lists, marksPackage, UNKNOWN_LANGUAGE } from "../languages/index";
import { words } from "../naming/cases";
import { DATA_EXTENSIONS, SETTINGS_FOLDERS } from "../naming/layout";
import { basename, segments, stemOf } from "../naming/paths";
import type { Identity, Profile } from "./profile";

/** Settings, data, build files and migrations. */
export function isSetting({ path, folder, language, extension, isSorted }: Profile): boolean {
  const [name, folders] = [basename(path), segments(folder)];
  if (
    DATA_EXTENSIONS.has(extension) ||
    marksPackage(name) ||
    matches(name, "%.conf%a*%.%a+$") ||
    name.startsWith(".")
  ) {
    return true;
  }
  if (folders.some((each) => SETTINGS_FOLDERS.has(each) || each.startsWith("."))) return true;
  return lists(language.settings, stemOf(name)) || (!isSorted && folders[0] === "config");
}

const HELPER_WORDS = wordList(
  "helper helpers util utils support common setup fixture fixtures factory factories mock mocks base",
);

/** What tests use, rather than a test. */
export function isHelper({
  path,
  kind,
  base,
  language,
  mark,
  hasRareMark,
  inTestFolder,
  isSupport,
}: Identity): boolean {
  if (lists(language.helpers, stemOf(path)) && (inTestFolder || kind !== "test")) return true;
  if (kind !== "test" || (mark !== undefined && !hasRareMark)) return false;
  if (isSupport || language === UNKNOWN_LANGUAGE || HELPER_WORDS.includes(words(base).pop() ?? "")) return true;
  return mark === undefined && (!language.bareTests || base === language.entryPoint);
}
