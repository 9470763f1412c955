// The stages of a lookup, and which of them each kind of request runs. A finder's module loads when it first runs.
import type { Finder, Progress, Query } from "../finders/finder";
import { mayRunServers } from "../host/system";
import type { Purpose } from "../ranking/plan";
import {
  hasClearWinner,
  hasNoExistingMatch,
  mayHaveInlineTests,
  mayInfer,
  mayReadViewNames,
  needsDataUsers,
  needsFallback,
  needsImportCheck,
  needsImportNeighbours,
  needsInference,
  needsKin,
  needsRenderer,
  needsSourceSearch,
  needsStepDefinitions,
  needsTemplateTestSearch,
  needsTestSearch,
  needsViews,
} from "./conditions";

const remembered = () => require("../finders/remembered") as typeof import("../finders/remembered");
const rules = () => require("../finders/rules/index") as typeof import("../finders/rules/index");
const names = () => require("../finders/names") as typeof import("../finders/names");
const roles = () => require("../finders/roles") as typeof import("../finders/roles");
const views = () => require("../finders/views") as typeof import("../finders/views");
const search = () => require("../finders/search/files") as typeof import("../finders/search/files");
const cursor = () => require("../finders/cursor/index") as typeof import("../finders/cursor/index");
const inline = () => require("../finders/inline-tests") as typeof import("../finders/inline-tests");
const kin = () => require("../finders/kin") as typeof import("../finders/kin");
const dataUsers = () => require("../finders/data-users") as typeof import("../finders/data-users");
const stepDefinitions = () => require("../finders/step-definitions") as typeof import("../finders/step-definitions");
const imports = () => require("../finders/imports") as typeof import("../finders/imports");
const servers = () => require("../finders/servers") as typeof import("../finders/servers");
const newFiles = () => require("../finders/new-files") as typeof import("../finders/new-files");

/** A lookup that lists the project usually goes on to search it, so those modules can load while git runs. */
export function loadSearch(line: number | undefined): void {
  search();
  if (line !== undefined) cursor();
}

/** @noSelf */
export interface Stage {
  /** What `:Spear explain` calls it. A stage with no label is not listed there. */
  label?: string;
  when: (query: Query, progress: Progress) => boolean;
  finder: () => Finder;
}

const searchFor = (wanted: "test" | "source") => (): Finder => (query, progress) =>
  search().searchFiles(wanted, query, progress);

const hasFramework = ({ project }: Query) => project.frameworks().length > 0;

export const STAGES = {
  remembered: {
    when: ({ buffer, context, plan, line }) =>
      buffer !== undefined && plan.stopsAtSure && context === undefined && line === undefined,
    finder: () => remembered().findRemembered,
  },
  rules: {
    when: ({ project }) => project.config.mappings.length + project.files.length > 0,
    finder: () => rules().findByRules,
  },
  names: { label: "file names", when: needsInference, finder: () => names().findByNames },
  roles: {
    label: "framework roles",
    when: (query, progress) => needsInference(query, progress) && hasFramework(query),
    finder: () => roles().findByRoles,
  },
  views: { label: "views named here", when: needsViews, finder: () => views().findViews },
  renderers: { label: "code that renders this file", when: needsRenderer, finder: () => views().findRenderers },
  extension: {
    when: (query, progress) => query.context !== undefined && mayInfer(query) && hasNoExistingMatch(progress),
    finder: () => names().findByEnding,
  },
  importCheck: { when: needsImportCheck, finder: () => names().findByImports },
  inlineTests: { label: "inline tests", when: mayHaveInlineTests, finder: () => inline().findInlineTests },
  stepDefinitions: {
    label: "step definitions",
    when: needsStepDefinitions,
    finder: () => stepDefinitions().findStepDefinitions,
  },
  sourceSearch: { label: "contents of sources", when: needsSourceSearch, finder: searchFor("source") },
  testSearch: { label: "contents of tests", when: needsTestSearch, finder: searchFor("test") },
  fallbackViews: {
    label: "views named here",
    when: (query, progress) => needsFallback(query, progress) && mayReadViewNames(query, progress),
    finder: () => views().findViews,
  },
  fallbackRoles: {
    label: "other framework roles",
    when: (query, progress) => needsFallback(query, progress) && hasFramework(query),
    finder: () => roles().findOtherRoles,
  },
  buildFile: {
    when: (query, { ranked }) => query.context === "build" && mayInfer(query) && ranked.length === 0,
    finder: () => names().findBuildFile,
  },
  kin: { label: "similar names", when: needsKin, finder: () => kin().findKin },
  dataUsers: { label: "tests that use this file", when: needsDataUsers, finder: () => dataUsers().findDataUsers },
  templateTestSearch: { label: "contents of tests", when: needsTemplateTestSearch, finder: searchFor("test") },
  servers: {
    when: (query, progress) => query.project.config.lsp && mayRunServers() && !hasClearWinner(query, progress),
    finder: () => servers().findByServers,
  },
  cursor: { label: "the cursor's line", when: ({ line }) => line !== undefined, finder: () => cursor().findAtCursor },
  newFiles: {
    when: (query) => mayInfer(query) && (query.hidesMissing !== true || query.plan.wantsNewFile),
    finder: () => newFiles().findNewFiles,
  },
  importNeighbours: { label: "imports", when: needsImportNeighbours, finder: () => imports().findImportNeighbours },
} satisfies Record<string, Stage>;

/** `throughPartner` starts lookups of its own, so it is defined in `index.ts`. */
export type StageName = keyof typeof STAGES | "throughPartner";

const NAME_STAGES: StageName[] = ["rules", "names", "roles", "views", "renderers", "extension", "importCheck"];
const CONTENT_STAGES: StageName[] = ["inlineTests", "stepDefinitions", "sourceSearch", "testSearch"];
const INDIRECT_STAGES: StageName[] = ["dataUsers", "throughPartner", "templateTestSearch"];
const FINAL_STAGES: StageName[] = ["servers", "cursor", "newFiles"];

/** The stages of each kind of request, cheapest first. */
export const STAGES_FOR: Record<Purpose, StageName[]> = {
  jump: [
    ...NAME_STAGES,
    ...CONTENT_STAGES,
    "fallbackViews",
    "fallbackRoles",
    "buildFile",
    "kin",
    ...INDIRECT_STAGES,
    ...FINAL_STAGES,
    "importNeighbours",
  ],
  list: [...NAME_STAGES, ...CONTENT_STAGES, "buildFile", "kin", ...INDIRECT_STAGES, ...FINAL_STAGES],
  names: [...NAME_STAGES, "buildFile", "kin", ...FINAL_STAGES],
  create: [...NAME_STAGES, "buildFile", "servers", "newFiles"],
  scaffold: ["rules", "names", "roles", "extension", "importCheck", "buildFile", "newFiles"],
};
