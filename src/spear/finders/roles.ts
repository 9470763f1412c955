// Related files by their roles in a framework.
import { PLANS } from "../ranking/plan";
import type { Example } from "../create/examples";
import type { Framework } from "../frameworks/framework";
import { isKind, kindOfContext, type Kind } from "../languages/kinds";
import { isPartial } from "../languages/layout";
import type { Profile } from "../names/profile";
import type { DetectedFramework } from "../project/detection";
import type { Project } from "../project/project";
import { hasSignal, type Candidate } from "../ranking/candidate";
import { filterMap, sortedBy, unique } from "../util/lists";
import { basename, dirname, join } from "../util/paths";
import { plural, singular } from "../util/plurals";
import { hasSameName, isSureFile, type Finder, type Progress, type Query } from "./finder";
import { findByFamilies } from "./rules/preset";

/** The order of the rows, by how often each role is wanted. Any other role takes the place of the "*". */
const ROLE_ORDER = ["test", "controller", "page", "model", "view", "template", "*", "factory", "fixture"];

function roleRank({ context = "", filename }: Candidate): number {
  return ROLE_ORDER.indexOf(isPartial(filename) || !ROLE_ORDER.includes(context) ? "*" : context);
}

/** The roles that a plain `:Other` may lead to from this one. It goes to the first that has a file. */
function preferredRoles({ leads }: Framework, from: string, { file, project }: Query): string[] {
  const { kind, language } = project.profileOf(file);
  // A component class in the views folder is treated like any other class.
  const isClass = from === "view" && kind === "source" && language.code !== undefined;
  return (isClass ? undefined : leads?.[from]) ?? ["test"];
}

/** A factory is in a test folder, but is not a test. */
function kindOf({ context, filename }: Candidate, { project }: Query): Kind {
  const { kind, language } = project.profileOf(filename);
  // In Django and Phoenix, a view is code.
  const isCode = kind === "source" && language.code !== undefined && context === "view";
  return (isCode ? undefined : kindOfContext(context)) ?? (kind === "test" ? "source" : kind);
}

function filesByRole({ framework, base }: DetectedFramework, query: Query): Candidate[] {
  const { context, plan } = query;
  const kind = kindOfContext(context);
  const isLead = (role: string, from: string) =>
    from === "test" || preferredRoles(framework, from, query).includes(role);
  const wants = (role: string, from: string) => {
    if (context === undefined) return plan.listsAll || plan.wantsNewFile || isLead(role, from);
    if (role === context || (kind === "template" && role === "view")) return true;
    return kind === "source" ? role !== "test" && isLead(role, from) : kindOfContext(role) === (kind ?? context);
  };
  const found = findByFamilies(framework.roles, query, { base, isConfined: true, wants }, (all) =>
    sortedBy(all, roleRank),
  );
  // The path of a missing test or template is inferred from the project's own files, not from the framework.
  return found.filter((each) => each.exists || (each.context === context && !isKind(context ?? "")));
}

function findInFramework(detected: DetectedFramework, query: Query, { ranked }: Progress): Candidate[] {
  const named = filesByRole(detected, query);
  const isLacking = !query.plan.wantsNewFile && !named.some(({ exists }) => exists);
  const found = isLacking
    ? named
        .slice(0, 1)
        .flatMap((each) => inFolderOfName(each, query))
        .concat(named)
    : named;
  const has = (role: string, from: string) =>
    found.some((each) => each.context === role && each.from === from && each.exists) ||
    (role === "test" && ranked.some((each) => each.kind === "test" && isSureFile(each)));
  for (const candidate of found) {
    const { context = "", from = "", evidence } = candidate;
    const lead =
      from === "test" ? context : preferredRoles(detected.framework, from, query).find((role) => has(role, from));
    candidate.kind = kindOf(candidate, query);
    evidence[0] = { signal: "role", detail: detected.framework.title };
    if (lead !== context) evidence.push({ signal: "onRequest" });
    else if (context !== "test") evidence.push({ signal: "leadRole" });
  }
  return found;
}

/** The file that a framework says a test is for. */
function subjectByRole(test: string, query: Query): string | undefined {
  const asked: Query = { project: query.project, file: test, plan: PLANS.jump, notes: [] };
  const found = query.project.frameworks().flatMap((each) => filesByRole(each, asked));
  return found.find((each) => each.from === "test" && !hasSignal(each, "outranked"))?.filename;
}

const MAX_EXAMPLES = 8;

/**
 * Examples for placing a new test: the source's neighbours, with their tests by role, such as a controller's request
 * spec.
 */
export function examplesByRole(source: Profile, project: Project): Example[] {
  const beside = project
    .catalog()
    .filesIn(source.folder)
    .filter((path) => path !== source.path)
    .slice(0, MAX_EXAMPLES);
  return beside.flatMap((path) => {
    const asked: Query = { project, file: project.absolute(path), context: "test", plan: PLANS.jump, notes: [] };
    const tests = project
      .frameworks()
      .flatMap((each) => filesByRole(each, asked))
      .map(({ filename }) => project.profileOf(filename));
    return tests
      .filter(({ isEndToEnd }) => !isEndToEnd)
      .slice(0, 1)
      .map((to) => ({ from: project.profiler.of(path), to }));
  });
}

/**
 * A role's files may be in a folder named after the resource, like `app/jobs/trips/measure_job.rb`. They rank above a
 * new file.
 */
function inFolderOfName(missing: Candidate, { file, project }: Query): Candidate[] {
  const { base } = project.profileOf(file);
  const folders = unique([base, plural(base), singular(base)]).map((name) => join(dirname(missing.filename), name));
  return folders
    .flatMap((folder) => project.disk.visibleFiles(folder))
    .map((filename) => ({ ...missing, filename, exists: true, evidence: [...missing.evidence] }));
}

/** `requests/users_spec.rb` is named like the model, but tests the controller. */
function testsOfOtherFiles(query: Query, { ranked }: Progress): Candidate[] {
  return filterMap(ranked, (test): Candidate | undefined => {
    const { filename, kind, exists, context, authority } = test;
    const isLoose = !hasSameName(test) || hasSignal(test, "otherFolders");
    const subject =
      kind === "test" && exists && authority === "inferred" && isLoose ? subjectByRole(filename, query) : undefined;
    if (subject === undefined || subject === query.file) return undefined;
    return { filename, exists, context, evidence: [{ signal: "testsOther", detail: basename(subject) }] };
  });
}

export const findByRoles: Finder = (query, progress) =>
  query.project
    .frameworks()
    .flatMap((each) => findInFramework(each, query, progress))
    .concat(testsOfOtherFiles(query, progress));

/** If a file has no closer match, offer the framework's other files of the same name before a new file. */
export const findOtherRoles: Finder = (query) =>
  query.project
    .frameworks()
    .flatMap((each) =>
      sortedBy(filesByRole(each, { ...query, plan: PLANS.list }), roleRank).filter(
        ({ context, from }) => context !== from,
      ),
    )
    .map((each) => ({ ...each, kind: kindOf(each, query), evidence: [{ signal: "otherRole" }] }));
