// A project as one command sees it.
import { oncePer } from "../base/cache";
import { asList, filterMap, sortedEntries } from "../base/lists";
import { replace } from "../base/text";
import type { Config } from "../config/defaults";
import type { InferOptions } from "../config/options";
import { isFile } from "../host/fs";
import { Catalog } from "../inference/catalog";
import { conventionsWith } from "../inference/conventions";
import { Profiler, type Profile } from "../inference/profile";
import type { Survey } from "../inference/relatives";
import { isSetting } from "../inference/standing";
import { basename, below, isInside, join } from "../naming/paths";
import { covers } from "../syntax/glob";
import type { Detected } from "./detection";
import { Disk } from "./disk";
import { Ignores } from "./ignores";
import type { Listing } from "./listing";
import { projectFilesAbove, type ProjectFile } from "./project-files";
import { findRoot, isPackage, isTooWide, possibleRoots } from "./root";
import { Reader } from "./texts";

const detection = () => require("./detection") as typeof import("./detection");
const git = () => require("./git") as typeof import("./git");
const heuristics = () => require("./heuristics") as typeof import("./heuristics");
const texts = () => require("./texts") as typeof import("./texts");
const listings = () => require("./listing") as typeof import("./listing");

function extensionPairs(given: InferOptions["extensions"] = []): [string, string][] {
  const groups = Array.isArray(given)
    ? given
    : sortedEntries(given).flatMap(([a, others]) => asList(others).map((b) => [a, b]));
  const bare = groups.map((group) => group.map((extension) => replace(extension, "^%.", "")));
  return bare.flatMap((group) =>
    group.flatMap((a) => group.filter((b) => b !== a).map((b): [string, string] => [a, b])),
  );
}

const profilerFor = oncePer((options: InferOptions) => {
  return new Profiler(
    conventionsWith({
      test_patterns: asList(options.test_patterns),
      source_dirs: asList(options.source_dirs),
      test_dirs: asList(options.test_dirs),
      extensions: extensionPairs(options.extensions),
    }),
  );
});

/** Where tests lie beside their sources, at least one file in so many is a test. */
const FEWEST_TESTS = 15;

export class Project {
  readonly root: string;
  /** The project files that hold for the folder, nearest first. */
  readonly files: ProjectFile[];
  readonly profiler: Profiler;
  readonly ignores: Ignores;
  /** The listings that this command has used, by their root. */
  readonly listed = new LuaMap<string, Listing>();
  /** Set once a file has been read for what it says. */
  reading?: Reader;
  private detected?: Detected[];
  private skipped?: LuaSet<string>;

  constructor(
    readonly folder: string,
    readonly config: Config,
    readonly disk = new Disk(),
  ) {
    this.root = findRoot(folder, disk);
    this.files = projectFilesAbove(folder, disk);
    const { projectionist_heuristics: given } = vim.g;
    if (given !== undefined) this.files.push(...heuristics().heuristicFiles(given, this.levels(), disk));
    this.profiler = profilerFor(config.conventions);
    this.ignores = new Ignores(this.root);
  }

  /** The path inside the project, or the whole path of a file outside it. */
  relative(path: string): string {
    return below(this.root, path) ?? path;
  }

  absolute(path: string): string {
    return join(this.root, path);
  }

  /** The folders above the project say nothing of a file. */
  profileOf(path: string): Profile {
    const profile = this.profiler.of(below(this.root, path) ?? basename(path));
    return profile.kind === "test" && this.onlyLooksLikeTest(profile) ? this.profiler.asSource(profile) : profile;
  }

  /** `app/models/blood_test.rb`, where tests are kept elsewhere and nothing beside it says otherwise. */
  private onlyLooksLikeTest({ path, folder, base, language, inTestFolder, isSorted, extension }: Profile): boolean {
    if (
      inTestFolder ||
      !isSorted ||
      base === "" ||
      language.habits.length === 0 ||
      language.habits.some((habit) => habit.folder === "")
    ) {
      return false;
    }
    const isForTests = (name: string) => this.profiler.conventions.folderName(name).role === "test";
    if (!this.levels().some((level) => this.disk.folders(level).some((name) => isForTests(name)))) return false;
    const beside = filterMap(this.disk.files(this.absolute(folder)), (name) =>
      name.endsWith(`.${extension}`) && name !== basename(path) ? this.profiler.of(join(folder, name)) : undefined,
    );
    // Among many sources, another `CipherSuite` shows no habit.
    const isHabit = beside.filter(({ kind }) => kind === "test").length * FEWEST_TESTS > beside.length;
    return !isHabit && !beside.some((other) => other.base === base);
  }

  /** The folder and those above it in the project, nearest first. */
  levels(): string[] {
    return [...possibleRoots(this.folder).filter((each) => each.length > this.root.length), this.root];
  }

  /** The innermost package, else the root. */
  module(): string {
    return this.levels().find((each) => isPackage(each, this.disk)) ?? this.root;
  }

  isExcluded(path: string): boolean {
    if (covers(this.config.exclude, this.relative(path), path)) return true;
    return this.files.some(({ folder, exclude }) => covers(exclude, below(folder, path) ?? ""));
  }

  mayBeListed(): boolean {
    return !isTooWide(this.root);
  }

  /** Every file below a folder. The home folder and `/` count as empty. */
  catalog(root = this.root): Catalog {
    if (isTooWide(root)) return new Catalog(this.profiler.conventions);
    const listing = this.listed.get(root) ?? listings().listingOf(root, this.profiler.conventions);
    this.listed.set(root, listing);
    return listing.catalog;
  }

  /** For work that must miss no file. */
  freshCatalog(): Catalog {
    if (this.mayBeListed()) listings().drop(this.root);
    this.listed.delete(this.root);
    return this.catalog();
  }

  /** Whether a listed file is neither excluded nor ignored. */
  isOffered(path: string): boolean {
    const mayBeIgnored = this.listed.get(this.root)?.isExact === false;
    return !this.isExcluded(this.absolute(path)) && !(mayBeIgnored && this.ignores.covers(path, false));
  }

  /** Whether git tracks a file that a sparse checkout leaves off the disk. Such a file exists. */
  isOutsideCheckout(file: string): boolean {
    return (this.skipped ??= git().outsideCheckout(this.root)).has(this.relative(file));
  }

  /** Whether a listed file is still there, and may be offered. */
  isPresent(path: string): boolean {
    return (isFile(this.absolute(path)) || this.isOutsideCheckout(this.absolute(path))) && this.isOffered(path);
  }

  frameworks(): Detected[] {
    const isOn = this.config.infer && this.config.conventions.frameworks !== false;
    return (this.detected ??= isOn ? detection().detect(this.levels(), this.disk) : []);
  }

  /** Settings, build files and migrations, by their names or by the framework's layout. */
  isUntested(file: string): boolean {
    const lists = ({ framework, base }: Detected) =>
      framework.untested?.some((folder) => isInside(join(base, folder), file)) === true;
    return isSetting(this.profileOf(file)) || this.frameworks().some((each) => lists(each));
  }

  reader(): Reader {
    return (this.reading ??= new (texts().Reader)());
  }

  survey(catalog = this.catalog()): Survey {
    return { catalog, profiler: this.profiler, isPresent: (path) => this.isPresent(path) };
  }

  /** Has the listings that were used made again, unless they are fresh. Gives whether any has changed. */
  relist(): boolean {
    const stale = Object.keys(this.listed).filter((root) => listings().refresh(root));
    for (const root of stale) this.listed.delete(root);
    return stale.length > 0;
  }
}
