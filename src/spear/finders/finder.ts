// The contract of the finders: from a query to candidates, each with its evidence.
import type { ReadFile } from "../code/parsed-text";
import type { Match } from "../config/options";
import { newExtension } from "../languages/index";
import type { Kind } from "../languages/kinds";
import type { Profile } from "../names/profile";
import type { Origin } from "../project/project";
import { hasSign, withEffect, type Candidate } from "../ranking/candidate";
import type { Question, Ranking, Weighed } from "../ranking/steps";
import { counted } from "../util/text";
import type { SearchQuestion } from "./search/question";

export interface Query extends Origin, Question {
  /** The line that is asked about, if not the whole file. */
  line?: number;
  /** The buffer in which the command was given, whose memory counts, and the line of its cursor. */
  buffer?: number;
  cursor?: number;
  /** What was tried and what came of it, for `:Spear explain`. */
  notes: string[];
}

export interface LikelyFile extends ReadFile {
  probability: number;
  /** The test's namesake is built on it. */
  isInherited?: boolean;
  /** Names or a framework tie it plainly to the origin. */
  isPartner?: boolean;
}

export interface Searched {
  question: SearchQuestion;
  /** The files that were read, likeliest first. */
  likeliest: LikelyFile[];
  /** The one that is sure, else the origin's plain partner, else the likeliest. */
  first?: LikelyFile;
  /** That file is only the likeliest. */
  isDoubtful?: boolean;
}

/** What a finder returns. Later finders get it in their `Progress`. */
export interface Findings {
  candidates: Candidate[];
  /** The result of the search of files, which the search inside those files continues. */
  search?: Searched;
  /** Why no new file was offered, for the message that nothing was found. */
  objection?: string;
}

/** All the findings so far, with a ranking of the files that answer the query, whether or not they exist. */
export type Progress = Findings & Ranking;

/** A finder returns candidates with the evidence for and against each. Most have nothing else to report. */
export type Finder = (query: Query, progress: Progress) => Candidate[] | Findings;

/** How many files a finder gave, for a note. */
export function countInWords(found: Candidate[]): string {
  return found.length === 0 ? "nothing" : counted(found.length, "file");
}

export function toMatch({ filename, context, exists, line, symbol }: Match): Match {
  return { filename, context, exists, line, symbol };
}

/** The kind of file that a plain `:Other` most often goes to from this one. */
export function partnerKind({ kind, extension }: Profile): Kind {
  if (kind !== "source") return "source";
  return newExtension("header", extension) === undefined ? "test" : "header";
}

/** Whether the user has asked for a context or for a new file. Some files are worked out only then. */
export function isRequest({ context, plan }: Question): boolean {
  return context !== undefined || plan.wantsNewFile;
}

export function isSureFile({ exists, isSure }: Weighed): boolean {
  return exists && isSure;
}

/** Whether two names are the same once their marks and folders are off. */
export function isPlainNamesake(candidate: Pick<Candidate, "evidence">): boolean {
  return hasSign(candidate, "sameName") || hasSign(candidate, "foldedName");
}

/** Whether a file was found only by finders that list it on request. */
export function isOnRequest(file: Weighed): boolean {
  return withEffect(file, "aside") !== undefined && !isPlainNamesake(file);
}

/** Whether nothing but a part of its name ties a file to the origin. */
export function isOnlyKin(file: Weighed): boolean {
  return hasSign(file, "kin") && !isPlainNamesake(file);
}

/** Whether a lookup starts from a test: from a file of tests, or from the line of a test inside a source. */
export function startsAtTest({ file, project, line }: Query): boolean {
  const { kind, language } = project.profileOf(file);
  if (kind === "test" || line === undefined || language.code?.inlineTests === undefined) return kind === "test";
  return project.parse(file).isInInlineTest(line);
}
