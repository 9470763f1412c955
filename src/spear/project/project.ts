// The state of a project for the duration of one command: its options, listing and file cache.
import type { ParsedText, ReadFile } from "../code/parsed-text";
import type { Config } from "../config/defaults";
import type { InferOptions } from "../config/options";
import { isFile } from "../host/fs";
import { cachedText } from "../host/stamp-cache";
import { Task } from "../host/task";
import { categoryByText, type Category } from "../names/category";
import { FileIndex } from "../names/file-index";
import { conventionsWith, type CustomConventions } from "../names/folders";
import { PathReader, Profiler, type Profile } from "../names/profile";
import type { ProjectIndex } from "../names/relatives";
import { covers } from "../parsers/glob";
import { Cache, memoizeWeakly } from "../util/cache";
import { asList, filterMap, sortedEntries } from "../util/lists";
import { basename, below, dirname, isInside, join } from "../util/paths";
import { replace } from "../util/text";
import type { DetectedFramework } from "./detection";
import { Disk } from "./disk";
import { Ignores } from "./ignores";
import type { Listing } from "./listing";
import { projectFilesAbove, type ProjectFile } from "./project-files";
import type { Reader } from "./reader";
import type { Resolver } from "./resolver";
import { findRoot, isPackage, isHomeOrAbove, possibleRoots } from "./root";

const detection = () => require("./detection") as typeof import("./detection");
const git = () => require("./git") as typeof import("./git");
const heuristics = () => require("./heuristics") as typeof import("./heuristics");
const readers = () => require("./reader") as typeof import("./reader");
const resolvers = () => require("./resolver") as typeof import("./resolver");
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

const pathReaders = memoizeWeakly<InferOptions, Cache<string, PathReader>>(() => new Cache(4));

/** The conventions of the user's options and of the project files together. Equal ones give the same reader. */
function pathReaderFor(options: InferOptions, files: ProjectFile[]): PathReader {
  const ofFiles = filterMap(files, ({ infer }) => infer);
  const additionsOf = (all: InferOptions[]): CustomConventions => ({
    test_patterns: all.flatMap((each) => asList(each.test_patterns)),
    source_dirs: all.flatMap((each) => asList(each.source_dirs)),
    test_dirs: all.flatMap((each) => asList(each.test_dirs)),
    extensions: all.flatMap((each) => extensionPairs(each.extensions)),
  });
  const { source_dirs, test_dirs, extensions } = additionsOf(ofFiles);
  const key = [source_dirs, test_dirs, extensions.flat()].map((names) => names.join("\0")).join("\n");
  const known = pathReaders(options);
  return known.get(key) ?? known.set(key, new PathReader(conventionsWith(additionsOf([options, ...ofFiles]))));
}

