// `:Other` and its kin: look up, then jump or ask.
import { fail } from "../base/failure";
import { sorted, unique, filterMap } from "../base/lists";
import { alternatives } from "../base/text";
import type { Match } from "../config/options";
import { toMatch, type Candidate, type Origin } from "../finders/candidate";
import { currentFile } from "../host/buffers";
import { absolute, isFile } from "../host/fs";
import { clearBest } from "../lookup/choice";
import { offered, type Request } from "../lookup/gathering";
import { findMatches, originOf, throughHook } from "../lookup/matches";
import { KINDS } from "../naming/kinds";
import { basename } from "../naming/paths";
import { withCommand, type Placement } from "../ui/placement";
import { refuseInCommandWindow } from "../ui/show";
import { leadBack, partnerOf, setPartner } from "./partner";
import { visit } from "./visit";

const pickers = () => require("../ui/picker") as typeof import("../ui/picker");
const rules = () => require("../lookup/rules") as typeof import("../lookup/rules");

/** The current buffer's file, from which another is about to be opened. */
export function departure(): Origin {
  refuseInCommandWindow();
  return originOf(currentFile());
}

/** The contexts that may be asked for from a file. */
export function contextsOf(origin: Origin): string[] {
  const named = filterMap(offered(rules().findByRules(origin)), ({ context }) => context);
  return sorted(unique([...named, ...(origin.project.config.infer ? KINDS : [])]));
}

function failWithNothing(origin: Origin, { context, purpose }: Request): never {
  const name = basename(origin.file);
  const known = context === undefined ? [] : contextsOf(origin);
  const hint = known.length === 0 || known.includes(context ?? "") ? "" : `; try ${alternatives(known)}`;
  const what = context === undefined ? "related file" : `"${context}" file`;
  fail(purpose === "create" ? `no ${what} to create for ${name}${hint}` : `no ${what} for ${name}${hint}`);
}

export function ask(
  matches: Candidate[],
  origin: Origin,
  placement: Placement,
  picked?: (match: Match, buffer: number) => void,
): void {
  const hook = origin.project.config.hooks.filePickerBeforeShow;
  const rows = (hook === undefined ? matches : throughHook("filePickerBeforeShow", hook, matches)) ?? [];
  if (rows.length === 0) return;
  pickers().pick(rows, origin.project, (index, command) => {
    const match = rows[index];
    const chosen = command === undefined ? placement : withCommand(placement, command);
    if (match !== undefined) visit(match, origin, chosen, (buffer) => picked?.(match, buffer));
  });
}

export function openRelated(request: Request, placement: Placement): void {
  const [origin, from] = [departure(), vim.api.nvim_get_current_buf()];
  const isPlain = request.purpose === "jump" && request.context === undefined;
  const remember = ({ filename }: Match, buffer: number) => {
    if (!isPlain || !origin.project.config.rememberBuffers) return;
    setPartner(from, filename);
    leadBack(buffer, origin.file);
  };

  const partner = isPlain ? partnerOf(from) : undefined;
  if (partner !== undefined) {
    const match = { filename: partner, exists: isFile(partner) };
    visit(match, origin, placement, (buffer) => remember(match, buffer));
    return;
  }
  const matches = findMatches(origin, request);
  if (matches.length === 0) failWithNothing(origin, request);
  const best = request.purpose === "list" ? undefined : clearBest(matches, origin);
  if (best === undefined) ask(matches, origin, placement, remember);
  else visit(best, origin, placement);
}

export function listRelated(file: string | undefined, context: string | undefined): Match[] {
  const origin = originOf(file === undefined ? currentFile() : absolute(file));
  return findMatches(origin, { context, purpose: "list" }).map((match) => toMatch(match));
}
