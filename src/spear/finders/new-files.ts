// Offers the related files that do not exist yet. `create/placement.ts` says where each would go, and
// `create/demand.ts` whether the project would have it.
import { exists } from "../host/fs";
import { languageOf, listHas } from "../languages/index";
import { kindOfContext, KINDS, type Kind } from "../languages/kinds";
import type { Import } from "../languages/language";
import { isRedundant } from "../names/relatives";
import { fullIndex, nearbyFiles } from "../project/nearby";
import { platformOf } from "../project/platforms";
import { filesContaining } from "../project/searching";
import { hasSignal, type Candidate, type Evidence } from "../ranking/candidate";
import type { RankedFile } from "../ranking/steps";
import { toKey, words } from "../util/cases";
import { asList, filterMap, sorted, unique } from "../util/lists";
import { basename, below, isInside, join, normalize, rootName } from "../util/paths";
import { containsWord, matches, WORD } from "../util/text";
import {
  hasOnlySimilarName,
  isListedOnlyOnRequest,
  hasSameName,
  isExplicitRequest,
  partnerKind,
  type Finder,
  type Progress,
  type Query,
} from "./finder";
import { importStrength } from "./names";

const demand = () => require("../create/demand") as typeof import("../create/demand");
const placement = () => require("../create/placement") as typeof import("../create/placement");
const roles = () => require("./roles") as typeof import("./roles");
const namesake = () => require("./search/namesake") as typeof import("./search/namesake");

/**
 * Proposes a new file of a kind, or the existing file at that path. With `onlyByExample`, the project must already have
 * such files.
 */
function proposeNewFile(kind: Kind, onlyByExample: boolean, { file, project }: Query): Candidate | undefined {
  const profile = project.profileOf(file);
  const index = fullIndex(nearbyFiles(profile, project), project);
  const byRole = kind === "test" && project.frameworks().length > 0 ? roles().examplesByRole(profile, project) : [];
  const { path: placed, example } = placement().placeNewFile(profile, kind, index, byRole) ?? {};
  if (placed === undefined || (onlyByExample && example === undefined)) return undefined;
  const path = project.frameworks().reduce((each, { framework, base }) => {
    const inside = below(base, project.absolute(each));
    const allowed = inside === undefined ? undefined : framework.allowedPath?.(inside);
    return allowed === undefined ? each : project.relative(join(base, allowed));
  }, placed);
  if (isRedundant(profile, path, kind, index)) return undefined;
  const filename = project.absolute(path);
  const detail = example?.to.path;
  const evidence: Evidence[] = [{ signal: example === undefined ? "habit" : "example", detail }];
  const isTaken = exists(filename);
  if (isTaken) evidence.push({ signal: "taken" });
  return { filename, context: kind, exists: isTaken, evidence };
}

/** A missing file that the test imports by a relative path and is named after. */
function importedButMissing({ file, project }: Query, placed: Candidate | undefined): Candidate | undefined {
  const { base, extension, language } = project.profileOf(file);
  const test = project.relative(file);
  const resolver = project.resolver();
  const imports = project.parse(file).imports();
  if (placed !== undefined && importStrength(file, placed.filename, project) > 0) return placed;
  const route = imports.find(({ name }) => name.startsWith(".") && toKey(rootName(basename(name))) === toKey(base));
  if (route === undefined || resolver.filesImported(route, test).length > 0) return undefined;
  const path = normalize(project.absolute(resolver.locationsOf(route, test)[0]?.path ?? ""));
  const filename = languageOf(path) === language ? path : `${path}.${extension}`;
  const isFree = isInside(project.root, path) && !exists(filename) && !exists(path);
  return isFree ? { filename, exists: false, context: "source", evidence: [{ signal: "imported" }] } : undefined;
}

/** A name that more files than this use, and none defines, belongs to a library. */
const MAX_FILES_USING_NAME = 3;

/** The class or function that a test is named after and uses, if nothing in the project defines it yet. */
function undefinedSubjectName({ file, project }: Query): string | undefined {
  const profile = project.profileOf(file);
  const parsed = project.parse(file);
  const key = toKey(profile.base);
  const isCalled = (name: string) => matches(parsed.code(), `[^${WORD}.]${name}%(`);
  const isNamedSo = (name: string) => toKey(name) === key || toKey(name) === `new${key}`;
  // The name may be longer than the file's: `trim_test.go` may test a missing `TrimLong`.
  const startsSo = (name: string) => words(name).slice(0, words(profile.base).length).join("") === key;
  const isUsed = (name: string) =>
    (isNamedSo(name) ? matches(name, "^%u") || isCalled(name) : startsSo(name) && isCalled(name)) &&
    parsed.outline().named(name).length === 0;
  const name = sorted(parsed.identifiers()).find((each) => each.length >= key.length && isUsed(each));
  if (name === undefined) return undefined;
  const isFromElsewhere = (imported: Import) =>
    containsWord(imported.statement, name) &&
    (!toKey(imported.name).endsWith(key) || project.resolver().locationsOf(imported, profile.path).length === 0);
  if (parsed.imports().some((each) => isFromElsewhere(each))) return undefined;
  const others = platformOf(profile, project.catalog()).paths.filter((path) => path !== profile.path);
  const holders = filesContaining([name], others, project)
    .slice(0, MAX_FILES_USING_NAME * 10)
    .filter((path) => containsWord(project.read(path).parsed.text, name));
  const isDefined =
    holders.length > MAX_FILES_USING_NAME || holders.some((path) => project.read(path).parsed.defined().has(name));
  return isDefined ? undefined : name;
}

