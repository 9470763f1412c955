// Finds the files that are renamed together.
//
// The result must be the same from each of them, so the search starts from the main source file. A related file is
// included if it has that file's name, and leads back to it and to no other.
import { hasOnlySimilarName, hasSameName, isSureFile, type Progress } from "../finders/finder";
import { unwrittenFiles } from "../host/buffers";
import { languageOf } from "../languages/index";
import { runFinders, queryOf } from "../lookup/index";
import { isEntryPoint } from "../names/keys";
import type { Profile } from "../names/profile";
import type { Origin, Project } from "../project/project";
import { hasSignal } from "../ranking/candidate";
import type { RankedFile } from "../ranking/steps";
import { toKey } from "../util/cases";
import { firstResult, unique } from "../util/lists";
import { basename, dirname, isInside, join, rootName, stemOf } from "../util/paths";
import { matches, withoutPrefix, withoutSuffix, wordList } from "../util/text";

/** A lookup by names and rules. Contents cannot show that two files share a name, so none is searched. */
function relativesOf(file: string, project: Project, context?: string): Progress {
  return runFinders({ ...queryOf({ file, project }, { context, purpose: "names" }), hidesMissing: true });
}

function winnerFrom(file: string, context: string, project: Project): RankedFile | undefined {
  const [best, second] = relativesOf(file, project, context).leaders;
  return best !== undefined && second === undefined && isSureFile(best) ? best : undefined;
}

function sureRelatives(file: string, project: Project, context?: string): RankedFile[] {
  return relativesOf(file, project, context).ranked.filter((each) => isSureFile(each));
}

/** A name without the suffixes that select a platform: `Button` for `Button.web`, and `poll` for `poll_linux_amd64`. */
export function withoutVariant({ base, language }: Pick<Profile, "base" | "language">): string {
  const shorter = firstResult(wordList(language.variants ?? ""), (suffix) => withoutSuffix(base, suffix));
  return shorter === undefined || shorter === "" ? base : withoutVariant({ base: shorter, language });
}

/** The files that are renamed with a module: its variants for other platforms, their tests, and its manual mock. */
function variantsOf(file: string, project: Project): string[] {
  const ours = project.profileOf(file);
  const name = withoutVariant(ours);
  const isVariant = (other: Profile) => other.language === ours.language && withoutVariant(other) === name;
  const beside = project.disk.visibleFiles(dirname(file)).filter((each) => {
    const other = basename(each).startsWith(name) ? project.profileOf(each) : undefined;
    return other !== undefined && isVariant(other) && (other.base !== name || ours.base !== name);
  });
  const mocks = project.disk.visibleFiles(join(dirname(file), "__mocks__"));
  return beside.concat(mocks.filter((each) => isVariant(project.profileOf(each))));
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
function sharesName(file: string, related: RankedFile, project: Project): boolean {
  const ours = project.profileOf(file);
  const theirs = project.profileOf(related.filename);
  const isTestPair = ours.kind === "test" || theirs.kind === "test";
  if (isEntryPoint(toKey(ours.base)) && ours.folder !== theirs.folder && !isTestPair) return false;
  return (
    hasSameName(related) ||
    toKey(rootName(ours.base)) === toKey(rootName(theirs.base)) ||
    (isTestPair && hasSignal(related, "role"))
  );
}

function mainFileOf(file: string, project: Project): string {
  const whole = filesBeside(file, project).find((each) => isPartOf(each, file)) ?? file;
  const leadsTo = (context: string) => {
    const winner = project.profileOf(whole).kind === "source" ? undefined : winnerFrom(whole, context, project);
    return winner !== undefined && sharesName(whole, winner, project) && !hasOnlySimilarName(winner)
      ? winner.filename
      : undefined;
  };
  return leadsTo("source") ?? leadsTo("header") ?? whole;
}

export interface Family {
  main: string;
  /** The files to rename, starting with the current one. */
  files: string[];
}

export function familyOf({ file, project }: Origin): Family {
  const main = mainFileOf(file, project);
  const { kind } = project.profileOf(main);
  const leadsBack = (other: string) => winnerFrom(other, kind, project)?.filename === main;
  const partners = sureRelatives(main, project)
    .filter((each) => each.kind !== "source" && sharesName(main, each, project) && leadsBack(each.filename))
    .map(({ filename }) => filename);
  const unwritten = unwrittenFiles().filter(
    (each) => isInside(project.root, each) && mainFileOf(each, project) === main,
  );
  const beside = filesBeside(main, project);
  const wholes = unique([
    file,
    ...beside.filter((each) => isPartOf(each, main)),
    main,
    ...partners,
    ...variantsOf(main, project),
    ...unwritten,
  ]);
  const parts = wholes.flatMap((whole) => filesBeside(whole, project).filter((each) => isPartOf(whole, each)));
  const snapshots = wholes.flatMap((each) =>
    sureRelatives(each, project, "snapshot").filter((one) => hasSignal(one, "namedAfterIt")),
  );
  return { main, files: unique([...wholes, ...parts, ...snapshots.map(({ filename }) => filename)]) };
}
