// Which candidates a context asks for.
import { firstNonEmpty, preferring } from "../base/lists";
import { replace } from "../base/text";
import type { Candidate, Origin } from "../finders/candidate";
import { kindOfContext, type Kind } from "../naming/kinds";
import { NEW_EXTENSIONS } from "../naming/languages";

export function kindOf(candidate: Candidate, { project }: Origin): Kind {
  return kindOfContext(candidate.context) ?? project.profileOf(candidate.filename).kind;
}

/** The kind that a file is most often left for. */
export function partnerKind({ file, project }: Origin): Kind {
  const { kind, extension } = project.profileOf(file);
  if (kind !== "source") return "source";
  return NEW_EXTENSIONS.header?.[extension] === undefined ? "test" : "header";
}

/** A context read as an extension, with its dot. */
export function asEnding(context: string): string {
  return `.${replace(context, "^%.", "")}`;
}

/** Those with the context; else those of its kind; else those with it as their extension. */
export function select(candidates: Candidate[], context: string | undefined, origin: Origin): Candidate[] {
  if (context === undefined) return candidates;
  const kind = kindOfContext(context);
  const hasEnding = ({ filename }: Candidate) => filename.endsWith(asEnding(context));
  return firstNonEmpty([
    () => candidates.filter((candidate) => candidate.context === context),
    () =>
      preferring(
        candidates.filter((each) => kind !== undefined && kindOf(each, origin) === kind),
        (each) => each.exists && hasEnding(each),
      ),
    () => candidates.filter((candidate) => hasEnding(candidate)),
  ]);
}
