// What the file of one framework or preset says.
import type { FamilyRule } from "../config/options";

/** What a preset's family may say beyond a user's. @noSelf */
export interface Tuning {
  /** The missing members that each member is offered unasked. The rest are offered on request. By default, all. */
  offers?: Record<string, string[] | undefined>;
  /** "none": only existing files. "in layout": only where the first folder of the spelling exists. */
  missing?: "none" | "in layout";
  /** The one member that leads to the others. By default, each does. */
  onlyFrom?: string;
  /** Used only when a context or a new file is asked for. */
  onRequest?: true;
  /** `{dir}` need not agree: every namesake is listed, nearest first. */
  anywhere?: true;
  /** Used only for the members of which earlier families found no file. */
  fallback?: true;
  /** A file also leads to the others of its member, which differ in this placeholder. */
  peers?: string;
  /** A better context for a file than its member's name. */
  label?: (path: string, member: string) => string | undefined;
}

export interface Family extends FamilyRule {
  tuning?: Tuning;
}

/** Families that share their members: a test that one of them finds stops the others from offering a new one. */
export type Preset = (Family & { tuning: Tuning })[];
