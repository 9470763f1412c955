// What is known from a file's path: its language, its kind, its name without any affix, and its folders' topics.
import {
  fileType,
  kindOfInfix,
  LANGUAGES,
  listHas,
  UNKNOWN_LANGUAGE,
  type FileType,
  type Affix,
} from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { SignalName } from "../ranking/signals";
import { Cache } from "../util/cache";
import { words } from "../util/cases";
import { filterMap, firstResult } from "../util/lists";
import { ancestors, basename, dirname, join, splitExtension, stemOf } from "../util/paths";
import { capture, matches, withoutSuffix, wordList } from "../util/text";
import { categoryByPath, type PathInfo } from "./category";
import { withoutOrdinal, type Conventions, type FolderName, type FolderTraits } from "./folders";
import { isEntryPoint, isKindName, TEST_TYPE_WORDS } from "./keys";
import { splitByAffixes, splitByPatterns, findTestAffix, type AffixedName } from "./test-affixes";

/** One way to read a file's name. `card/index.ts` is read both as "card" and as "index". */
export interface NameReading {
  words: string[];
  key: string;
  /** The subject folders above the file, without any that this interpretation uses as the name. */
  topics: FolderName[];
  /** How this interpretation of the name differs from the plain file name. */
  signals: SignalName[];
}

export interface Profile extends PathInfo, FolderTraits {
  /** The name of the header that it may contain the bodies of: `ring` for `ring-inl.h`. */
  owner?: string;
  readings: NameReading[];
}

const HEADER_WITHOUT_EXTENSION: FileType = {
  language: LANGUAGES.find(({ bareHeaders }) => bareHeaders) ?? UNKNOWN_LANGUAGE,
  kind: "header",
};

/** Every way to read a name, the likeliest first. `holder` is the file's own folder. */
function readingsOf(
  base: string,
  kind: Kind,
  topics: FolderName[],
  holder?: FolderName,
  owner?: string,
): NameReading[] {
  const readings: NameReading[] = [];
  const add = (names: string[], ...signals: SignalName[]) => {
    const key = names.join("");
    const folder = topics[topics.length - 1];
    if (folder !== undefined && (isEntryPoint(key) || (kind !== "source" && kind !== "test" && isKindName(key)))) {
      // `select/src/index.ts` gathers a whole package, so it is a poor match for `select.test.ts`.
      readings.push({
        words: folder.written,
        key: folder.written.join(""),
        topics: topics.slice(0, -1),
        signals: holder?.role === "source" ? [...signals, "packageIndex"] : signals,
      });
    }
    if (key !== "") readings.push({ words: names, key, topics, signals });
  };
  const plain = words(kind === "test" ? withoutOrdinal(base) : base);
  add(plain);
  if (kind === "test" && withoutOrdinal(base) !== base) add(words(base));
  // In `tests/python/test_python_install.py`, the name repeats a generic folder's name.
  if (kind === "test" && plain.length > 1 && holder?.sorts === plain[0]) add(plain.slice(1), "repeatedName");
  if (kind === "test" && plain.length > 1 && TEST_TYPE_WORDS.includes(plain[plain.length - 1] ?? "")) {
    add(plain.slice(0, -1), "sortWord");
  }
  // `Button.browser.test.ts` and `Window.mac.h` are variants, but `user.service.ts` is its own subject.
  const shorter = owner ?? capture(base, "^(.+)%.");
  if (shorter !== undefined && kind !== "source") add(words(shorter), "variant");
  // A name may be all punctuation, as `$.tsx` is.
  return readings.length > 0 || base === "" ? readings : [{ words: [base], key: base, topics, signals: [] }];
}

/** A header's name without the endings that mark it as another's private part: `dial` for `dial_p_p`. */
function ownerOf(base: string, endings: string[]): string | undefined {
  const shorter = firstResult(endings, (each) => withoutSuffix(base, each));
  return shorter === undefined ? undefined : (ownerOf(shorter, endings) ?? shorter);
}

/** Classifies paths by one set of conventions, with a cache. It does not depend on any project's files. */
export class PathReader {
  private readonly identities = new Cache<string, PathInfo>(3000);
  private readonly profiles = new Cache<string, Profile>(1000);

  constructor(readonly conventions: Conventions) {}

  identify(path: string): PathInfo {
    return this.identities.get(path) ?? this.identities.set(path, this.read(path, true));
  }

  private read(path: string, mayBeTest: boolean, learned?: AffixedName): PathInfo {
    const folder = dirname(path);
    const name = basename(path);
    const [whole, extension] = splitExtension(name);
    const around = this.conventions.traitsOf(folder);
    const { language, kind: usualKind } =
      extension === "" && around.isPublic ? HEADER_WITHOUT_EXTENSION : fileType(extension);
    const [shorter, infix] = splitExtension(whole);
    const infixKind = kindOfInfix(language, infix);
    const stem = infixKind === undefined ? whole : shorter;
    let kind = infixKind ?? usualKind;
    const couldBeTest = mayBeTest && !around.isProduct && (kind === "source" || kind === "test");
    const marked = couldBeTest
      ? (splitByPatterns(stem, name, this.conventions.testPatterns) ??
        findTestAffix(stem, language, around.inTestFolder) ??
        learned)
      : undefined;
    if (marked !== undefined || (couldBeTest && around.inTestFolder)) kind = "test";
    const identity: PathInfo = {
      path,
      folder,
      language,
      kind,
      pathCategory: "product",
      base: marked?.base ?? stem,
      affix: marked?.mark ?? (usualKind === "test" ? { before: "", after: "" } : undefined),
      hasRareAffix: marked?.isRare === true,
      isBody: listHas(language.bodies?.extensions, extension),
      ending: string.sub(name, stem.length + 2),
      extension,
      inTestFolder: around.inTestFolder,
      isSupport: around.isSupport,
      isExample: around.isExample,
    };
    identity.pathCategory = categoryByPath(identity);
    return identity;
  }

