// What a path inside a project says of its file.
import { Cache, memoize } from "../base/cache";
import { capture } from "../base/text";
import { words } from "../naming/cases";
import type { Kind } from "../naming/kinds";
import { fileType, INFIXES, type Language, type Mark } from "../naming/languages";
import { basename, dirname, splitExtension } from "../naming/paths";
import { withoutOrdinal, type Conventions, type FolderName } from "./conventions";
import { isEntryPoint, isKindName, QUALIFIERS } from "./keys";
import { byPatterns, findMark } from "./marks";
import { surroundingsOf, type Surroundings } from "./surroundings";

/** One way to read what a file is about. */
export interface Subject {
  words: string[];
  key: string;
  /** The folders that say something of it. */
  place: FolderName[];
  /** How far this reading is from the plain one. */
  cost: number;
}

export interface Profile extends Surroundings {
  path: string;
  folder: string;
  language: Language;
  kind: Kind;
  /** The file's name is `mark.before + base + mark.after + "." + ending`. */
  base: string;
  mark?: Mark;
  /** Its mark is not one of its language's usual ones. */
  hasRareMark: boolean;
  /** The extension, with what goes before it in `d.ts` or `module.css`. */
  ending: string;
  extension: string;
  subjects: Subject[];
}

const COST = { folderName: 0.1, packageName: 2, qualifier: 1, dottedPart: 1.25 };

function subjectsOf(base: string, kind: Kind, place: FolderName[], inSourceFolder: boolean): Subject[] {
  const subjects: Subject[] = [];
  const add = (names: string[], cost: number) => {
    const key = names.join("");
    const folder = place[place.length - 1];
    if (folder !== undefined && (isEntryPoint(key) || (kind !== "source" && kind !== "test" && isKindName(key)))) {
      // `select/src/index.ts` gathers a package rather than being its `select`.
      const extra = inSourceFolder ? COST.packageName : COST.folderName;
      subjects.push({
        words: folder.written,
        key: folder.written.join(""),
        place: place.slice(0, -1),
        cost: cost + extra,
      });
    }
    if (key !== "") subjects.push({ words: names, key, place, cost });
  };
  const plain = words(kind === "test" ? withoutOrdinal(base) : base);
  add(plain, 0);
  if (kind === "test" && plain.length > 1 && QUALIFIERS.includes(plain[plain.length - 1] ?? "")) {
    add(plain.slice(0, -1), COST.qualifier);
  }
  // `Button.browser.test.ts` and `Window.mac.h` are variants, but `user.service.ts` is its own subject.
  const shorter = capture(base, "^(.+)%.");
  if (shorter !== undefined && kind !== "source") add(words(shorter), COST.dottedPart);
  // A name may be all punctuation, as `$.tsx` is.
  return subjects.length > 0 || base === "" ? subjects : [{ words: [base], key: base, place, cost: 0 }];
}

/** Reads paths by one set of conventions, and remembers the latest. */
export class Profiler {
  private readonly profiles = new Cache<string, Profile>(400);
  private readonly surroundings: (this: void, folder: string) => Surroundings;

  constructor(readonly conventions: Conventions) {
    this.surroundings = memoize(400, (folder: string) => surroundingsOf(folder, conventions));
  }

  private describe(path: string, mayBeTest: boolean): Profile {
    const [folder, name] = [dirname(path), basename(path)];
    const [whole, extension] = splitExtension(name);
    const { language, kind: usualKind } = fileType(extension);
    const [shorter, infix] = splitExtension(whole);
    const infixKind = INFIXES[language.name]?.[infix];
    const stem = infixKind === undefined ? whole : shorter;
    const around = this.surroundings(folder);

    let kind = infixKind ?? usualKind;
    const couldBeTest = mayBeTest && !around.isProduct && (kind === "source" || kind === "test");
    const marked = couldBeTest
      ? (byPatterns(stem, name, this.conventions.testPatterns) ?? findMark(stem, language, around.inTestFolder))
      : undefined;
    if (marked !== undefined || (couldBeTest && around.inTestFolder)) kind = "test";
    const base = marked?.base ?? stem;
    const mark = marked?.mark ?? (usualKind === "test" ? { before: "", after: "" } : undefined);
    const ending = name.slice(stem.length + 1);
    const subjects = subjectsOf(
      base,
      kind,
      around.place,
      this.conventions.folderName(basename(folder)).role === "source",
    );
    return {
      ...around,
      path,
      folder,
      language,
      kind,
      base,
      mark,
      hasRareMark: marked?.isRare === true,
      ending,
      extension,
      subjects,
    };
  }

  of(path: string): Profile {
    return this.profiles.get(path) ?? this.profiles.set(path, this.describe(path, true));
  }

  /** A file that looks like a test, such as `test_case.py` or `ApiSpec.java`, may itself have one. */
  asSource(profile: Profile): Profile {
    return profile.kind === "test" ? this.describe(profile.path, false) : profile;
  }
}
