// The lines that name a file which is about to move.
//
// Each place in a file that spells the old name is read together with the path around it. It refers to the moved file if
// it lies in an import of that file, or if the path leads there. It is mended where a new name in the path is the whole
// cure, as in `from shop.cart import total`. It is listed where other code depends on the name, as in
// `mod cart;`, and where the path may mean another file.
import { importSyntax, modulePath } from "../../code/imports";
import type { ParsedText } from "../../code/parsed-text";
import type { Move } from "../../host/moving";
import type { Task } from "../../host/task";
import { languageOf } from "../../languages/index";
import type { Import } from "../../languages/language";
import { dependencyOf } from "../../names/name-match";
import { importsOfFile } from "../../project/importers";
import type { Project } from "../../project/project";
import { canImport } from "../../project/resolver";
import { filesHolding } from "../../project/searching";
import { kebab, pascal } from "../../util/cases";
import { firstResult, sorted, sortedBy, unique } from "../../util/lists";
import { ancestors, basename, dirname, resolve, stemOf } from "../../util/paths";
import { capture, find, holdsWord, lines, matches, WORD, withoutPrefix, wordList } from "../../util/text";

export interface Reference {
  /** As it is called before the rename. */
  file: string;
  line: number;
  /** The whole line. */
  text: string;
  /** The byte at which the name starts, from 0, and what takes its place. Without this the line needs a person. */
  mend?: { column: number; old: string; fresh: string };
}

/** A history of changes tells what files were called at the time. */
const HISTORIES = ["^change", "^history", "^news", "^release"];
/** How much of a line, before a name, may be its path. */
const LONGEST_PATH = 300;

/** One file that is searched for one move. Its paths are from the project's root. */
interface ReferenceScan extends Move {
  importer: string;
  parsed: ParsedText;
  project: Project;
  /** Every file that moves. */
  moved: string[];
}

/** One place that spells the old name. */
interface Mention {
  column: number;
  old: string;
  fresh: string;
  /** The path that ends in the name, and the text on either side of that path. */
  path: string;
  before: string;
  after: string;
}

/** The old and the new name in each form in which a path may end, longest first. */
function spellingsOf({ from, to }: Move): { old: string; fresh: string }[] {
  const forms = (path: string) => {
    const name = basename(path);
    const respelt = importSyntax(path)?.respell?.(name) ?? name;
    const objects = wordList(languageOf(from).objects ?? "").map((extension) => `${stemOf(name)}.${extension}`);
    return [name, respelt, stemOf(name), stemOf(respelt), ...objects];
  };
  const fresh = forms(to);
  const all = forms(from).map((old, index) => ({ old, fresh: fresh[index] ?? old }));
  return sortedBy(all, ({ old }) => -old.length);
}

function mentionsOn(text: string, search: ReferenceScan): Mention[] {
  const found: Mention[] = [];
  const taken = new LuaSet<number>();
  const isDotted = importSyntax(search.from)?.separator === ".";
  for (const { old, fresh } of spellingsOf(search)) {
    for (let [at] = find(text, old, 1, true); at !== undefined; [at] = find(text, old, at + 1, true)) {
      const column = at - 1;
      const lead = string.sub(text, Math.max(at - LONGEST_PATH, 1), column);
      const after = string.sub(text, at + old.length, at + old.length + LONGEST_PATH);
      const goesOn = matches(after, `^[${WORD}/%-]`) || (!isDotted && matches(after, "^%.%w"));
      if (goesOn || matches(lead, `[${WORD}%-]$`) || taken.has(column)) continue;
      taken.add(column);
      const start = string.reverse(capture(string.reverse(lead), `^[${WORD}%-./@~#$%[%]]*`) ?? "");
      found.push({ column, old, fresh, path: start + old, before: lead.slice(0, lead.length - start.length), after });
    }
  }
  return found.filter(({ old, fresh }) => old !== fresh);
}

type Verdict = "mend" | "list";

const isQuoted = ({ before }: Mention) => matches(before, "[\"'`<]$") || matches(before, "[\"']package:$");

