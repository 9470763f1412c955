// The one answer to "which lines refer to this file?".
//
// 1. `mentions.ts` finds every place that spells the file, in any language.
// 2. Each form below decides whether a mention leads to the file, leads elsewhere, or is not of that form.
// 3. A mention that leads to the file is an exact or a possible reference. The rest are dropped.
import { modulePath } from "../code/imports";
import { ParsedText } from "../code/parsed-text";
import { languageOf, listHas } from "../languages/index";
import { DOCUMENT_EXTENSIONS } from "../languages/layout";
import { sortByDistance } from "../names/distance";
import type { Project } from "../project/project";
import { canImport } from "../project/resolver";
import { filesContaining } from "../project/searching";
import { toKey } from "../util/cases";
import { asList, filterMap, firstResult, setOf, sorted, sortedBy, unique } from "../util/lists";
import { basename, dirname, extensionOf, rootName } from "../util/paths";
import { matches, replace } from "../util/text";
import { contentOf, type Content } from "./content";
import { resolveAsImport, resolveAsModuleName } from "./imports";
import { mentionsOfFile, referenceAt, type Reference, type Referrer, type FileTree } from "./mentions";
import { resolveAsPath } from "./paths";
import { resolveImport } from "./resolution";
import type { Target } from "./target";
import { usesOfType } from "./type-names";
import { resolveAsViewName } from "./views";

/**
 * The most specific first. `resolveAsPath` comes last, and knows no language, so an unknown form is still a possible
 * reference.
 */
const REFERENCE_FORMS = [resolveAsImport, resolveAsModuleName, resolveAsViewName, resolveAsPath];

/** Whether imports can reach a file without spelling its name: through its folder, its namespace or an alias. */
function hasOtherNames({ path, profile: { language, base } }: Target): boolean {
  const { by } = language.imports ?? {};
  return (
    by === "folder" || by === "namespace" || modulePath(path) === dirname(path) || listHas(language.reservedNames, base)
  );
}

function indirectImports(target: Target, referrer: Referrer, spelled: Reference[]): Reference[] {
  const { profile, parsed, project } = referrer;
  const tree: FileTree = { resolver: project.resolver(), removed: [] };
  const taken = setOf(spelled.map(({ line }) => line));
  return filterMap(parsed.imports(), (imported) => {
    const { line, lastLine = line } = imported;
    for (const each of $range(line, lastLine)) if (taken.has(each)) return undefined;
    const resolution = resolveImport(imported, target.path, referrer, tree);
    if (resolution?.isExact !== true || imported.members.includes(target.stem)) return undefined;
    taken.add(line);
    const wouldResolve = (_: string, path: string, within: FileTree) =>
      resolveImport(imported, path, referrer, within) !== undefined;
    const after = replace(string.sub(parsed.textOfLines(line, line), 1, 200), "\n$", "");
    const place = {
      line,
      column: 0,
      name: "",
      isPartOfWord: false,
      before: "",
      after,
      qualifier: "",
      region: "code",
    } as const;
    return { ...place, ...resolution, form: "import" as const, wouldResolve, file: profile.path, target: target.path };
  });
}

/** The references to one target in one file, in the order of their lines. */
export function referencesIn(referrer: Referrer, target: Target, readsAllImports = hasOtherNames(target)): Reference[] {
  const { profile, parsed } = referrer;
  const ofType = target.typeName === undefined ? [] : usesOfType(target.typeName, target, referrer);
  const taken = setOf(ofType.map(({ line, column }) => `${line}:${column}`));
  const ofFile = filterMap(mentionsOfFile(target, parsed), (mention) => {
    const isTaken = mention.name === target.typeName && taken.has(`${mention.line}:${mention.column}`);
    if (isTaken) return undefined;
    const forms = mention.isPartOfWord ? [resolveAsImport, resolveAsViewName] : REFERENCE_FORMS;
    return referenceAt(
      mention,
      firstResult(forms, (form) => form(mention, target, referrer)),
      target,
      referrer,
    );
  });
  // `cart.rs` and `Cart.java` are paths, although they start with the type's name.
  const paths = setOf(ofFile.map(({ line, column }) => `${line}:${column}`));
  const spelled = ofType.filter(({ line, column }) => !paths.has(`${line}:${column}`)).concat(ofFile);
  const mayImport = readsAllImports && profile.path !== target.path && canImport(profile.path, target.path);
  const all = mayImport ? spelled.concat(indirectImports(target, referrer, spelled)) : spelled;
  return sortedBy(all, ({ line, column }) => line * 2 ** 28 + column);
}

