// The interface of a finder: it takes a query and returns candidates, each with its evidence.
import type { ReadFile } from "../code/parsed-text";
import type { Match } from "../config/options";
import { newExtension } from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { Profile } from "../names/profile";
import type { Origin } from "../project/project";
import { hasSignal, withEffect, type Candidate } from "../ranking/candidate";
import type { Question, Ranking, RankedFile } from "../ranking/steps";
import { countOf } from "../util/text";
import type { SearchQuestion } from "./search/question";

export interface Query extends Origin, Question {
  /** The line that is asked about, if not the whole file. */
  line?: number;
  /** The buffer in which the command was given, and its cursor line. The buffer may remember a file. */
  buffer?: number;
  cursor?: number;
  /** What was tried and what came of it, for `:Spear explain`. */
  notes: string[];
  /** Loads the modules that a later finder will need. The finder that first waits for git's listing runs it meanwhile. */
  preload?: (this: void) => void;
}

export interface LikelyFile extends ReadFile {
  probability: number;
  /** True if the file defines a base class of the class that the test is named after. */
  isInherited?: boolean;
  /** True if the file has the same name as the current one, or a framework pairs the two. */
  isPartner?: boolean;
}

export interface SearchResult {
  question: SearchQuestion;
  /** The files that were read, likeliest first. */
  likeliest: LikelyFile[];
  /**
   * The file to look in first: the confident result, else the file matched by name or framework, else the most likely.
   */
  first?: LikelyFile;
  /** True if `first` is only the most likely file. */
  isDoubtful?: boolean;
}

/** What a finder returns. Later finders get it in their `Progress`. */
export interface Findings {
  candidates: Candidate[];
  /** The result of the file-level search, which the search for a test or function continues from. */
  search?: SearchResult;
  /** Why no new file was offered, for the message that nothing was found. */
  refusalReason?: string;
}

/** All the findings so far, with a ranking of the files that answer the query, whether or not they exist. */
export type Progress = Findings & Ranking;

/** A finder returns candidates with the evidence for and against each. Most have nothing else to report. */
export type Finder = (query: Query, progress: Progress) => Candidate[] | Findings;

/** The number of files that a finder returned, for `:Spear explain`. */
export function describeCount(found: Candidate[]): string {
  return found.length === 0 ? "nothing" : countOf(found.length, "file");
}

export function toMatch({ filename, context, exists, line, symbol }: Match): Match {
  return { filename, context, exists, line, symbol };
}

/** The kind of file that a plain `:Other` most often goes to from this one. */
export function partnerKind({ kind, extension }: Profile): Kind {
  if (kind !== "source") return "source";
  return newExtension("header", extension) === undefined ? "test" : "header";
}

/** Whether the user has asked for a context or for a new file. Some files are computed only then. */
export function isExplicitRequest({ context, plan }: Question): boolean {
  return context !== undefined || plan.wantsNewFile;
}

export function isSureFile({ exists, isSure }: RankedFile): boolean {
  return exists && isSure;
}

/** Whether the two names are equal, ignoring test affixes and folder names. */
export function hasSameName(candidate: Pick<Candidate, "evidence">): boolean {
  return hasSignal(candidate, "sameName") || hasSignal(candidate, "foldedName");
}

/** Whether a file was found only by finders that list it on request. */
export function isListedOnlyOnRequest(file: RankedFile): boolean {
  return withEffect(file, "aside") !== undefined && !hasSameName(file);
}

/** Whether a similar name is the only link to the current file. */
export function hasOnlySimilarName(file: RankedFile): boolean {
  return hasSignal(file, "kin") && !hasSameName(file);
}

/** Whether a lookup starts from a test: from a file of tests, or from the line of a test inside a source. */
export function startsAtTest({ file, project, line }: Query): boolean {
  const { kind, language } = project.profileOf(file);
  if (kind === "test" || line === undefined || language.code?.inlineTests === undefined) return kind === "test";
  return project.parse(file).isInInlineTest(line);
}