/** An import that may also mean a file which stays is not mended. If that file is code and ours is not, it means that. */
function verdictAmongRivals(imported: Import, { from, importer, project, moved }: ReferenceScan): Verdict | undefined {
  const isCode = (path: string) => languageOf(path).platform === languageOf(importer).platform;
  const rivals = project
    .resolver()
    .filesImported(imported, importer)
    .filter(
      (path) => !moved.includes(path) && basename(modulePath(path)) === basename(modulePath(from)) && isCode(path),
    );
  if (rivals.length === 0) return "mend";
  return isCode(from) ? "list" : undefined;
}

/** After `import shop.cart`, the code spells the whole path wherever it uses the module, so each use can be mended. */
function isImportedInFull(path: string, { importer, parsed }: ReferenceScan): boolean {
  const isPlainImportOf = ({ name, members }: Import) => name === path && members.length === 0;
  return (
    importSyntax(importer)?.aliasJoint !== undefined &&
    path.includes(".") &&
    parsed.imports().some((each) => isPlainImportOf(each))
  );
}

/** The edit that mends an import, if one does. A name that the statement binds stays bound, through an alias. */
function mendOfImport(mention: Mention, imported: Import, search: ReferenceScan): Mention | undefined {
  const { old, fresh, path, after } = mention;
  const { by, aliasJoint, afterUnboundName = [] } = importSyntax(search.importer) ?? {};
  const isPath = (isQuoted(mention) || by === "file") && `${imported.name}?`.includes(`${mention.path}?`);
  const isUnbound = afterUnboundName.some((pattern) => matches(mention.after, pattern));
  if (verdictAmongRivals(imported, search) !== "mend") return undefined;
  if (aliasJoint !== undefined && path === old) {
    const isAliasedAsNew =
      after.startsWith(aliasJoint + fresh) && !matches(after.slice((aliasJoint + fresh).length), `^[${WORD}]`);
    if (isAliasedAsNew) return { ...mention, old: old + aliasJoint + fresh };
    const isBound =
      !isUnbound && !mention.before.includes("#") && (matches(after, "^%s*[,)#;]") || matches(after, "^%s*$"));
    if (isBound) return { ...mention, fresh: fresh + aliasJoint + old };
  }
  return isPath || isUnbound || isImportedInFull(path, search) ? mention : undefined;
}

/** A path with the file's whole name, in a string, a build file or a page. It starts at its file's folder or above. */
function verdictOnPath({ old, path }: Mention, { from, importer, project }: ReferenceScan): Verdict | undefined {
  if (!old.startsWith(`${stemOf(from)}.`)) return undefined;
  const catalog = project.catalog();
  const meant = `${path.slice(0, path.length - old.length)}${basename(from)}`;
  const starts = meant.startsWith(".") ? [dirname(importer)] : ancestors(dirname(importer));
  const reached = starts
    .map((folder) => resolve(folder, withoutPrefix(meant, "/") ?? meant))
    .find((each) => catalog.has(each));
  const isCode = languageOf(importer).code !== undefined;
  // In code, `cart.js` with no folder may as well be a member of an object, or a name that a test makes up.
  if (reached !== undefined) return reached !== from || (isCode && !path.includes("/")) ? undefined : "mend";
  const isOnlyOne = catalog.named(basename(from)).length === 1;
  return isOnlyOne && !isCode && `/${from}`.endsWith(capture(`/${meant}`, "/[^$]*$") ?? "") ? "list" : undefined;
}

/** A module's name outside an import, as in `vi.mock("./cart")` and `patch("shop.cart.total")`. */
function verdictOnModule(mention: Mention, search: ReferenceScan): Verdict | undefined {
  const { from, importer, project } = search;
  const { path, old, before } = mention;
  const isOwnPlatform = languageOf(importer).platform === languageOf(from).platform;
  const { separator } = importSyntax(from) ?? {};
  const isDotted = separator === "." && matches(path, "^%a[%w_.]*$");
  if (path === old || (!isDotted && !(canImport(importer, from) && isQuoted(mention)))) return undefined;
  // Settings and pages name modules too, in the way that the moved file's own language does.
  const reader = isDotted && !isOwnPlatform ? from : importer;
  const imported: Import = { line: 0, name: path, members: [], statement: path };
  const certainty = project.resolver().refersTo(imported, reader, from);
  if (certainty === undefined || !project.resolver().filesImported(imported, reader).includes(from)) return undefined;
  if (isImportedInFull(path, search)) return "mend";
  if (isDotted) return isQuoted(mention) && isOwnPlatform && !languageOf(from).declaresOwnName ? "mend" : "list";
  return certainty === "exact" || matches(before, "[mM]ock") || matches(before, "Actual") ? "mend" : undefined;
}

