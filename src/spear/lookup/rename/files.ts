// Which files go along in a rename.
//
// The answer must be the same from each of them, so the search starts from the main file, which is the source that the
// current file leads to. A related file goes along if it has that file's name and leads back to it and to no other.
import { isOnlyKin, isPlainNamesake, isSureFile } from "../../finders/finder";
import { unwrittenFiles } from "../../host/buffers";
import { languageOf } from "../../languages/index";
import { isEntryPoint } from "../../names/keys";
import type { Origin, Project } from "../../project/project";
import { hasSign } from "../../ranking/candidate";
import type { Weighed } from "../../ranking/steps";
import { squash } from "../../util/cases";
import { unique } from "../../util/lists";
import { basename, dirname, isInside, rootName, stemOf } from "../../util/paths";
import { matches, withoutPrefix } from "../../util/text";
import { gather, lookUp, originOf, queryOf } from "../index";

function winnerFrom(file: string, context: string): Weighed | undefined {
  const { winner } = lookUp({ ...queryOf(originOf(file), { context, purpose: "jump" }), alwaysAsks: false });
  return winner?.exists === true ? winner : undefined;
}

function sureRelatives(file: string, context?: string): Weighed[] {
  return gather(queryOf(originOf(file), { context, purpose: "list" })).ranked.filter((each) => isSureFile(each));
}

/** Whether a file is a part of another in its folder, as `Basket.razor.js` and `Form.Designer.cs` are. */
function isPartOf(whole: string, file: string): boolean {
  if (file === whole) return false;
  const rest = withoutPrefix(basename(file), stemOf(whole)) ?? "";
  return file.startsWith(`${whole}.`) || (languageOf(whole).parts ?? []).some((pattern) => matches(rest, pattern));
}

function filesBeside(file: string, project: Project): string[] {
  return project.disk.visibleFiles(dirname(file)).filter((each) => each.includes(rootName(basename(file))));
}

/** Whether a related file has the same name. Many folders have an `index`, so that name counts only beside it or in a test. */
function sharesName(file: string, related: Weighed, project: Project): boolean {
  const ours = project.profileOf(file);
  const theirs = project.profileOf(related.filename);
  const isTestPair = ours.kind === "test" || theirs.kind === "test";
  if (isEntryPoint(squash(ours.base)) && ours.folder !== theirs.folder && !isTestPair) return false;
  return (
    isPlainNamesake(related) ||
    squash(rootName(ours.base)) === squash(rootName(theirs.base)) ||
    (isTestPair && hasSign(related, "role"))
  );
}

function mainFileOf(file: string, project: Project): string {
  const whole = filesBeside(file, project).find((each) => isPartOf(each, file)) ?? file;
  const leadsTo = (context: string) => {
    const winner = project.profileOf(whole).kind === "source" ? undefined : winnerFrom(whole, context);
    return winner !== undefined && sharesName(whole, winner, project) && !isOnlyKin(winner)
      ? winner.filename
      : undefined;
  };
  return leadsTo("source") ?? leadsTo("header") ?? whole;
}

export interface Family {
  main: string;
  /** The origin comes first. */
  files: string[];
}

export function familyOf({ file, project }: Origin): Family {
  const main = mainFileOf(file, project);
  const { kind } = project.profileOf(main);
  const leadsBack = (other: string) => winnerFrom(other, kind)?.filename === main;
  const partners = sureRelatives(main)
    .filter((each) => each.kind !== "source" && sharesName(main, each, project) && leadsBack(each.filename))
    .map(({ filename }) => filename);
  const unwritten = unwrittenFiles().filter(
    (each) => isInside(project.root, each) && mainFileOf(each, project) === main,
  );
  const beside = filesBeside(main, project);
  const wholes = unique([file, ...beside.filter((each) => isPartOf(each, main)), main, ...partners, ...unwritten]);
  const parts = wholes.flatMap((whole) => filesBeside(whole, project).filter((each) => isPartOf(whole, each)));
  const snapshots = wholes.flatMap((each) =>
    sureRelatives(each, "snapshot").filter((one) => hasSign(one, "namedAfterIt")),
  );
  return { main, files: unique([...wholes, ...parts, ...snapshots.map(({ filename }) => filename)]) };
}
