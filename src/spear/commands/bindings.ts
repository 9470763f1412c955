// `spear_bind`: a key may have several bindings, and the best one that applies runs.
import type { BindOptions } from "../config/options";
import { withErrorMessage } from "../host/messages";
import { fail } from "../util/failure";
import { filterMap, sortedBy, unique } from "../util/lists";
import { joinWithOr } from "../util/text";

const { api } = vim;

const spearing = () => require("./spear") as typeof import("./spear");
const openings = () => require("../ui/opening") as typeof import("../ui/opening");
const servers = () => require("../host/lsp") as typeof import("../host/lsp");
const buffers = () => require("../host/buffers") as typeof import("../host/buffers");

interface Binding {
  endings: string[];
  options: BindOptions;
  buffer?: number;
}

/** The bindings of each key, latest first. */
const bindings = new LuaMap<string, Binding[]>();

/** A `.css` buffer has no angularls attached, but its file is still inside that server's root. */
function hasLanguageServer(name: string, buffer: number): boolean {
  const { runningClients, isAttached, rootContains } = servers();
  const file = buffers().fileOf(buffer);
  return runningClients().some(
    (client) =>
      client.name === name && (isAttached(client, buffer) || (file !== undefined && rootContains(client, file))),
  );
}

function bestBinding(holding: Binding[]): Binding | undefined {
  if (holding.length < 2) return holding[0];
  // The sorts are stable, so the last one is the primary key.
  const byPlace = sortedBy(holding, ({ buffer }) => (buffer === undefined ? 1 : 0));
  const byPriority = sortedBy(byPlace, ({ options }) => -(options.priority ?? 0));
  return sortedBy(byPriority, ({ options }) => (options.client === undefined ? 1 : 0))[0];
}

function runBinding(key: string): void {
  const current = api.nvim_get_current_buf();
  const here = (bindings.get(key) ?? []).filter(({ buffer = current }) => buffer === current);
  const best = bestBinding(
    here.filter(({ options }) => options.client === undefined || hasLanguageServer(options.client, current)),
  );
  if (best === undefined) {
    fail(
      `this key needs ${joinWithOr(unique(filterMap(here, ({ options }) => options.client)))}, which is not running here`,
    );
  }
  spearing().spearTo(best.endings, best.options, openings().IN_CURRENT_WINDOW);
}

function bufferOf(given: BindOptions["buffer"]): number | undefined {
  if (given === true || given === 0) return api.nvim_get_current_buf();
  if (typeof given !== "number") return undefined;
  return api.nvim_buf_is_valid(given) ? given : fail(`spear_bind: there is no buffer ${given}`);
}

export function bind(lhs: string, endings: string[], options: BindOptions): void {
  const key = api.nvim_replace_termcodes(lhs, true, true, true);
  const buffer = bufferOf(options.buffer);
  const mapping: KeymapOptions = {
    noremap: true,
    desc: options.desc ?? `spear to ${joinWithOr(endings)}`,
    callback: () => withErrorMessage(() => runBinding(key)),
  };
  if (buffer === undefined) api.nvim_set_keymap("n", lhs, "", mapping);
  else api.nvim_buf_set_keymap(buffer, "n", lhs, "", mapping);

  // `on_attach` binds the same key many times, so bindings that can never win again are dropped.
  const mayStillWin = (old: Binding) =>
    (old.buffer === undefined || api.nvim_buf_is_valid(old.buffer)) &&
    (old.buffer !== buffer ||
      old.options.client !== options.client ||
      (old.options.priority ?? 0) > (options.priority ?? 0));
  bindings.set(key, [{ endings, options, buffer }, ...(bindings.get(key) ?? []).filter((old) => mayStillWin(old))]);
}