/** A file that must declare its own name does so on the first line that holds it. */
function ownDeclaration({ from, to, parsed }: ReferenceScan): number | undefined {
  if (!languageOf(from).declaresOwnName || stemOf(from) === stemOf(to)) return undefined;
  const outline = parsed.outline();
  const names = [pascal(stemOf(from)), stemOf(from), kebab(stemOf(from))];
  const type = firstResult(names, (name) => outline.named(name).find(({ sort }) => sort === "type"));
  const holding = (name: string) => outline.linesWith(name).find((line) => holdsWord(outline.text(line), name));
  return type?.line ?? (parsed.syntax.types === undefined ? firstResult(names, holding) : undefined);
}

function referencesIn(search: ReferenceScan): Reference[] {
  const { from, to, importer, parsed, project } = search;
  const texts = lines(parsed.text);
  const found: Reference[] = [];
  const note = (line: number, verdict: Verdict, mention?: Mention) => {
    const mend =
      verdict === "mend" && mention ? { column: mention.column, old: mention.old, fresh: mention.fresh } : undefined;
    found.push({ file: project.absolute(importer), line, text: texts[line - 1] ?? "", mend });
  };

  const inImports = new LuaSet<number>();
  // An import of a folder, or one that leaves out a changed extension, still holds.
  const stillHolds = (each: Import) =>
    stemOf(from) === stemOf(to) && project.resolver().refersTo(each, importer, to) !== undefined;
  const isByFolder = importSyntax(from)?.by === "folder";
  for (const imported of importsOfFile(from, search, project)) {
    if (isByFolder || stillHolds(imported) || verdictAmongRivals(imported, search) === undefined) continue;
    let isMended = false;
    for (const line of $range(imported.line, imported.lastLine ?? imported.line)) {
      for (const mention of mentionsOn(texts[line - 1] ?? "", search)) {
        const mend = mendOfImport(mention, imported, search);
        if (mend === undefined) continue;
        note(line, "mend", mend);
        isMended = true;
      }
      inImports.add(line);
    }
    if (!isMended) note(imported.line, "list");
  }

  const spellings = spellingsOf(search);
  texts.forEach((text, index) => {
    if (inImports.has(index + 1) || !spellings.some(({ old }) => text.includes(old))) return;
    for (const mention of mentionsOn(text, search)) {
      const verdict = verdictOnPath(mention, search) ?? verdictOnModule(mention, search);
      if (verdict !== undefined) note(index + 1, verdict, mention);
    }
  });
  const declaration = importer === from ? ownDeclaration(search) : undefined;
  if (declaration !== undefined) note(declaration, "list");
  return found;
}

/** In the order of the files' paths. */
export function findReferences(moves: Move[], project: Project, task: Task): Reference[] {
  const inside = moves.map(({ from, to }) => ({ from: project.relative(from), to: project.relative(to) }));
  const moved = inside.map(({ from }) => from);
  project.addToListing(moved);
  const isSearched = (path: string) =>
    dependencyOf(dirname(path)) === dependencyOf(dirname(moved[0] ?? "")) &&
    (languageOf(path).code !== undefined || !HISTORIES.some((each) => matches(basename(path).toLowerCase(), each)));
  const all = project
    .catalog()
    .filesBelow("")
    .filter((path) => isSearched(path));
  // An `index` is imported by its folder's name, or by any alias.
  const isIndex = (path: string) => modulePath(path) === dirname(path);
  const names = unique(inside.flatMap((move) => spellingsOf(move).map(({ old }) => old)));
  const importers = all.filter((path) => moved.some((each) => isIndex(each) && canImport(path, each)));
  return sorted(unique([...moved, ...filesHolding(names, all, project), ...importers])).flatMap((importer) => {
    task.breathe();
    const parsed = project.reader().glance(project.absolute(importer));
    return inside.flatMap((move) => referencesIn({ ...move, importer, parsed, project, moved }));
  });
}