/** The source of a test that was written first. It comes before any file that the test merely shares words with. */
function sourceForTestFirst(query: Query, { ranked }: Progress): Candidate | undefined {
  const { file, project, context, plan } = query;
  const { kind, affix: mark, isEndToEnd } = project.profileOf(file);
  const isSought = (context === undefined || kindOfContext(context) === "source") && plan.searches;
  const isNamed = ranked.some((each) => each.authority !== "inferred" || hasSameName(each));
  const mayRead = project.config.conventions.contents !== false;
  if (kind !== "test" || mark === undefined || isEndToEnd || !isSought || isNamed || !mayRead) return undefined;
  const name = undefinedSubjectName(query);
  const placed = name === undefined ? undefined : proposeNewFile("source", false, query);
  if (placed === undefined || placed.exists) return undefined;
  const source = importedButMissing(query, placed) ?? placed;
  source.evidence.push({ signal: "awaited", detail: name });
  if (!hasSignal(source, "imported") && importStrength(file, source.filename, project) === 0 && context === undefined) {
    source.evidence.push({ signal: "invented" });
  }
  return source;
}

/**
 * A new source for a test, a view or a style. It opens without asking only if the user requested it, or if the test is
 * empty or imports it.
 */
function newSource(query: Query, isAsked: boolean, isAlone: boolean): Candidate | undefined {
  const { file, project, plan } = query;
  const profile = project.profileOf(file);
  if (project.categoryOf(file) === "helper" || (profile.kind !== "test" && !isAsked)) return undefined;
  const placed = proposeNewFile("source", false, query);
  const parsed = project.parse(file);
  if (profile.kind !== "test" || parsed.isBlank()) return placed;
  const imported = importedButMissing(query, placed);
  if (imported !== undefined || plan.wantsNewFile) return imported ?? placed;
  if (isAsked) return placed;
  // Do not offer a new source as the only result unless the test mentions its name.
  if (
    profile.isEndToEnd ||
    profile.affix === undefined ||
    (isAlone && !namesake().mentionsOutsideTestName(parsed.text, toKey(profile.base)))
  ) {
    return undefined;
  }
  placed?.evidence.push({ signal: "invented" });
  return placed;
}

/**
 * A new test, header or source that the user has not asked for. Returns a string with the reason if none is offered.
 */
function unrequestedFile(kind: Kind, query: Query, { candidates }: Progress): Candidate | string | undefined {
  const { file, project, plan } = query;
  const profile = project.profileOf(file);
  if (listHas("helper test", project.categoryOf(file))) return undefined;
  const refusalReason = demand().reasonNotToOffer(kind, query);
  if (refusalReason !== undefined) return refusalReason;
  const placed = proposeNewFile(kind, false, query);
  if (placed === undefined || placed.exists || plan.isForManyFiles) return placed;
  if (candidates.some((each) => hasSignal(each, "unread"))) placed.evidence.push({ signal: "unfinished" });
  else if (!demand().isPartnerUsual(kind, profile, project.index())) placed.evidence.push({ signal: "unusual" });
  return placed;
}

/** The kinds for which a new file may be offered. */
function missingKinds(query: Query, { ranked, leaders }: Progress): Kind[] {
  const { context, plan, line } = query;
  const profile = query.project.profileOf(query.file);
  // With `:Spear create {context}`, offer a new file even if a variant such as a type test exists.
  const isInsistent = context !== undefined && plan.wantsNewFile;
  // Files with a similar name and other sources' tests do not prevent a new file. For a jump or a line, any confident
  // match does.
  const isOwn = (file: RankedFile) =>
    ((plan.stopsAtSure || (plan.listsAll && line !== undefined)) && leaders.length === 1) ||
    (file.cost < math.huge ? !hasOnlySimilarName(file) : !hasSignal(file, "testsIt") && !hasSignal(file, "likely"));
  const covers = (file: RankedFile) =>
    !file.exists || (file.isSure && isOwn(file) && !(isInsistent && file.authority === "inferred"));
  const covering = ranked.filter((each) => covers(each) && (context !== undefined || !isListedOnlyOnRequest(each)));
  const wantsEveryKind = context === undefined && plan.wantsEveryKind;
  if (!wantsEveryKind && covering.length > 0) return [];
  const kinds = plan.wantsNewFile && context === undefined && profile.kind === "source" ? KINDS : usualKinds(query);
  return kinds.filter((kind) => kind !== profile.kind && !covering.some((each) => each.kind === kind));
}

function usualKinds({ file, project, context, plan }: Query): Kind[] {
  const profile = project.profileOf(file);
  if (context !== undefined) return asList(kindOfContext(context));
  return plan.isForManyFiles ? ["test"] : unique([partnerKind(profile), profile.kind === "source" ? "test" : "source"]);
}

export const findNewFiles: Finder = (query, progress) => {
  const awaited = sourceForTestFirst(query, progress);
  if (awaited !== undefined) return [awaited];
  const { file, project, plan } = query;
  const isAsked = isExplicitRequest(query);
  const results = filterMap(missingKinds(query, progress), (kind) => {
    if (kind === "source" && project.profileOf(file).kind !== "header") {
      return newSource(query, isAsked, progress.ranked.length === 0);
    }
    // In a package with inline tests, only `:Spear create` offers a separate test file.
    const isDemanded = isAsked && (plan.wantsNewFile || kind !== "test" || !demand().testsInline(query));
    return isDemanded
      ? proposeNewFile(kind, !usualKinds(query).includes(kind), query)
      : unrequestedFile(kind, query, progress);
  });
  return {
    candidates: results.filter((each) => typeof each !== "string"),
    refusalReason: results.find((each) => typeof each === "string"),
  };
};
