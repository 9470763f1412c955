// Opens one match, existing or new.
import type { Definition } from "../code/definitions";
import type { FileTemplate } from "../create/templates";
import { loadedBuffer } from "../host/buffers";
import { exists } from "../host/fs";
import { callUser, informUnlessWarned } from "../host/messages";
import type { Origin } from "../project/project";
import type { Candidate } from "../ranking/candidate";
import { announceArrival } from "../ui/events";
import type { OpenMode } from "../ui/opening";
import { moveCursorTo, show } from "../ui/show";
import { fail } from "../util/failure";
import { basename } from "../util/paths";

const templates = () => require("../create/templates") as typeof import("../create/templates");
const declaring = () => require("../create/declaring") as typeof import("../create/declaring");
const newFiles = () => require("../ui/new-file") as typeof import("../ui/new-file");
const pickers = () => require("../ui/picker") as typeof import("../ui/picker");

export type Destination = Pick<Candidate, "filename" | "exists" | "context" | "template" | "line" | "symbol"> & {
  /** True if the user asked for the new file by name, so its template does not use the current file. */
  standsAlone?: true;
  /** The function that a new test file's first test is for. */
  tested?: Definition;
};

/** Called with the opened buffer, and not called if nothing was opened. */
type OnOpened = (buffer: number) => void;

function openMatch(
  match: Destination,
  { file, project }: Origin,
  opening: OpenMode,
  opened?: OnOpened,
  template?: FileTemplate,
): void {
  const { filename, context, line, symbol } = match;
  const left = vim.api.nvim_get_current_buf();
  // The file may have been created or deleted while the picker was open.
  const isOnDisk = exists(filename);
  const isNew = !isOnDisk && loadedBuffer(filename) === undefined;
  const text = isNew ? template?.render() : undefined;
  const buffer = show(filename, { ...opening, reuse: opening.reuse || project.config.reuse_window });
  if (!isOnDisk) newFiles().prepareToWrite(buffer);
  if (text !== undefined) newFiles().fillIfEmpty(text);
  if (line !== undefined) moveCursorTo(line, symbol, buffer === left && !opening.modifiers.includes("keepjumps"));
  if (isNew) {
    const mayNeedListing =
      project.profileOf(filename).kind === "test" &&
      project.config.infer &&
      project.config.conventions.contents !== false;
    const place = mayNeedListing ? declaring().whereFileIsDeclared(filename, project) : undefined;
    informUnlessWarned(
      `${basename(filename)} is new; :write saves it${place === undefined ? "" : `, and ${place} must list it`}`,
    );
  }
  opened?.(buffer);
  announceArrival({ filename, context, exists: !isNew, line, symbol }, file);
}

export function visit(match: Destination, origin: Origin, opening: OpenMode, opened?: OnOpened): void {
  const { project } = origin;
  const isOnDisk = exists(match.filename);
  const name = project.relative(match.filename);
  const isNew = !isOnDisk && loadedBuffer(match.filename) === undefined;
  if (!isOnDisk && project.isOutsideCheckout(match.filename)) fail(`${name} is outside the sparse checkout`);
  if (isNew && match.exists) fail(`${name} no longer exists`);
  const hook = project.config.hooks.onOpenFile;
  const mayOpen =
    hook === undefined || (callUser("hooks.onOpenFile", () => hook(match.filename, isOnDisk), true) ?? false);
  if (!mayOpen) return;
  if (isNew && project.config.confirm_create && vim.fn.confirm(`Create ${name}?`, "&Yes\n&No", 1) !== 1) return;

  const choices = isNew
    ? templates().templatesFor(match, match.standsAlone ? { project, file: match.filename } : origin)
    : [];
  const startWith = (index: number) => openMatch(match, origin, opening, opened, choices[index]);
  if (choices.length < 2) startWith(0);
  else {
    pickers().selectOne(
      choices.map((template) => template.name),
      { prompt: `Template for ${name}`, format_item: (label) => label },
      startWith,
    );
  }
}