export class Project {
  readonly root: string;
  /** The project files that apply to the folder, nearest first. */
  readonly files: ProjectFile[];
  readonly profiler: Profiler;
  readonly ignores: Ignores;
  /** The listings that this command has used, by their root. */
  readonly listed = new LuaMap<string, Listing>();
  /** Created when the first file is read. */
  private reading?: Reader;
  private resolving?: Resolver;
  /** The files that this command has added to the listing. */
  private readonly own = new LuaSet<string>();
  /** Whether each listed file that has been checked is still there. */
  private readonly onDisk = new LuaMap<string, boolean>();
  private detected?: DetectedFramework[];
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
    this.profiler = new Profiler(pathReaderFor(config.conventions, this.files), {
      files: (path) => disk.files(this.absolute(path)),
      folders: (path) => disk.folders(this.absolute(path)),
      text: (path) => (config.conventions.contents === false ? "" : cachedText(this.absolute(path))),
    });
    this.ignores = new Ignores(this.root);
  }

  /** The path inside the project, or the whole path of a file outside it. */
  relative(path: string): string {
    return below(this.root, path) ?? path;
  }

  absolute(path: string): string {
    return join(this.root, path);
  }

  /** A file's profile. Folders above the project's root are ignored. */
  profileOf(path: string): Profile {
    return this.profiler.of(below(this.root, path) ?? basename(path));
  }

  /** What a file is for, by its path, its framework's layout and, where reading is allowed, its text. */
  categoryOf(file: string): Category {
    const profile = this.profileOf(file);
    const coversFile = ({ framework, base }: DetectedFramework) =>
      framework.untested?.some((folder) => isInside(join(base, folder), file)) === true;
    if (profile.pathCategory === "product" && this.frameworks().some((each) => coversFile(each))) return "settings";
    return this.config.conventions.contents === false
      ? profile.pathCategory
      : categoryByText(profile, () => this.parse(file));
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
    return !isHomeOrAbove(this.root);
  }

  /** Every file below a folder. The home folder and `/` count as empty. `whileWaiting` runs while git lists the files. */
  catalog(root = this.root, whileWaiting?: (this: void) => void): FileIndex {
    if (isHomeOrAbove(root)) return new FileIndex(this.profiler.conventions);
    const listing = this.listed.get(root) ?? listings().listingOf(root, this.profiler.conventions, whileWaiting);
    this.listed.set(root, listing);
    return listing.catalog;
  }

  /** Lists the project again, for work that must not miss any file. */
  freshCatalog(): FileIndex {
    if (this.mayBeListed()) listings().dropListing(this.root);
    this.listed.delete(this.root);
    return this.catalog();
  }

  /** Whether the listing was needed and could not be made. */
  isListingUnfinished(): boolean {
    const listing = this.listed.get(this.root);
    return listing !== undefined && listing.tool === undefined;
  }

  /** Adds files that the listing lacks because they are unsaved, ignored or only a moment old. */
  addToListing(paths: string[]): void {
    const catalog = this.catalog();
    const listing = this.listed.get(this.root);
    for (const path of paths) {
      this.own.add(path);
      if (catalog.has(path)) continue;
      catalog.add([path]);
      listing?.added.add(path);
      listing?.untracked.add(path);
    }
  }

  /** Whether a listed file is neither excluded nor ignored. */
  isOffered(path: string): boolean {
    const listing = this.listed.get(this.root);
    const mayBeIgnored = listing !== undefined && !this.own.has(path) && (!listing.isExact || listing.added.has(path));
    return !this.isExcluded(this.absolute(path)) && !(mayBeIgnored && this.ignores.covers(path, false));
  }

  /** Whether git tracks a file that a sparse checkout leaves off the disk. Such a file exists. */
  isOutsideCheckout(file: string): boolean {
    return (this.skipped ??= git().outsideCheckout(this.root)).has(this.relative(file));
  }

  /** Whether a listed file is still there, and may be offered. */
  isPresent(path: string): boolean {
    const file = this.absolute(path);
    // After a rename by case alone, git may list one file under both spellings.
    const isDouble = () => this.spelled(file) !== file && this.catalog().has(this.relative(this.spelled(file)));
    const isThere = this.onDisk.get(path) ?? ((isFile(file) && !isDouble()) || this.isOutsideCheckout(file));
    this.onDisk.set(path, isThere);
    return isThere && this.isOffered(path);
  }

  /** An absolute path as the disk spells it. */
  spelled(file: string): string {
    return this.disk.spelled(file, this.root);
  }

  frameworks(): DetectedFramework[] {
    const isOn = this.config.infer && this.config.conventions.frameworks !== false;
    return (this.detected ??= isOn ? detection().detect(this.levels(), this.disk) : []);
  }

  reader(): Reader {
    return (this.reading ??= new (readers().Reader)());
  }

  /** Starts work that has no time limit. It shows progress, and CTRL-C stops it. With "disk", unsaved text is ignored. */
  startTask(doing: string, texts: "buffers" | "disk" = "buffers"): Task {
    this.reading = new (readers().Reader)(new Task(doing), texts === "disk" ? new LuaMap() : undefined);
    return this.reading.task;
  }

  /**
   * The same project for a file in another folder, for commands that process many files. It shares the task and the
   * listing.
   */
  around(file: string): Project {
    if (dirname(file) === this.folder) return this;
    const local = new Project(dirname(file), this.config, this.disk);
    local.reading = new (readers().Reader)(this.reader().task, this.reader().buffers);
    for (const [root, listing] of this.listed) {
      if (listing.catalog.conventions === local.profiler.conventions) local.listed.set(root, listing);
    }
    return local;
  }

  filesRead(): number {
    return Object.keys(this.reading?.seen ?? {}).length;
  }

  parse(file: string): ParsedText {
    return this.reader().parse(file);
  }

  /** Reads a file by its path in the project. */
  read(path: string): ReadFile {
    return { profile: this.profiler.of(path), parsed: this.parse(this.absolute(path)) };
  }

  resolver(): Resolver {
    return (this.resolving ??= new (resolvers().Resolver)(this));
  }

  index(catalog = this.catalog()): ProjectIndex {
    return {
      catalog,
      profiler: this.profiler,
      isPresent: (path) => this.isPresent(path),
      categoryOf: (path) => this.categoryOf(this.absolute(path)),
      settingsIn: (path) => cachedText(this.absolute(path)),
    };
  }
}

/** The file that a lookup starts from. It need not be on the disk. */
export interface Origin {
  file: string;
  project: Project;
}
