// The Lua functions. Each checks its arguments, and turns whatever goes wrong into one message.
import {
  acceptOptions,
  bindOptions,
  changedOptions,
  extensions,
  findOptions,
  openOptions,
  relatedOptions,
  spearOptions,
} from "../config/argument-checks";
import { text } from "../config/checks";
import { accept } from "../config/option-checks";
import type {
  BindOptions,
  ChangedOptions,
  FindOptions,
  Match,
  OpenOptions,
  RelatedOptions,
  SpearOptions,
} from "../config/options";
import { withErrorMessage } from "../host/messages";
import { asList } from "../util/lists";

const other = () => require("./other") as typeof import("./other");
const spearing = () => require("./spear") as typeof import("./spear");
const bindings = () => require("./bindings") as typeof import("./bindings");
const changes = () => require("./changed") as typeof import("./changed");
const finding = () => require("./find") as typeof import("./find");
const openings = () => require("../ui/opening") as typeof import("../ui/opening");

/** Goes to the file of this name, in this folder, that has one of the extensions. */
export function spear(exts: string | string[], overrides?: SpearOptions): void {
  withErrorMessage(() => {
    const endings = asList(accept("spear()", extensions, exts));
    if (endings.length > 0) {
      spearing().spearTo(endings, acceptOptions("spear()", spearOptions, overrides), openings().IN_CURRENT_WINDOW);
    }
  });
}

/** Maps a key, in normal mode, to `spear(exts, overrides)`. */
export function spear_bind(lhs: string, exts: string | string[], overrides?: BindOptions): void {
  withErrorMessage(() => {
    const key = accept("spear_bind()", text, lhs);
    const endings = key === undefined ? [] : asList(accept("spear_bind()", extensions, exts));
    if (key !== undefined && endings.length > 0) {
      bindings().bind(key, endings, acceptOptions("spear_bind()", bindOptions, overrides));
    }
  });
}

/** Lists the related files. With `hidesOnRequest`, it omits those that are offered only on request. */
export function matchesFor(caller: string, opts: unknown, hidesOnRequest: boolean): Match[] {
  const given = accept(caller, relatedOptions, opts ?? {});
  return (given && withErrorMessage(() => other().listRelated(given, hidesOnRequest))) ?? [];
}

/** The files that belong with a file, best first. Opens nothing. */
export function related(opts?: RelatedOptions): Match[] {
  return matchesFor("related()", opts, false);
}

/** The tests that `:Spear changed` would list. Opens nothing. */
export function changed(opts?: ChangedOptions): Match[] {
  const given = accept("changed()", changedOptions, opts ?? {});
  return (given && withErrorMessage(() => changes().changedMatches(given.revision))) ?? [];
}

/** Does what `:Other` does. */
export function open(opts?: OpenOptions): void {
  const given = accept("open()", openOptions, opts ?? {});
  if (given === undefined) return;
  const { context, line, command = "edit" } = given;
  withErrorMessage(() => {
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
  withErrorMessage(() => finding().findByRole(role, name, openings().parseOpening(command)));
}
