// Offers the related files that do not exist yet. `create/placement.ts` says where each would go, and
// `create/demand.ts` whether the project would have it.
import { exists } from "../host/fs";
import { languageOf, listHas } from "../languages/index";
import { kindOfContext, KINDS, type Kind } from "../languages/kinds";
import type { Import } from "../languages/language";
import { isRedundant } from "../names/relatives";
import { fullIndex, nearbyFiles } from "../project/nearby";
import { codeAround } from "../project/platforms";
import { filesHolding } from "../project/searching";
import { hasSign, type Candidate, type Evidence } from "../ranking/candidate";
import type { Weighed } from "../ranking/steps";
import { squash, words } from "../util/cases";
import { asList, filterMap, sorted, unique } from "../util/lists";
import { basename, below, isInside, join, normalize, rootName } from "../util/paths";
import { holdsWord, matches, WORD } from "../util/text";
import {
  isOnlyKin,
  isOnRequest,
  isPlainNamesake,
  isRequest,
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

/** A new file of a kind, or the file that has taken its place. With `onlyByExample`, only if the project has such. */
function placeNew(kind: Kind, onlyByExample: boolean, { file, project }: Query): Candidate | undefined {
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
  const detail = example && `${example.to.path} is for ${example.from.path}`;
  const evidence: Evidence[] = [{ sign: example === undefined ? "habit" : "example", detail }];
  const isTaken = exists(filename);
  if (isTaken) evidence.push({ sign: "taken" });
  return { filename, context: kind, exists: isTaken, evidence };
}

/** The file that a test imports by its route, and that is named as the test is but does not exist. */
function importedButMissing({ file, project }: Query, placed: Candidate | undefined): Candidate | undefined {
  const { base, extension, language } = project.profileOf(file);
  const test = project.relative(file);
  const resolver = project.resolver();
  const imports = project.parse(file).imports();
  if (placed !== undefined && importStrength(file, placed.filename, project) > 0) return placed;
  const route = imports.find(({ name }) => name.startsWith(".") && squash(rootName(basename(name))) === squash(base));
  if (route === undefined || resolver.filesImported(route, test).length > 0) return undefined;
  const path = normalize(project.absolute(resolver.locationsOf(route, test)[0]?.path ?? ""));
  const filename = languageOf(path) === language ? path : `${path}.${extension}`;
  const isFree = isInside(project.root, path) && !exists(filename) && !exists(path);
  return isFree ? { filename, exists: false, context: "source", evidence: [{ sign: "imported" }] } : undefined;
}

/** A name that more files than this hold belongs to a library, though none of them defines it. */
const MOST_HOLDERS = 3;

/** The class or function that a test is named after and uses, if nothing in the project defines it yet. */
function awaitedName({ file, project }: Query): string | undefined {
  const profile = project.profileOf(file);
  const parsed = project.parse(file);
  const key = squash(profile.base);
  const isCalled = (name: string) => matches(parsed.code(), `[^${WORD}.]${name}%(`);
  const isNamedSo = (name: string) => squash(name) === key || squash(name) === `new${key}`;
  // `trim_test.go` may as well be waiting for `TrimLong`.
  const startsSo = (name: string) => words(name).slice(0, words(profile.base).length).join("") === key;
  const isUsed = (name: string) =>
    (isNamedSo(name) ? matches(name, "^%u") || isCalled(name) : startsSo(name) && isCalled(name)) &&
    parsed.outline().named(name).length === 0;
  const name = sorted(parsed.identifiers()).find((each) => each.length >= key.length && isUsed(each));
  if (name === undefined) return undefined;
  const isFromElsewhere = (imported: Import) =>
    holdsWord(imported.statement, name) &&
    (!squash(imported.name).endsWith(key) || project.resolver().locationsOf(imported, profile.path).length === 0);
  if (parsed.imports().some((each) => isFromElsewhere(each))) return undefined;
  const others = codeAround(profile, project.catalog()).paths.filter((path) => path !== profile.path);
  const holders = filesHolding([name], others, project)
    .slice(0, MOST_HOLDERS * 10)
    .filter((path) => holdsWord(project.read(path).parsed.text, name));
  const isDefined =
    holders.length > MOST_HOLDERS || holders.some((path) => project.read(path).parsed.defined().has(name));
  return isDefined ? undefined : name;
}

/** The source of a test that was written first. It comes before any file that the test merely shares words with. */
function awaitedSource(query: Query, { ranked }: Progress): Candidate | undefined {
  const { file, project, context, plan } = query;
  const { kind, mark, isEndToEnd } = project.profileOf(file);
  const isSought = (context === undefined || kindOfContext(context) === "source") && plan.searches;
  const isNamed = ranked.some((each) => each.authority !== "inferred" || isPlainNamesake(each));
  const mayRead = project.config.conventions.contents !== false;
  if (kind !== "test" || mark === undefined || isEndToEnd || !isSought || isNamed || !mayRead) return undefined;
  const name = awaitedName(query);
  const placed = name === undefined ? undefined : placeNew("source", false, query);
  if (placed === undefined || placed.exists) return undefined;
  const source = importedButMissing(query, placed) ?? placed;
  source.evidence.push({ sign: "awaited", detail: name });
  if (!hasSign(source, "imported") && importStrength(file, source.filename, project) === 0 && context === undefined) {
    source.evidence.push({ sign: "invented" });
  }
  return source;
}

/** The source of a test, a view or a style. Unasked, it is in doubt unless the test is empty or imports it. */
function newSource(query: Query, isAsked: boolean, isAlone: boolean): Candidate | undefined {
  const { file, project, plan } = query;
  const profile = project.profileOf(file);
  if (project.categoryOf(file) === "helper" || (profile.kind !== "test" && !isAsked)) return undefined;
  const placed = placeNew("source", false, query);
  const parsed = project.parse(file);
  if (profile.kind !== "test" || parsed.isBlank()) return placed;
  const imported = importedButMissing(query, placed);
  if (imported !== undefined || plan.wantsNewFile) return imported ?? placed;
  if (isAsked) return placed;
  // A list of nothing but a new file needs a test that speaks of it.
  if (
    profile.isEndToEnd ||
    profile.mark === undefined ||
    (isAlone && !namesake().mentions(parsed.text, squash(profile.base)))
  ) {
    return undefined;
  }
  placed?.evidence.push({ sign: "invented" });
  return placed;
}

/** A test, a header or a header's source that nobody has asked for by name. A string says why none is offered. */
function unaskedFile(kind: Kind, query: Query, { candidates }: Progress): Candidate | string | undefined {
  const { file, project, plan } = query;
  const profile = project.profileOf(file);
  if (listHas("helper test", project.categoryOf(file))) return undefined;
  const objection = demand().objectionTo(kind, query);
  if (objection !== undefined) return objection;
  const placed = placeNew(kind, false, query);
  if (placed === undefined || placed.exists || plan.isForManyFiles) return placed;
  if (candidates.some((each) => hasSign(each, "unread"))) placed.evidence.push({ sign: "unfinished" });
  else if (!demand().isUsual(kind, profile, project.index())) placed.evidence.push({ sign: "unusual" });
  return placed;
}

/** The kinds of file that the query leaves room for. */
function missingKinds(query: Query, { ranked, leaders }: Progress): Kind[] {
  const { context, plan, line } = query;
  const profile = query.project.profileOf(query.file);
  // Asked for by name, a new file is offered beside a mere variant, such as a test of types.
  const isInsistent = context !== undefined && plan.wantsNewFile;
  // Kin, and tests of other things that also cover this file, leave room for a partner of its own. A jump or a line asks
  // only for one sure answer.
  const isOwn = (file: Weighed) =>
    ((plan.stopsAtSure || (plan.listsAll && line !== undefined)) && leaders.length === 1) ||
    (file.cost < math.huge ? !isOnlyKin(file) : !hasSign(file, "testsIt") && !hasSign(file, "likely"));
  const covers = (file: Weighed) =>
    !file.exists || (file.isSure && isOwn(file) && !(isInsistent && file.authority === "inferred"));
  const covering = ranked.filter((each) => covers(each) && (context !== undefined || !isOnRequest(each)));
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
  const awaited = awaitedSource(query, progress);
  if (awaited !== undefined) return [awaited];
  const { file, project, plan } = query;
  const isAsked = isRequest(query);
  const results = filterMap(missingKinds(query, progress), (kind) => {
    if (kind === "source" && project.profileOf(file).kind !== "header") {
      return newSource(query, isAsked, progress.ranked.length === 0);
    }
    // Only `:Spear create` makes a file of tests for a package that keeps them inline.
    const isDemanded = isAsked && (plan.wantsNewFile || kind !== "test" || !demand().testsInline(query));
    return isDemanded ? placeNew(kind, !usualKinds(query).includes(kind), query) : unaskedFile(kind, query, progress);
  });
  return {
    candidates: results.filter((each) => typeof each !== "string"),
    objection: results.find((each) => typeof each === "string"),
  };
};
