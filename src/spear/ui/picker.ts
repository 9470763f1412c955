// Asks which of several matches is meant.
import type { Config } from "../config/defaults";
import type { Match } from "../config/options";
import { toMatch } from "../finders/finder";
import { withErrorMessage } from "../host/messages";
import { isBuiltInFunction } from "../host/system";
import type { Project } from "../project/project";
import type { RankedFile } from "../ranking/steps";
import { openFloat, type Choice, type OnChosen } from "./float";
import { fitsInWindow } from "./picker-keys";
import { rowsOf, textsOf } from "./rows";

const previews = () => require("./preview") as typeof import("./preview");
const lists = () => require("./lists") as typeof import("./lists");

/** `vim.ui.select`, whose answer may come much later. Nothing follows if it is cancelled. */
export function selectOne<T>(
  items: T[],
  options: Omit<SelectOptions<T>, "kind">,
  chosen: (index: number) => void,
): void {
  vim.ui.select(items, { ...options, kind: "spear" }, (item, position) => {
    const index = position === undefined ? items.indexOf(item as T) : position - 1;
    if (item !== undefined && index >= 0) withErrorMessage(() => chosen(index));
  });
}

const TITLE = "Related files";

/** snacks.nvim previews an item by its `file` and `pos`, and fzf-lua by what `preview_item` gives. */
function selectMatch({ matches, render, chosen }: Choice, { style }: Config): void {
  const rows = render();
  const labels = new LuaMap<string, string | undefined>();
  const keyOf = ({ filename, line = 0 }: Match) => `${filename}:${line}`;
  matches.forEach((match, index) => labels.set(keyOf(match), rows[index]?.text));
  const positionOf = ({ line = 1 }: Match): [number, number] => [line, 0];
  const items = matches.map((match) => ({ ...toMatch(match), file: match.filename, pos: positionOf(match) }));
  const previewing: Partial<SelectOptions<Match>> = {
    snacks: { layout: { preset: "vertical" } },
    preview_item: (match) => ({ buf: previews().previewBuffer(match), pos: positionOf(match) }),
  };
  const format_item = (match: Match) => labels.get(keyOf(match)) ?? match.filename;
  selectOne<Match>(items, { prompt: TITLE, format_item, ...(style.preview ? previewing : {}) }, chosen);
}

function sendToQuickfix(matches: Match[]): void {
  const items = matches.map(({ filename, line = 1, symbol, context = "", exists }) => ({
    filename,
    lnum: line,
    text: (symbol ?? context) + (exists ? "" : " (new)"),
  }));
  lists().showQuickfix(TITLE, items);
}

/** `isSearched` says that the user is looking for a name. If such a list is long, a plugin's fuzzy finder shows it. */
export function pick(matches: RankedFile[], project: Project, chosen: OnChosen, isSearched = false): void {
  const { config } = project;
  const texts = matches.map((match) => textsOf(match, project.relative(match.filename), config.style));
  const choice: Choice = {
    matches,
    chosen,
    render: (cells) => rowsOf(texts, config.style, cells),
    toQuickfix: () => sendToQuickfix(matches),
  };
  const wantsFinder = isSearched && !fitsInWindow(matches.length, config) && !isBuiltInFunction(vim.ui.select);
  if (config.picker === "select" || wantsFinder) selectMatch(choice, config);
  else openFloat(choice, config);
}
