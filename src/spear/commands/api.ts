// The Lua functions. Each checks its arguments, and turns whatever goes wrong into one message.
import { asList } from "../base/lists";
import { text } from "../config/checks";
import { configure, currentConfig, type Front } from "../config/current";
import {
  accept,
  acceptOptions,
  bindOptions,
  extensions,
  findOptions,
  openOptions,
  relatedOptions,
  spearOptions,
} from "../config/option-checks";
import type { BindOptions, FindOptions, Match, OpenOptions, RelatedOptions, SpearOptions } from "../config/options";
import { guarded } from "../host/messages";

const other = () => require("../actions/other") as typeof import("../actions/other");
const spearing = () => require("../actions/spear") as typeof import("../actions/spear");
const bindings = () => require("../actions/bindings") as typeof import("../actions/bindings");
const finding = () => require("../actions/find") as typeof import("../actions/find");
const shortCommands = () => require("./short") as typeof import("./short");
const openings = () => require("../ui/opening") as typeof import("../ui/opening");

export function setUp(front: Front, opts: unknown): void {
  const hadShort = currentConfig().short_commands;
  configure(front, opts);
  if (hadShort || currentConfig().short_commands) shortCommands().syncShortCommands();
}

/** Goes to the file of this name, in this folder, that has one of the extensions. */
export function spear(exts: string | string[], overrides?: SpearOptions): void {
  guarded(() => {
    const endings = asList(accept("spear()", extensions, exts));
    if (endings.length > 0) {
      spearing().spearTo(endings, acceptOptions("spear()", spearOptions, overrides), openings().HERE);
    }
  });
}

/** Maps a key, in normal mode, to `spear(exts, overrides)`. */
export function spear_bind(lhs: string, exts: string | string[], overrides?: BindOptions): void {
  guarded(() => {
    const key = accept("spear_bind()", text, lhs);
    const endings = key === undefined ? [] : asList(accept("spear_bind()", extensions, exts));
    if (key !== undefined && endings.length > 0) {
      bindings().bind(key, endings, acceptOptions("spear_bind()", bindOptions, overrides));
    }
  });
}

/** The files that belong with a file, best first. Opens nothing. */
export function related(opts?: RelatedOptions): Match[] {
  const given = accept("related()", relatedOptions, opts ?? {});
  return (given && guarded(() => other().listRelated(given))) ?? [];
}

/** Does what `:Other` does. */
export function open(opts?: OpenOptions): void {
  const given = accept("open()", openOptions, opts ?? {});
  if (given === undefined) return;
  const { context, line, command = "edit" } = given;
  guarded(() => {
    other().openRelated(
      { context: context === "" ? undefined : context, purpose: "jump", line },
      openings().parseOpening(command),
    );
  });
}

/** Does what `:Spear find` does. */
export function find(opts: FindOptions): void {
  const given = accept("find()", findOptions, opts);
  if (given === undefined) return;
  const { role, name = "", command = "edit" } = given;
  guarded(() => finding().findByRole(role, name, openings().parseOpening(command)));
}
