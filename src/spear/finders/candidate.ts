// What goes into a finder and what comes out of it.
import type { Match, Template } from "../config/options";
import type { Project } from "../project/project";

/** The file that a lookup starts from. It need not be on the disk. */
export interface Origin {
  file: string;
  project: Project;
  /** No context and no new file was asked for, so the files that are listed only on request need not be worked out. */
  isUnrequested?: boolean;
}

export interface Candidate extends Match {
  /** What led to it. */
  reason: string;
  /** Lower goes first, and is jumped to without asking about the higher. */
  tier?: number;
  /** What the origin is to the rule that found it. */
  from?: string;
  /** Why it is listed but not jumped to. */
  doubt?: string;
  /** Why it is not listed. */
  rejection?: string;
  /** A missing file that is listed only when its context, or a new file, is asked for. */
  onRequest?: boolean;
  template?: Template;
}

export function toMatch({ filename, context, exists }: Match): Match {
  return { filename, context, exists };
}
