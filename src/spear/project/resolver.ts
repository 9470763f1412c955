// Which of the project's files an import means.
//
// The importer's language turns the import into locations. `./cart` is one exact path. `shop.cart` is the end of a path,
// and what comes before it must be a folder that imports can start from, so `import json` is not `shop/json.py`. A
// standard or installed package has no location at all.
import { importNames, importSyntax, modulePath } from "../code/imports";
import { cachedText } from "../host/stamp-cache";
import { languageOf, listHas, isManifestName, UNKNOWN_LANGUAGE } from "../languages/index";
import type { Import, ImportContext, ImportSyntax, Location } from "../languages/language";
import { nearestTo } from "../names/distance";
import type { FileIndex } from "../names/file-index";
import { keyOf } from "../names/keys";
import { dependencyOf } from "../names/name-match";
import type { Profiler } from "../names/profile";
import { memoize } from "../util/cache";
import { toKey } from "../util/cases";
import { commonSuffixLength, unique } from "../util/lists";
import { ancestors, basename, dirname, extensionOf, isInside, join, resolve, rootName, segments } from "../util/paths";
import { capture, matches, replace } from "../util/text";
import type { Disk } from "./disk";
import { isPackage } from "./root";

function usualLocations({ name, statement }: Import, { importer }: ImportContext, syntax: ImportSyntax): Location[] {
  if (listHas(syntax.standard, capture(name, "^%w+") ?? "")) return [];
  let bare = name;
  for (const [pattern, replacement] of syntax.aliases ?? []) bare = replace(bare, pattern, replacement);
  let path = bare;
  if (syntax.separator !== undefined && !bare.includes("/")) {
    // In Python's `..a.b`, each dot after the first climbs one folder.
    const dots = capture(bare, "^%.*") ?? "";
    path =
      (dots === "" ? "" : `./${"../".repeat(dots.length - 1)}`) +
      bare.slice(dots.length).split(syntax.separator).join("/");
  }
  const beside: Location = { path: resolve(dirname(importer), path), from: "root" };
  if (path.startsWith(".") || matches(statement, syntax.relative ?? "^$")) return [beside];
  if (syntax.external !== undefined && matches(statement, syntax.external)) return [{ path, from: "anywhere" }];
  if (syntax.by === undefined) return [{ path, from: "import root" }];
  return syntax.by === "file" || syntax.by === "route"
    ? [beside, { path, from: "anywhere" }]
    : [{ path, from: "namespace" }];
}

const segmentKeys = memoize(1000, (path: string) => segments(path).map((name) => toKey(name)));

/** "exact" if an import gives the file's whole path, and "ending" if it gives only the end of it. */
export type Certainty = "exact" | "ending";

/** All paths are relative to the project's root. */
export class Resolver {
  private readonly located = setmetatable(new LuaMap<Import, Location[]>(), { __mode: "k" });
  private readonly around = new LuaMap<string, readonly string[]>();
  private readonly manifests = new LuaMap<string, string>();

  private readonly manifestsNamed = memoize(10, (name: string) =>
    this.project
      .catalog()
      .named(name)
      .filter((path) => dependencyOf(dirname(path)) === undefined),
  );

  /** All the imports of one file share a context, so that a language can cache what it computes for them. */
  readonly contextOf = memoize(100, (importer: string): ImportContext => ({
    importer,
    textOf: (path) => this.textOf(path),
    named: this.manifestsNamed,
    dependencies: () => this.dependenciesIn(dirname(importer)),
    above: memoize(10, (name: string) =>
      ancestors(dirname(importer))
        .map((folder) => join(folder, name))
        .filter((path) => this.textOf(path) !== ""),
    ),
  }));

  private readonly dependenciesIn: (this: void, folder: string) => string = memoize(200, (folder: string) => {
    const own = this.project.disk
      .files(this.project.absolute(folder))
      .filter((name) => isManifestName(name) || matches(name, "^requirements.*%.txt$"))
      .map((name) => `\n${this.textOf(join(folder, name))}\n`);
    return own.join("") + (folder === "" ? "" : this.dependenciesIn(dirname(folder)));
  });

  /** `planned` has the new text of files that are about to be edited. */
  constructor(
    private readonly project: ProjectFiles,
    private readonly planned = new LuaMap<string, string>(),
  ) {}

  private textOf(path: string): string {
    const file = this.project.absolute(path);
    const text =
      this.planned.get(path) ?? this.manifests.get(path) ?? (this.project.disk.isFile(file) ? cachedText(file) : "");
    this.manifests.set(path, text);
    return text;
  }