  describe(path: string, mayBeTest: boolean, learned?: AffixedName): Profile {
    const identity = this.read(path, mayBeTest, learned);
    const { folder, language, kind, base } = identity;
    const around = this.conventions.traitsOf(folder);
    const owner = kind === "header" ? ownerOf(base, wordList(language.bodies?.endings ?? "")) : undefined;
    const readings = readingsOf(base, kind, around.topics, this.conventions.folderName(basename(folder)), owner);
    // `testcart.c` has an affix with no separator, but `latest.js` only seems to. So the whole name is tried first.
    const stem = `${identity.affix?.before ?? ""}${base}${identity.affix?.after ?? ""}`;
    if (identity.hasRareAffix && words(stem).length === 1) readings.unshift(...readingsOf(stem, kind, around.topics));
    return Object.assign(identity, around, { owner, readings });
  }

  of(path: string): Profile {
    return this.profiles.get(path) ?? this.profiles.set(path, this.describe(path, true));
  }
}

/** Read access to a project's folders, by their paths in the project. @noSelf */
export interface FolderView {
  files: (folder: string) => string[];
  folders: (folder: string) => string[];
  /** A file's text. It is empty where contents may not be read. */
  text: (path: string) => string;
}

/** Where tests are beside their sources, at least one file in this many is a test. */
const MAX_FILES_PER_TEST = 15;

/** Classifies the files of one project, for the duration of one command. */
export class Profiler {
  readonly conventions: Conventions;
  /** The project's own test affixes, once a lookup has learned them. */
  learned: Affix[] = [];
  private readonly corrected = new LuaMap<string, Profile>();

  constructor(
    readonly paths: PathReader,
    private readonly view: FolderView,
  ) {
    this.conventions = paths.conventions;
  }

  learn(marks: Affix[]): void {
    this.learned = marks;
  }

  /** A learned affix identifies a test only inside a test folder, unless it follows a dot. */
  private byLearnedAffix(path: string): AffixedName | undefined {
    const marked = this.learned.length === 0 ? undefined : splitByAffixes(stemOf(path), this.learned);
    return marked && (marked.mark.after.startsWith(".") || this.conventions.traitsOf(dirname(path)).inTestFolder)
      ? marked
      : undefined;
  }

  of(path: string): Profile {
    const marked = this.byLearnedAffix(path);
    if (marked !== undefined) {
      const learned = this.corrected.get(path) ?? this.paths.describe(path, true, marked);
      this.corrected.set(path, learned);
      return learned;
    }
    const profile = this.paths.of(path);
    const { kind, inTestFolder, isBelowRole, base, language } = profile;
    if (kind !== "test" || inTestFolder || !language.keepsTestsApart || (!isBelowRole && base !== "")) return profile;
    const known = this.corrected.get(path) ?? (this.onlyLooksLikeTest(profile) ? this.asSource(profile) : profile);
    this.corrected.set(path, known);
    return known;
  }

  /** A fast pre-check. It is true for every test, and for few other files. */
  mayBeTest(path: string): boolean {
    if (this.conventions.traitsOf(dirname(path)).inTestFolder || this.conventions.testPatterns.length > 0) {
      return true;
    }
    const [stem, extension] = splitExtension(basename(path));
    const { language, kind } = fileType(extension);
    return kind === "test" || (findTestAffix(stem, language, false) ?? this.byLearnedAffix(path)) !== undefined;
  }

  /** The cheap part of a file's `Profile`, for loops over many files. */
  identify(path: string): PathInfo {
    const identity = this.paths.identify(path);
    const isPlain = identity.kind !== "test" || identity.inTestFolder || !identity.language.keepsTestsApart;
    return isPlain && this.byLearnedAffix(path) === undefined ? identity : this.of(path);
  }

  /**
   * `app/models/blood_test.rb` is a model, not a test. Its project keeps tests in a folder of their own, it has no
   * `blood.rb` beside it, and hardly any of its neighbours are named like tests. In such a project, a `tests.py` that
   * has no assertion and imports no test library is a module of the product too.
   */
  private onlyLooksLikeTest({ path, folder, base, extension }: Profile): boolean {
    const isForTests = (name: string) => this.conventions.folderName(name).role === "test";
    if (!ancestors(folder).some((level) => this.view.folders(level).some((name) => isForTests(name)))) return false;
    if (base === "") {
      const text = this.view.text(path);
      const importsTests = ["\nfrom [^\n]*[tT]est", "\nimport [^\n]*[tT]est"].some((each) =>
        matches(`\n${text}`, each),
      );
      return matches(text, "%w") && !text.includes("assert") && !importsTests;
    }
    const beside = filterMap(this.view.files(folder), (name) =>
      name.endsWith(`.${extension}`) && name !== basename(path) ? this.paths.of(join(folder, name)) : undefined,
    );
    const isHabit = beside.filter(({ kind }) => kind === "test").length * MAX_FILES_PER_TEST > beside.length;
    return !isHabit && !beside.some((other) => other.base === base);
  }

  /**
   * Reads a file as a source. One that looks like a test, such as `test_case.py` or `ApiSpec.java`, may have a test
   * itself.
   */
  asSource(profile: Profile): Profile {
    return profile.kind === "test" ? this.paths.describe(profile.path, false) : profile;
  }

  /** A header such as `ring-inl.h`, read as the source of `ring.h`. */
  asBody(profile: Profile): Profile {
    const { owner, topics } = profile;
    if (owner === undefined) return profile;
    return { ...profile, kind: "source", isBody: true, base: owner, readings: readingsOf(owner, "source", topics) };
  }
}
