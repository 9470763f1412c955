// What a path inside a project says of its file: its language, its kind, its name less any mark, and its folders' topics.
import {
  fileType,
  kindOfInfix,
  LANGUAGES,
  listHas,
  UNKNOWN_LANGUAGE,
  type FileType,
  type Mark,
} from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { SignName } from "../ranking/signs";
import { Cache } from "../util/cache";
import { words } from "../util/cases";
import { filterMap, firstResult } from "../util/lists";
import { ancestors, basename, dirname, join, splitExtension, stemOf } from "../util/paths";
import { capture, withoutSuffix, wordList } from "../util/text";
import { categoryByPath, type Identity } from "./category";
import { withoutOrdinal, type Conventions, type FolderName, type Surroundings } from "./folders";
import { isEntryPoint, isKindName, QUALIFIERS } from "./keys";
import { byMarks, byPatterns, findMark, type Marked } from "./marks";

/** One way to read a file's name. `card/index.ts` is read both as "card" and as "index". */
export interface NameReading {
  words: string[];
  key: string;
  /** The topics of the folders above it, less any that this reading has taken as its name. */
  topics: FolderName[];
  /** How this reading differs from the plain one. */
  signs: SignName[];
}

export interface Profile extends Identity, Surroundings {
  /** The name of the header that it may hold the bodies of: `ring` for `ring-inl.h`. */
  owner?: string;
  readings: NameReading[];
}

const BARE_HEADER: FileType = {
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
  const add = (names: string[], ...signs: SignName[]) => {
    const key = names.join("");
    const folder = topics[topics.length - 1];
    if (folder !== undefined && (isEntryPoint(key) || (kind !== "source" && kind !== "test" && isKindName(key)))) {
      // `select/src/index.ts` gathers a whole package, so it is a poor match for `select.test.ts`.
      readings.push({
        words: folder.written,
        key: folder.written.join(""),
        topics: topics.slice(0, -1),
        signs: holder?.role === "source" ? [...signs, "packageIndex"] : signs,
      });
    }
    if (key !== "") readings.push({ words: names, key, topics, signs });
  };
  const plain = words(kind === "test" ? withoutOrdinal(base) : base);
  add(plain);
  if (kind === "test" && withoutOrdinal(base) !== base) add(words(base));
  // In `tests/python/test_python_install.py`, the name repeats a folder that has no topic.
  if (kind === "test" && plain.length > 1 && holder?.sorts === plain[0]) add(plain.slice(1), "repeatedName");
  if (kind === "test" && plain.length > 1 && QUALIFIERS.includes(plain[plain.length - 1] ?? "")) {
    add(plain.slice(0, -1), "sortWord");
  }
  // `Button.browser.test.ts` and `Window.mac.h` are variants, but `user.service.ts` is its own subject.
  const shorter = owner ?? capture(base, "^(.+)%.");
  if (shorter !== undefined && kind !== "source") add(words(shorter), "variant");
  // A name may be all punctuation, as `$.tsx` is.
  return readings.length > 0 || base === "" ? readings : [{ words: [base], key: base, topics, signs: [] }];
}

/** A header's name less the endings that mark it as another's private part: `dial` for `dial_p_p`. */
function ownerOf(base: string, endings: string[]): string | undefined {
  const shorter = firstResult(endings, (each) => withoutSuffix(base, each));
  return shorter === undefined ? undefined : (ownerOf(shorter, endings) ?? shorter);
}

/** Reads paths by one set of conventions, and remembers the latest. It knows nothing of any one project. */
export class PathReader {
  private readonly identities = new Cache<string, Identity>(3000);
  private readonly profiles = new Cache<string, Profile>(1000);

  constructor(readonly conventions: Conventions) {}

  identify(path: string): Identity {
    return this.identities.get(path) ?? this.identities.set(path, this.read(path, true));
  }

