// Narrows the files that were found to the places that belong with the cursor's line.
import { testCaseOf } from "../../code/test-case";
import { kindOfContext, type Kind } from "../../languages/kinds";
import type { Finder } from "../finder";
import { findActions, findActionViews } from "./actions";
import { findDeclarations } from "./declarations";
import { findFunctions } from "./functions";
import { actionIn, functionIn } from "./place";
import { findFunctionTests } from "./tests";

export const findAtCursor: Finder = (query, progress) => {
  const { file, project, line = 1, context } = query;
  const { kind, language } = project.profileOf(file);
  if (kind === "template" || language.code === undefined) return findActions(query, progress);
  const parsed = project.parse(file);
  const around = parsed.outline().aroundCursor(line);
  const asked = context === "view" ? "template" : kindOfContext(context);
  const wants = (each: Kind) => context === undefined || asked === each;
  if (kind === "test" || (parsed.isInInlineTest(line) && around.some(({ isTest }) => isTest === true))) {
    const test = wants("source") ? testCaseOf(around, parsed) : undefined;
    return test === undefined ? [] : findFunctions(test, query, progress);
  }
  const [ours, action] = [functionIn(around), actionIn(around)];
  const views = action === undefined ? [] : findActionViews(action, query, progress);
  if (ours === undefined || asked === "template") return views;
  const hasHeaders = language.bareHeaders === true && (wants("header") || wants("source"));
  const declarations = hasHeaders ? findDeclarations(ours, query, progress) : [];
  const isSettled = query.purpose === "jump" && declarations.length > 0;
  return [...declarations, ...(wants("test") && !isSettled ? findFunctionTests(ours, query, progress) : []), ...views];
};
