// From a function's declaration in a header to its definition, and back.
import { nameWithoutSuffix, type Definition } from "../../code/definitions";
import type { Outline } from "../../code/outline";
import { mayBeSubject } from "../../names/category";
import { sortByDistance } from "../../names/distance";
import { platformOf } from "../../project/platforms";
import { filesContaining, maySearch } from "../../project/searching";
import type { Candidate } from "../../ranking/candidate";
import { firstNonEmpty, sortedBy } from "../../util/lists";
import { captureAll, escapePattern, replace } from "../../util/text";
import type { Progress, Query } from "../finder";
import { filesFound, placeAt } from "./place";

const MAX_SEARCHED = 20;

/** The words of a function's parameters, and what follows them. */
function parametersOf(definition: Definition, outline: Outline): string[] {
  const [list = "", after = ""] = string.match(
    outline.bodyOf(definition),
    `${escapePattern(definition.name)}%s*(%b())%s*(%l*)`,
  );
  return captureAll(`${replace(list, "=[^,)]*", "")} ${after === "const" ? "after" : ""}`, "[%w_,*&]+");
}

/** The fraction of the words that are also in the other list. */
function wordOverlap(some: string[], others: string[]): number {
  return some.filter((word) => others.includes(word)).length / Math.max(some.length, 1);
}

export function findDeclarations(ours: Definition, query: Query, progress: Progress): Candidate[] {
  const { file, project } = query;
  const profile = project.profileOf(file);
  const isDeclared = ours.sort === "declaration";
  const ownOutline = project.parse(file).outline();
  const wanted = parametersOf(ours, ownOutline);
  const inFile = (filename: string): Candidate[] => {
    const outline = project.parse(filename).outline();
    const isCounterpart = ({ sort, owner }: Definition) =>
      sort === (isDeclared ? "function" : "declaration") &&
      (owner === ours.owner || owner === undefined || ours.owner === undefined);
    const all = outline.named(ours.name).filter((each) => isCounterpart(each));
    const likeness = (each: Definition) => {
      const theirs = parametersOf(each, outline);
      return wordOverlap(theirs, wanted) + wordOverlap(wanted, theirs) - Math.abs(theirs.length - wanted.length) / 10;
    };
    const context = isDeclared ? "source" : "header";
    return sortedBy(all, (each) => -likeness(each))
      .slice(0, 1)
      .map((each) => placeAt(filename, each, context, [{ signal: "counterpart" }]));
  };
  const elsewhere = () => {
    if (!maySearch(query)) return [];
    const paths = platformOf(profile, project.catalog()).paths.filter((path) => {
      const other = project.profiler.identify(path);
      return mayBeSubject(other, profile) && (isDeclared || other.kind === "header");
    });
    const nearest = sortByDistance(filesContaining([nameWithoutSuffix(ours)], paths, project), profile.folder);
    return nearest.slice(0, MAX_SEARCHED).flatMap((path) => inFile(project.absolute(path)));
  };
  const isPrivate = profile.kind === "source" && project.parse(file).isPrivate(ours);
  return firstNonEmpty([
    () => filesFound(progress, "source", "header").flatMap(({ filename }) => inFile(filename)),
    () => inFile(file),
    () => (isPrivate ? [] : elsewhere()),
  ]);
}
