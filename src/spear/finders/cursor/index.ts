// Narrows the files that were found to the places that belong with the cursor's line.
import { enclosingFunction } from "../../code/definitions";
import { kindOfContext, type Kind } from "../../languages/kinds";
import { maySearch } from "../../project/searching";
import { startsAtTest, type Finder } from "../finder";
import { searchPlaces } from "../search/places";
import { actionIn, filesFound } from "./place";

const views = () => require("./actions") as typeof import("./actions");
const data = () => require("./data") as typeof import("./data");
const renderedViews = () => require("./rendered-views") as typeof import("./rendered-views");
const headers = () => require("./declarations") as typeof import("./declarations");

export const findAtCursor: Finder = (query, progress) => {
  const { file, project, line = 1, context } = query;
  const { kind, language } = project.profileOf(file);
  const asked = context === "view" ? "template" : kindOfContext(context);
  const wants = (each: Kind) => context === undefined || asked === each;
  if (!project.parse(file).isKnown) return [];
  if (context === "fixture" || context === "factory") {
    return maySearch(query) ? data().findDataAtLine(context, query) : [];
  }
  const rendered = asked === "template" && maySearch(query) ? renderedViews().findViewsAtLine(query) : [];
  if (rendered.length > 0) return rendered;
  if (startsAtTest(query)) return wants("source") ? searchPlaces("source", query, progress) : [];
  if (kind === "template" && progress.search !== undefined) return searchPlaces("test", query, progress);
  const actions = kind === "template" || language.code === undefined ? views().findActions(query, progress) : [];
  if (language.isMarkup === true || kind === "template" || actions.length > 0) return actions;

  const around = project.parse(file).outline().aroundCursor(line);
  const ours = enclosingFunction(around);
  const action = actionIn(around);
  const mayHaveView = asked === "template" || filesFound(progress, "template").length > 0;
  const ofAction = action !== undefined && mayHaveView ? views().findActionViews(action, query, progress) : [];
  if (asked === "template") return ofAction;
  const hasHeaders = language.bareHeaders === true && (wants("header") || wants("source"));
  const declarations = hasHeaders && ours !== undefined ? headers().findDeclarations(ours, query, progress) : [];
  const isSettled = query.plan.stopsAtSure && declarations.length > 0;
  return [...declarations, ...(wants("test") && !isSettled ? searchPlaces("test", query, progress) : []), ...ofAction];
};