/** The texts of which a file must contain one to spell a target. */
function searchTexts({ stem, typeName }: Target): string[] {
  return unique([stem, ...asList(typeName)]).filter((each) => each !== "");
}

/** Change logs such as `CHANGELOG.md` record old names, and must not be edited. */
function isChangeLog(path: string): boolean {
  const name = basename(path);
  const isDocument =
    DOCUMENT_EXTENSIONS.has(extensionOf(path)) ||
    name === "changes.xml" ||
    matches(name, "^[%u_%-]+$") ||
    name === "ChangeLog";
  const isNamedSo = (each: string) =>
    listHas(
      "changelog changelogs changes changeset history news releasenotes releases",
      toKey(replace(rootName(each), "[%d_%-]+$", "")),
    );
  return isDocument && (isNamedSo(name) || (isNamedSo(basename(dirname(path))) && !matches(path, "[/^]news/")));
}

/** One file that the search has read. */
export interface SearchedFile {
  path: string;
  content: Content;
  references: Reference[];
}

/** @noSelf */
export interface SearchOptions {
  /** Called for each file that has a reference, for each link to a target, and for each file that cannot be read. */
  visit: (file: SearchedFile) => void;
  /** Text to search in place of a file's own. */
  textFor?: (path: string) => string | undefined;
}

/**
 * Reads every text file of the project, without keeping any in memory. Manifests come first, since they can define
 * aliases for a target. A target need not exist.
 */
export function searchProject(targets: Target[], project: Project, { visit, textFor }: SearchOptions): void {
  const { task } = project.reader();
  const all = sorted(project.catalog().filesBelow("")).filter((path) => !isChangeLog(path));
  const isManifest = (path: string) => path.endsWith(".json");
  const aliased = setOf(targets.filter((each) => hasOtherNames(each)));
  for (const path of all.filter((each) => isManifest(each)).concat(all.filter((each) => !isManifest(each)))) {
    task.checkpoint();
    const content = contentOf(project.absolute(path), project);
    const text = textFor?.(path) ?? content.text;
    const mayRefer = (target: Target) =>
      searchTexts(target).some((each) => text.includes(each)) || (aliased.has(target) && canImport(path, target.path));
    const mentioned = text === "" ? [] : targets.filter((each) => mayRefer(each));
    const isLink = targets.some((each) => content.linksTo === project.absolute(each.path));
    if (mentioned.length === 0 && !isLink && content.problem === undefined) continue;
    if (!project.isOffered(path) && project.ignores.covers(path, false)) continue;
    const referrer = { profile: project.profiler.of(path), parsed: new ParsedText(text, languageOf(path)), project };
    const references = mentioned.flatMap((target) => {
      const found = referencesIn(referrer, target, aliased.has(target));
      if (found.length > 0 && matches(basename(path), "^[pjt][%a.]*%.json$")) aliased.add(target);
      return found;
    });
    if (references.length > 0 || isLink || content.problem !== undefined) visit({ path, content, references });
  }
}

/** The references in some files only, which git or rg narrows down first. This is quick enough for a jump. */
export function referencesAmong(paths: string[], target: Target, project: Project, most = math.huge): Reference[] {
  const folder = hasOtherNames(target) ? [basename(modulePath(target.path)), basename(dirname(target.path))] : [];
  const texts = unique([...searchTexts(target), ...folder]).filter((each) => each !== "");
  const nearest = sortByDistance(filesContaining(texts, paths, project), target.profile.folder);
  return nearest
    .filter((path) => path !== target.path && project.isPresent(path))
    .slice(0, most === math.huge ? undefined : most)
    .flatMap((path) => referencesIn({ ...project.read(path), project }, target));
}
