// From a function's declaration in a header to its definition, and back.
import { firstNonEmpty, sortedBy } from "../../base/lists";
import { captureAll, escapePattern, matches, replace } from "../../base/text";
import { byNearness } from "../../inference/distance";
import { filesHolding } from "../../project/searching";
import type { Candidate } from "../../ranking/candidate";
import { bareName, type Definition } from "../../reading/definitions";
import { Outline } from "../../reading/outline";
import { rosterFor } from "../../reading/roster";
import { shareAmong } from "../../reading/stems";
import type { Progress, Query } from "../finder";
import { filesFound, maySearch, placeAt } from "./place";

const MOST_SEARCHED = 20;

/** The words of a function's parameters, and what follows them. */
function parametersOf(definition: Definition, outline: Outline): string[] {
  const [list = "", after = ""] = string.match(
    outline.bodyOf(definition),
    `${escapePattern(definition.name)}%s*(%b())%s*(%l*)`,
  );
  return captureAll(`${replace(list, "=[^,)]*", "")} ${after === "const" ? "after" : ""}`, "[%w_,*&]+");
}

export function findDeclarations(ours: Definition, query: Query, progress: Progress): Candidate[] {
  const { file, project } = query;
  const [reader, profile] = [project.reader(), project.profileOf(file)];
  const isDeclared = ours.sort === "declaration";
  const ownOutline = reader.need(file).outline();
  const wanted = parametersOf(ours, ownOutline);
  const inFile = (filename: string): Candidate[] => {
    const outline = reader.need(filename).outline();
    const isCounterpart = ({ sort, owner }: Definition) =>
      sort === (isDeclared ? "function" : "declaration") &&
      (owner === ours.owner || owner === undefined || ours.owner === undefined);
    const all = outline.named(ours.name).filter((each) => isCounterpart(each));
    const likeness = (each: Definition) => {
      const theirs = parametersOf(each, outline);
      return shareAmong(theirs, wanted) + shareAmong(wanted, theirs) - Math.abs(theirs.length - wanted.length) / 10;
    };
    const context = isDeclared ? "source" : "header";
    return sortedBy(all, (each) => -likeness(each))
      .slice(0, 1)
      .map((each) => placeAt(filename, each, context, [{ sign: "counterpart" }]));
  };
  const elsewhere = () => {
    if (!maySearch(query)) return [];
    const paths = rosterFor(profile, project.survey()).sources.paths.filter(
      (path) => isDeclared || project.profiler.identify(path).kind === "header",
    );
    const nearest = byNearness(filesHolding([bareName(ours)], paths, project), profile.folder);
    return nearest.slice(0, MOST_SEARCHED).flatMap((path) => inFile(project.absolute(path)));
  };
  // What is static is its own file's alone.
  const isPrivate =
    profile.kind === "source" &&
    matches(ownOutline.text(Math.max(ours.line - 1, 1), ours.line), "%f[%w]static%f[%W][^;}]*$");
  return firstNonEmpty([
    () => filesFound(progress, "source", "header").flatMap(({ filename }) => inFile(filename)),
    () => inFile(file),
    () => (isPrivate ? [] : elsewhere()),
  ]);
}
