// What a path inside a project says of its file.
import { Cache, memoize } from "../base/cache";
import { firstResult } from "../base/lists";
import { capture, withoutSuffix, wordList } from "../base/text";
import {
  fileType,
  kindOfInfix,
  LANGUAGES,
  lists,
  UNKNOWN_LANGUAGE,
  type FileType,
  type Language,
  type Mark,
} from "../languages/index";
import { words } from "../naming/cases";
import type { Kind } from "../naming/kinds";
import { basename, dirname, splitExtension } from "../naming/paths";
import type { SignName } from "../ranking/signs";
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
  /** How this reading differs from the plain one. */
  signs: SignName[];
}

/** The part of a profile that is quick to work out for every file of a project. */
export interface Identity extends Pick<Surroundings, "inTestFolder" | "isSupport" | "isAside"> {
  path: string;
  folder: string;
  language: Language;
  kind: Kind;
  /** The file's name is `mark.before + base + mark.after + "." + ending`. */
  base: string;
  mark?: Mark;
  /** Its mark is not one of its language's usual ones. */
  hasRareMark: boolean;
  /** It holds the bodies of a header's templates and inline functions. */
  isBody: boolean;
  /** The extension, with what goes before it in `d.ts` or `module.css`. */
  ending: string;
  extension: string;
}

export interface Profile extends Identity, Surroundings {
  /** The name of the header that it may hold the bodies of: `ring` for `ring-inl.h`. */
  owner?: string;
  subjects: Subject[];
}

const BARE_HEADER: FileType = {
  language: LANGUAGES.find(({ bareHeaders }) => bareHeaders) ?? UNKNOWN_LANGUAGE,
  kind: "header",
};

/** `holder` is the file's own folder. */
function subjectsOf(base: string, kind: Kind, place: FolderName[], holder?: FolderName, owner?: string): Subject[] {
  const subjects: Subject[] = [];
  const add = (names: string[], ...signs: SignName[]) => {
    const key = names.join("");
    const folder = place[place.length - 1];
    if (folder !== undefined && (isEntryPoint(key) || (kind !== "source" && kind !== "test" && isKindName(key)))) {
      // `select/src/index.ts` gathers a package rather than being its `select`.
      subjects.push({
        words: folder.written,
        key: folder.written.join(""),
        place: place.slice(0, -1),
        signs: holder?.role === "source" ? [...signs, "packageIndex"] : signs,
      });
    }
    if (key !== "") subjects.push({ words: names, key, place, signs });
  };
  const plain = words(kind === "test" ? withoutOrdinal(base) : base);
  add(plain);
  if (kind === "test" && withoutOrdinal(base) !== base) add(words(base));
  // `python` only sorts files, so it is no part of the place that other names are compared with.
  if (kind === "test" && plain.length > 1 && holder?.sorts === plain[0]) add(plain.slice(1), "repeatedName");
  if (kind === "test" && plain.length > 1 && QUALIFIERS.includes(plain[plain.length - 1] ?? "")) {
    add(plain.slice(0, -1), "sortWord");
  }
  // `Button.browser.test.ts` and `Window.mac.h` are variants, but `user.service.ts` is its own subject.
  const shorter = owner ?? capture(base, "^(.+)%.");
  if (shorter !== undefined && kind !== "source") add(words(shorter), "variant");
  // A name may be all punctuation, as `$.tsx` is.
  return subjects.length > 0 || base === "" ? subjects : [{ words: [base], key: base, place, signs: [] }];
}

/** Reads paths by one set of conventions, and remembers the latest. */
export class Profiler {
  private readonly profiles = new Cache<string, Profile>(1000);
  private readonly surroundings: (this: void, folder: string) => Surroundings;

  constructor(readonly conventions: Conventions) {
    this.surroundings = memoize(400, (folder: string) => surroundingsOf(folder, conventions));
  }

  identify(path: string, mayBeTest = true): Identity {
    const [folder, name] = [dirname(path), basename(path)];
    const [whole, extension] = splitExtension(name);
    const around = this.surroundings(folder);
    const { language, kind: usualKind } = extension === "" && around.isPublic ? BARE_HEADER : fileType(extension);
    const [shorter, infix] = splitExtension(whole);
    const infixKind = kindOfInfix(language, infix);
    const stem = infixKind === undefined ? whole : shorter;

    let kind = infixKind ?? usualKind;
    const couldBeTest = mayBeTest && !around.isProduct && (kind === "source" || kind === "test");
    const marked = couldBeTest
      ? (byPatterns(stem, name, this.conventions.testPatterns) ?? findMark(stem, language, around.inTestFolder))
      : undefined;
    if (marked !== undefined || (couldBeTest && around.inTestFolder)) kind = "test";
    return {
      path,
      folder,
      language,
      kind,
      base: marked?.base ?? stem,
      mark: marked?.mark ?? (usualKind === "test" ? { before: "", after: "" } : undefined),
      hasRareMark: marked?.isRare === true,
      isBody: lists(language.bodies?.extensions, extension),
      ending: string.sub(name, stem.length + 2),
      extension,
      inTestFolder: around.inTestFolder,
      isSupport: around.isSupport,
      isAside: around.isAside,
    };
  }

  private describe(path: string, mayBeTest: boolean): Profile {
    const identity = this.identify(path, mayBeTest);
    const { folder, language, kind, base } = identity;
    const around = this.surroundings(folder);
    const endings = kind === "header" ? wordList(language.bodies?.endings ?? "") : [];
    const owner = firstResult(endings, (each) => withoutSuffix(base, each));
    const subjects = subjectsOf(base, kind, around.place, this.conventions.folderName(basename(folder)), owner);
    return Object.assign(identity, around, { owner, subjects });
  }

  of(path: string): Profile {
    return this.profiles.get(path) ?? this.profiles.set(path, this.describe(path, true));
  }

  /** A file that looks like a test, such as `test_case.py` or `ApiSpec.java`, may itself have one. */
  asSource(profile: Profile): Profile {
    return profile.kind === "test" ? this.describe(profile.path, false) : profile;
  }

  /** A header such as `ring-inl.h`, read as the source of `ring.h`. */
  asBody(profile: Profile): Profile {
    const { owner, place } = profile;
    if (owner === undefined) return profile;
    return { ...profile, kind: "source", isBody: true, base: owner, subjects: subjectsOf(owner, "source", place) };
  }
}