  private read(path: string, mayBeTest: boolean, learnt?: Marked): Identity {
    const folder = dirname(path);
    const name = basename(path);
    const [whole, extension] = splitExtension(name);
    const around = this.conventions.surroundings(folder);
    const { language, kind: usualKind } = extension === "" && around.isPublic ? BARE_HEADER : fileType(extension);
    const [shorter, infix] = splitExtension(whole);
    const infixKind = kindOfInfix(language, infix);
    const stem = infixKind === undefined ? whole : shorter;
    let kind = infixKind ?? usualKind;
    const couldBeTest = mayBeTest && !around.isProduct && (kind === "source" || kind === "test");
    const marked = couldBeTest
      ? (byPatterns(stem, name, this.conventions.testPatterns) ??
        findMark(stem, language, around.inTestFolder) ??
        learnt)
      : undefined;
    if (marked !== undefined || (couldBeTest && around.inTestFolder)) kind = "test";
    const identity: Identity = {
      path,
      folder,
      language,
      kind,
      pathCategory: "product",
      base: marked?.base ?? stem,
      mark: marked?.mark ?? (usualKind === "test" ? { before: "", after: "" } : undefined),
      hasRareMark: marked?.isRare === true,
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

  describe(path: string, mayBeTest: boolean, learnt?: Marked): Profile {
    const identity = this.read(path, mayBeTest, learnt);
    const { folder, language, kind, base } = identity;
    const around = this.conventions.surroundings(folder);
    const owner = kind === "header" ? ownerOf(base, wordList(language.bodies?.endings ?? "")) : undefined;
    const readings = readingsOf(base, kind, around.topics, this.conventions.folderName(basename(folder)), owner);
    // In `testcart.c` the mark is joined to the name, but `latest.js` only seems so. The whole name is tried first.
    const stem = `${identity.mark?.before ?? ""}${base}${identity.mark?.after ?? ""}`;
    if (identity.hasRareMark && words(stem).length === 1) readings.unshift(...readingsOf(stem, kind, around.topics));
    return Object.assign(identity, around, { owner, readings });
  }

  of(path: string): Profile {
    return this.profiles.get(path) ?? this.profiles.set(path, this.describe(path, true));
  }
}

/** The names of what a folder holds, by its path in the project. @noSelf */
export interface FolderView {
  files: (folder: string) => string[];
  folders: (folder: string) => string[];
}

/** Where tests lie beside their sources, at least one file in so many is a test. */
const FEWEST_TESTS = 15;

/** Says what the files of one project are, for the length of one command. */
export class Profiler {
  readonly conventions: Conventions;
  /** The marks that only this project's tests have, once a lookup has needed to learn them. */
  learnt: Mark[] = [];
  private readonly corrected = new LuaMap<string, Profile>();

  constructor(
    readonly paths: PathReader,
    private readonly view: FolderView,
  ) {
    this.conventions = paths.conventions;
  }

  learn(marks: Mark[]): void {
    this.learnt = marks;
  }

  /** A learnt word marks a test only among the tests, unless it is set off by a dot. */
  private byLearntMark(path: string): Marked | undefined {
    const marked = this.learnt.length === 0 ? undefined : byMarks(stemOf(path), this.learnt);
    return marked && (marked.mark.after.startsWith(".") || this.conventions.surroundings(dirname(path)).inTestFolder)
      ? marked
      : undefined;
  }

  of(path: string): Profile {
    const marked = this.byLearntMark(path);
    if (marked !== undefined) {
      const learnt = this.corrected.get(path) ?? this.paths.describe(path, true, marked);
      this.corrected.set(path, learnt);
      return learnt;
    }
    const profile = this.paths.of(path);
    const { kind, inTestFolder, isBelowRole, base, language } = profile;
    if (kind !== "test" || inTestFolder || !isBelowRole || base === "" || !language.keepsTestsApart) return profile;
    const known = this.corrected.get(path) ?? (this.onlyLooksLikeTest(profile) ? this.asSource(profile) : profile);
    this.corrected.set(path, known);
    return known;
  }

  /** A check that is quicker still. It passes every test, and few other files. */
  mayBeTest(path: string): boolean {
    if (this.conventions.surroundings(dirname(path)).inTestFolder || this.conventions.testPatterns.length > 0) {
      return true;
    }
    const [stem, extension] = splitExtension(basename(path));
    const { language, kind } = fileType(extension);
    return kind === "test" || (findMark(stem, language, false) ?? this.byLearntMark(path)) !== undefined;
  }

  /** The quick part of a profile, for when many files are looked at. */
  identify(path: string): Identity {
    const identity = this.paths.identify(path);
    const isPlain = identity.kind !== "test" || identity.inTestFolder || !identity.language.keepsTestsApart;
    return isPlain && this.byLearntMark(path) === undefined ? identity : this.of(path);
  }

  /**
   * `app/models/blood_test.rb` is a model, not a test. Its project keeps tests in a folder of their own, it has no
   * `blood.rb` beside it, and hardly any of its neighbours are named like tests.
   */
  private onlyLooksLikeTest({ path, folder, base, extension }: Profile): boolean {
    const isForTests = (name: string) => this.conventions.folderName(name).role === "test";
    if (!ancestors(folder).some((level) => this.view.folders(level).some((name) => isForTests(name)))) return false;
    const beside = filterMap(this.view.files(folder), (name) =>
      name.endsWith(`.${extension}`) && name !== basename(path) ? this.paths.of(join(folder, name)) : undefined,
    );
    const isHabit = beside.filter(({ kind }) => kind === "test").length * FEWEST_TESTS > beside.length;
    return !isHabit && !beside.some((other) => other.base === base);
  }

  /** A file that looks like a test, such as `test_case.py` or `ApiSpec.java`, may itself have one. */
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