  /** Where an import may lead. The names that it takes from a module may be files too. */
  locationsOf(imported: Import, importer: string): Location[] {
    const known = this.located.get(imported);
    const syntax = importSyntax(importer);
    if (known !== undefined || syntax === undefined) return known ?? [];
    const context = this.contextOf(importer);
    const modules = syntax.locate?.(imported, context) ?? usualLocations(imported, context, syntax);
    const members = modules.flatMap(({ path, from }) =>
      imported.members.map((name) => ({ path: join(path, name), from })),
    );
    this.located.set(imported, modules.concat(members));
    return modules.concat(members);
  }

  isImportRoot(folder: string, importer: string): boolean {
    const { disk, profiler } = this.project;
    const absolute = this.project.absolute(folder);
    const { needsEntryPoint, entryPoint = "" } = languageOf(importer);
    if (folder === "" || basename(folder) === "src" || isPackage(absolute, disk)) return true;
    if (needsEntryPoint && disk.isFile(join(absolute, `${entryPoint}.${extensionOf(importer)}`))) return false;
    return isInside(folder, importer) || profiler.conventions.folderName(basename(folder)).role !== undefined;
  }

  private endsAt({ path, from }: Location, name: string, importer: string): boolean {
    const wanted = segmentKeys(path);
    const have = segmentKeys(name);
    const shared = commonSuffixLength(wanted, have);
    // A namespace may start with a vendor's name, which no folder has.
    if (from === "namespace") return shared > 0 && shared >= Math.min(have.length - 1, wanted.length - 1);
    if (shared === 0 || shared < wanted.length) return false;
    return from === "anywhere" || this.isImportRoot(segments(name).slice(0, -shared).join("/"), importer);
  }

  /** Whether an import may mean a file. A relative import needs no listing of the project. */
  refersTo(imported: Import, importer: string, target: string): Certainty | undefined {
    const names = importNames(target);
    const locations = this.locationsOf(imported, importer);
    if (locations.some(({ path, from }) => from === "root" && names.includes(path))) return "exact";
    const fits = (location: Location) =>
      location.from !== "root" && names.some((name) => this.endsAt(location, name, importer));
    return locations.some((location) => fits(location)) ? "ending" : undefined;
  }

  /** A short list that contains every file that a location may mean. */
  filesAround(location: Location, importer: string): readonly string[] {
    const key = `${extensionOf(importer)} ${location.from} ${location.path}`;
    const files = this.around.get(key) ?? this.listAround(location, importer);
    this.around.set(key, files);
    return files;
  }

  private listAround({ path, from }: Location, importer: string): readonly string[] {
    const catalog = this.project.catalog();
    const name = rootName(basename(path));
    if (importSyntax(importer)?.by === "folder") {
      return (from === "root" ? [path] : catalog.foldersNamed(name)).flatMap((folder) => catalog.filesIn(folder));
    }
    if (from !== "root") return catalog.keyedNear(keyOf(name), dirname(path));
    const entryPoint = join(path, `${languageOf(importer).entryPoint ?? ""}.`);
    const beside = catalog.filesIn(dirname(path)).filter((each) => each.includes(name));
    return beside.concat(catalog.filesIn(path).filter((each) => each.startsWith(entryPoint)));
  }

  /** The files that an import means. Of several whose paths end alike, it means those nearest to the importer. */
  filesImported(imported: Import, importer: string): string[] {
    const around = this.locationsOf(imported, importer).flatMap((location) => this.filesAround(location, importer));
    const found = unique(around).filter(
      (path) => canImport(importer, path) && this.refersTo(imported, importer, path) !== undefined,
    );
    const exact = found.filter((path) => this.refersTo(imported, importer, path) === "exact");
    if (exact.length > 0 || found.length < 2) return exact.length > 0 ? exact : found;
    return found.filter((path) => {
      const candidates = found.filter((other) => basename(modulePath(other)) === basename(modulePath(path)));
      return nearestTo(dirname(importer), candidates).includes(path);
    });
  }
}

/** The statements by which one file imports another. Both paths are from the project's root. */
export function importsOfFile(target: string, importer: string, imports: Import[], resolver: Resolver): Import[] {
  const meansIt = (each: Import) =>
    resolver.refersTo(each, importer, target) !== undefined && resolver.filesImported(each, importer).includes(target);
  return canImport(importer, target) ? imports.filter((each) => meansIt(each)) : [];
}

/** What the resolver needs of a project. */
interface ProjectFiles {
  disk: Disk;
  profiler: Profiler;
  absolute(path: string): string;
  catalog(): FileIndex;
}

/** A file imports files of its own platform, and also styles, templates and data. */
export function canImport(importer: string, target: string): boolean {
  const theirs = languageOf(importer);
  const ours = languageOf(target);
  const isAsset = ours.isMarkup === true || ours === UNKNOWN_LANGUAGE;
  return (
    theirs.imports !== undefined && (theirs.platform === ours.platform || (isAsset && theirs.imports.by !== "folder"))
  );
}
