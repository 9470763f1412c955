// Asks which of several matches is meant.
import type { Match } from "../config/options";
import { toMatch } from "../finders/finder";
import { guarded } from "../host/messages";
import type { Project } from "../project/project";
import type { Weighed } from "../ranking/steps";
import { openFloat, type Chosen } from "./float";
import { rowsOf } from "./rows";

/** `vim.ui.select`, whose answer may come much later. Nothing follows if it is cancelled. */
export function selectOne<T>(
  items: T[],
  prompt: string,
  labelOf: (item: T) => string,
  chosen: (index: number) => void,
): void {
  vim.ui.select(items, { prompt, kind: "spear", format_item: labelOf }, (item, position) => {
    const index = position === undefined ? items.indexOf(item as T) : position - 1;
    if (item !== undefined && index >= 0) guarded(() => chosen(index));
  });
}

export function pick(matches: Weighed[], project: Project, chosen: Chosen): void {
  const { config } = project;
  const render = (letters?: string[], columns?: number) =>
    rowsOf(matches, (path) => project.relative(path), config.style, letters, columns);
  if (config.picker === "float") {
    openFloat(matches.length, render, config, chosen);
    return;
  }
  const rows = render();
  const labels = new LuaMap<string, string | undefined>();
  const keyOf = ({ filename, line = 0 }: Match) => `${filename}:${line}`;
  matches.forEach((match, index) => labels.set(keyOf(match), rows[index]?.text));
  const labelOf = (match: Match) => labels.get(keyOf(match)) ?? match.filename;
  selectOne(
    matches.map((match) => toMatch(match)),
    "Related files",
    labelOf,
    chosen,
  );
}
