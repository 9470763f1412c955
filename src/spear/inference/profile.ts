// What a path inside a project says of its file.
import { Cache } from "../base/cache";
import { capture } from "../base/text";
import { words } from "../naming/cases";
import type { Kind } from "../naming/kinds";
import { fileType, INFIXES, type Language, type Mark } from "../naming/languages";
import { basename, dirname, segments, splitExtension } from "../naming/paths";
import { withoutOrdinal, type Conventions, type FolderName } from "./conventions";
import { QUALIFIERS, standsForFolder } from "./keys";
import { byPatterns, findMark } from "./marks";

/** One way to read what a file is about. */
export interface Subject {
  words: string[];
  key: string;
  /** The folders that say something of it. */
  place: FolderName[];
  /** How far this reading is from the plain one. */
  cost: number;
}

export interface Profile {
  path: string;
  folder: string;
  language: Language;
  kind: Kind;
  /** The file's name is `mark.before + base + mark.after + "." + ending`. */
  base: string;
  mark?: Mark;
  /** The extension, with what goes before it in `d.ts` or `module.css`. */
  ending: string;
  extension: string;
  inTestFolder: boolean;
  /** It lies among the fixtures or helpers of tests. */
  isSupport: boolean;
  place: FolderName[];
  subjects: Subject[];
}

const COST = { folderName: 0.1, qualifier: 1, dottedPart: 1.25 };

interface Surroundings {
  place: FolderName[];
  inTestFolder: boolean;
  isSupport: boolean;
  /** Under `src/main`, where nothing is a test. */
  isProduct: boolean;
}

function surroundings(folder: string, conventions: Conventions): Surroundings {
  const found: Surroundings = { place: [], inTestFolder: false, isSupport: false, isProduct: false };
  let [previous, isTestPackage] = ["", false];
  for (const segment of segments(folder)) {
    const name = conventions.folderName(segment);
    if (name.key !== "") found.place.push(name);
    // The `src` of a package called `runtime-test` holds that package's code.
    if (segment === "src" && isTestPackage) found.inTestFolder = false;
    isTestPackage = name.role === "test" && name.key !== "" && !found.inTestFolder;
    found.isProduct ||= previous === "src" && segment === "main";
    found.inTestFolder = !found.isProduct && (found.inTestFolder || name.role === "test");
    found.isSupport ||= (name.isSupport && found.inTestFolder) || segment === "testdata" || segment === "__mocks__";
    previous = segment;
  }
  return found;
}

function subjectsOf(base: string, kind: Kind, place: FolderName[]): Subject[] {
  const subjects: Subject[] = [];
  const add = (names: string[], cost: number) => {
    const key = names.join("");
    const folder = place[place.length - 1];
    if (folder !== undefined && standsForFolder(key)) {
      subjects.push({ words: folder.words, key: folder.key, place: place.slice(0, -1), cost: cost + COST.folderName });
    }
    if (key !== "") subjects.push({ words: names, key, place, cost });
  };
  const plain = words(kind === "test" ? withoutOrdinal(base) : base);
  add(plain, 0);
  if (kind === "test" && plain.length > 1 && QUALIFIERS.includes(plain[plain.length - 1] ?? ""))
    add(plain.slice(0, -1), COST.qualifier);
  // `Button.browser.test.ts` and `Window.mac.mm` are variants, but `user.service.ts` is its own subject.
  const shorter = capture(base, "^(.+)%.");
  if (shorter !== undefined && kind !== "source") add(words(shorter), COST.dottedPart);
  return subjects;
}

function describe(path: string, conventions: Conventions, mayBeTest: boolean): Profile {
  const [folder, name] = [dirname(path), basename(path)];
  const [whole, extension] = splitExtension(name);
  const { language, kind: usualKind } = fileType(extension);
  const [shorter, infix] = splitExtension(whole);
  const infixKind = INFIXES[language.name]?.[infix];
  const stem = infixKind === undefined ? whole : shorter;
  const { place, inTestFolder, isSupport, isProduct } = surroundings(folder, conventions);

  let kind = infixKind ?? usualKind;
  const couldBeTest = mayBeTest && !isProduct && (kind === "source" || kind === "test");
  const marked = couldBeTest
    ? (byPatterns(stem, name, conventions.testPatterns) ?? findMark(stem, language, inTestFolder))
    : undefined;
  if (marked !== undefined || (couldBeTest && inTestFolder)) kind = "test";
  const base = marked?.base ?? stem;
  const mark = marked?.mark ?? (usualKind === "test" ? { before: "", after: "" } : undefined);
  const ending = name.slice(stem.length + 1);
  return {
    path,
    folder,
    language,
    kind,
    base,
    mark,
    ending,
    extension,
    inTestFolder,
    isSupport,
    place,
    subjects: subjectsOf(base, kind, place),
  };
}

/** Reads paths by one set of conventions, and remembers the latest. */
export class Profiler {
  private readonly profiles = new Cache<string, Profile>(400);

  constructor(readonly conventions: Conventions) {}

  of(path: string): Profile {
    return this.profiles.get(path) ?? this.profiles.set(path, describe(path, this.conventions, true));
  }

  /** A file that looks like a test, such as `test_case.py` or `ApiSpec.java`, may itself have one. */
  asSource(profile: Profile): Profile {
    return profile.kind === "test" ? describe(profile.path, this.conventions, false) : profile;
  }
}
