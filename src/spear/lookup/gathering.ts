// Asks the rules, then the names, then the language servers, and last places a new file.
import { asList, filterMap, sortedBy, unique } from "../base/lists";
import type { Candidate, Origin } from "../finders/candidate";
import { findByExtension } from "../finders/extension";
import { findByServers } from "../finders/lsp";
import { kindOfContext, KINDS, type Kind } from "../naming/kinds";
import { contenders } from "./choice";
import { asEnding, kindOf, partnerKind, select } from "./contexts";
import type { Attempt } from "./rules";
import { screen } from "./screening";

const rules = () => require("./rules") as typeof import("./rules");
const inferred = () => require("../finders/inferred") as typeof import("../finders/inferred");

export interface Request {
  context?: string;
  /** "jump" needs only the best match; "list" wants all; "create" the missing ones; "scaffold" those of many files. */
  purpose: "jump" | "list" | "create" | "scaffold";
}

export interface Findings {
  /** Everything that was weighed, with the rejected. */
  candidates: Candidate[];
  attempts: Attempt[];
}

/** Behind every rule's. */
const INFERRED_TIER = 2 ** 40;

export function offered(candidates: Candidate[]): Candidate[] {
  return candidates.filter(({ rejection }) => rejection === undefined);
}

class Gathering implements Findings {
  readonly candidates: Candidate[] = [];
  readonly attempts: Attempt[] = [];
  /** The kind that the context names. */
  private readonly kind: Kind | undefined;

  constructor(
    private readonly origin: Origin,
    private readonly request: Request,
  ) {
    this.kind = kindOfContext(request.context);
  }

  private add(found: Candidate[], tier?: number): void {
    for (const candidate of found) {
      candidate.tier = tier ?? candidate.tier;
      this.candidates.push(candidate);
    }
    if (found.length > 0) screen(this.candidates, this.origin);
  }

  private note(name: string, found: Candidate[]): Candidate[] {
    this.attempts.push({ name, outcome: found.length === 0 ? "nothing" : `${found.length} found` });
    return found;
  }

  /** What has been found for the request; of one kind if that is given. */
  private wanted(kind?: Kind): Candidate[] {
    const selected = select(offered(this.candidates), this.request.context, this.origin);
    return kind === undefined ? selected : selected.filter((candidate) => kindOf(candidate, this.origin) === kind);
  }

  hasSure(): boolean {
    return this.wanted().some(({ exists, doubt }) => exists && doubt === undefined);
  }

  /** One file that exists does not answer the question of which are missing. */
  private wantsEveryKind(): boolean {
    const { context, purpose } = this.request;
    return context === undefined && (purpose === "create" || purpose === "scaffold");
  }

  askRules(): void {
    const { config, files } = this.origin.project;
    if (config.mappings.length + files.length === 0) return;
    const { context, purpose } = this.request;
    const isUnrequested = context === undefined && purpose !== "create";
    const found = rules().findByRules({ ...this.origin, isUnrequested }, this.attempts);
    // By context first, so that a file found under two keeps the one that was asked for.
    this.add(context === undefined ? found : sortedBy(found, (each) => (each.context === context ? 0 : 1)));
  }

  askNames(): void {
    const { context, purpose } = this.request;
    if (this.hasSure() && !this.wantsEveryKind()) return;
    const partner = partnerKind(this.origin);
    const decisive = unique<Kind>(purpose === "jump" || partner !== "header" ? [partner] : [partner, "test"]);
    const kinds = this.kind === undefined ? KINDS : [this.kind];
    this.add(
      this.note("file names", inferred().findByNames(kinds, this.kind === undefined ? decisive : kinds, this.origin)),
      INFERRED_TIER,
    );
    if (context === undefined || this.wanted().some(({ exists }) => exists)) return;
    const beside = findByExtension(this.origin.file, [asEnding(context)], { stem: "file" });
    if (typeof beside === "string") {
      this.add([{ filename: beside, exists: true, context, reason: "it has that extension" }], INFERRED_TIER);
    }
  }

  askServers(): void {
    const kind = this.request.context === undefined ? partnerKind(this.origin) : undefined;
    const tied = contenders(this.wanted(kind), this.origin);
    if (tied.length === 1) return;
    const answers = findByServers(this.origin);
    if (answers.length === 0) return;
    for (const answer of answers) {
      answer.doubt ??= this.candidates.find(({ filename }) => filename === answer.filename)?.rejection;
    }
    // An answer that settles a tie goes just ahead of it.
    this.add(this.note("language servers", answers), (tied[0]?.tier ?? INFERRED_TIER) - 0.5);
  }

  placeNew(): void {
    const { context, purpose } = this.request;
    const own = this.origin.project.profileOf(this.origin.file).kind;
    const unasked: Kind[] =
      purpose === "scaffold" ? ["test"] : unique([partnerKind(this.origin), own === "source" ? "test" : "source"]);
    const usual = context === undefined ? unasked : asList(this.kind);
    const isRequested = context !== undefined || purpose === "create";
    // Asked for by name, a new file is offered beside a mere variant, such as a test of types.
    const isInsistent = context !== undefined && purpose === "create";
    const covers = ({ exists, doubt, tier, onRequest }: Candidate) =>
      exists ? doubt === undefined && !(isInsistent && tier === INFERRED_TIER) : isRequested || onRequest !== true;
    const isCovered = (kind?: Kind) => this.wanted(kind).some((candidate) => covers(candidate));
    if (!this.wantsEveryKind() && isCovered()) return;
    const kinds = purpose === "create" && context === undefined && own === "source" ? KINDS : usual;
    const lacking = kinds.filter((kind) => kind !== own && !isCovered(kind));
    this.add(
      filterMap(lacking, (kind) => inferred().placeNew(kind, !usual.includes(kind), this.origin)),
      INFERRED_TIER,
    );
  }
}

/** A scaffold makes nothing for a picture or a document unless a rule says so. */
function isInferred({ file, project }: Origin, { purpose }: Request): boolean {
  return project.config.infer && (purpose !== "scaffold" || project.profileOf(file).language.name !== "other");
}

function gatherExisting(origin: Origin, request: Request): Gathering {
  const gathering = new Gathering(origin, request);
  gathering.askRules();
  if (isInferred(origin, request)) gathering.askNames();
  return gathering;
}

export function gather(origin: Origin, request: Request): Findings {
  const { config } = origin.project;
  let gathering = gatherExisting(origin, request);
  const isOfMany = request.purpose === "scaffold";
  if (!isOfMany && !gathering.hasSure() && origin.project.relist()) gathering = gatherExisting(origin, request);
  if (config.lsp && !isOfMany) gathering.askServers();
  const wantsNew = config.showMissingFiles || isOfMany || request.purpose === "create";
  if (isInferred(origin, request) && wantsNew) gathering.placeNew();
  return gathering;
}
