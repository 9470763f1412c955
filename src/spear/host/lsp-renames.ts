// Tells language servers of files that move, so that they mend the imports.
import { covers } from "../parsers/glob";
import { causeOf, fail } from "../util/failure";
import { filterMap, setOf, sortedEntries } from "../util/lists";
import { basename, rootName } from "../util/paths";
import { existingBuffer, linesOf, loadedBuffer } from "./buffers";
import type { Edit, Position } from "./edits";
import { exists } from "./fs";
import { awaitReply, isAttached, notify, pathOfUri, rootContains, runningClients, send } from "./lsp";
import { bytesBefore } from "./lsp-positions";
import type { Move } from "./moving";

const PATIENCE_SECONDS = 5;

/** The files that a server has asked to hear of. */
function movesFor(client: LspClient, event: "willRename" | "didRename", moves: Move[]): Move[] {
  const filters = client.server_capabilities?.workspace?.fileOperations?.[event]?.filters ?? [];
  // spear's globs have no character classes, so a filter with one lets every file through.
  const fits = (glob: string, path: string) => glob.includes("[") || covers([glob], basename(path), path);
  return moves.filter(({ from }) => {
    const buffer = existingBuffer(from);
    const isServed = (buffer !== undefined && isAttached(client, buffer)) || rootContains(client, from);
    return isServed && filters.some(({ pattern }) => pattern.matches !== "folder" && fits(pattern.glob, from));
  });
}

function paramsOf(moves: Move[]): object {
  return { files: moves.map(({ from, to }) => ({ oldUri: vim.uri_from_fname(from), newUri: vim.uri_from_fname(to) })) };
}

/** What one server would change in one file, which it names as it was called before the move. */
export interface ServerEdits {
  file: string;
  edits: LspTextEdit[];
  encoding: string;
}

function editsByFile({ changes = {}, documentChanges }: WorkspaceEdit, encoding: string): ServerEdits[] {
  const all = Array.isArray(documentChanges)
    ? documentChanges.map(({ textDocument, edits = [] }) => ({ uri: textDocument?.uri ?? "", edits }))
    : sortedEntries(type(changes) === "table" ? changes : {}).map(([uri, edits]) => ({ uri, edits }));
  return filterMap(all, ({ uri, edits }) => {
    const file = pathOfUri(uri);
    return file === undefined || edits.length === 0 ? undefined : { file, edits, encoding };
  });
}

/** A server's edits, in bytes of the buffer that they are for. */
export function inBytes({ edits, encoding }: ServerEdits, buffer: number): Edit[] {
  const texts = linesOf(buffer);
  const place = ({ line, character }: LspPosition): Position => {
    const row = Math.min(line, texts.length - 1);
    return { line: row, column: bytesBefore(line > row ? math.huge : character, texts[row] ?? "", encoding) };
  };
  return edits.map(({ range, newText }) => ({ start: place(range.start), end: place(range.end), text: newText }));
}

/** What to do about a server that has been silent for a while. */
export type Patience = (server: string) => "wait" | "go on" | "cancel";

/**
 * What the servers would change, before anything has moved. Some answer only for the first file of a request, so each
 * file gets its own. An error ends the command.
 */
export function requestRenameEdits(moves: Move[], patience: Patience): ServerEdits[] {
  const requests = runningClients().flatMap((client) =>
    movesFor(client, "willRename", moves).map((move) => send(client, "workspace/willRenameFiles", paramsOf([move]))),
  );
  const passedOver = new LuaSet<LspClient>();
  return requests.flatMap((pending) => {
    const { client } = pending;
    while (!passedOver.has(client) && !awaitReply(pending, PATIENCE_SECONDS * 1000)) {
      const choice = patience(client.name);
      if (choice === "cancel") fail(`nothing renamed: ${client.name} did not answer`);
      if (choice === "go on") passedOver.add(client);
    }
    const { err, result } = pending.reply ?? {};
    if (err !== undefined) fail(`nothing renamed: ${client.name} failed: ${causeOf(err.message)}`);
    return type(result) === "table" ? editsByFile(result as WorkspaceEdit, client.offset_encoding) : [];
  });
}

/** Runs `rename` with the buffer's servers detached, so that they see the old document close and the new one open. */
export function whileDetached(buffer: number, rename: () => void): void {
  const attached = runningClients().filter((client) => isAttached(client, buffer));
  for (const { id } of attached) vim.lsp.buf_detach_client(buffer, id);
  try {
    rename();
  } finally {
    for (const { id } of attached) vim.lsp.buf_attach_client(buffer, id);
  }
}

/** The latest rename, and the lines that have been mended for it, each as its file, its number and its text. */
let latest = { moves: [] as Move[], mended: new LuaSet<string>() };

function lineKey(file: string, line: number): string {
  const buffer = loadedBuffer(file);
  return [file, line, buffer === undefined ? "" : (linesOf(buffer)[line] ?? "")].join("\n");
}

/** A server that answers a rename afterwards, as lua_ls does, may use the old names and offer what has been done. */
function lateEdit(edit: WorkspaceEdit, encoding: string): WorkspaceEdit {
  const { moves, mended } = latest;
  const currentName = (file: string) => moves.find(({ from }) => from === file && !exists(from))?.to ?? file;
  const isForRename = ({ newText }: LspTextEdit) => moves.some(({ to }) => newText.includes(rootName(basename(to))));
  const all = editsByFile(edit, encoding);
  if (!all.some(({ file, edits }) => currentName(file) !== file || edits.some((each) => isForRename(each)))) {
    return edit;
  }
  const changes: Record<string, LspTextEdit[]> = {};
  let isAffected = false;
  for (const { file: given, edits } of all) {
    const file = currentName(given);
    const fresh = edits.filter((each) => !isForRename(each) || !mended.has(lineKey(file, each.range.start.line)));
    if (fresh.length > 0) changes[vim.uri_from_fname(file)] = fresh;
    isAffected ||= file !== given || fresh.length < edits.length;
  }
  return isAffected ? { changes } : edit;
}

const APPLY_EDIT = "workspace/applyEdit";
const watched = setmetatable(new LuaSet<LspClient>(), { __mode: "k" });

function watchForLateEdits(client: LspClient): void {
  if (watched.has(client)) return;
  watched.add(client);
  const own = client.handlers[APPLY_EDIT];
  client.handlers[APPLY_EDIT] = (error, params, ...rest) => {
    const edit = lateEdit(params.edit, client.offset_encoding);
    const result = (own ?? vim.lsp.handlers[APPLY_EDIT])?.(error, { ...params, edit }, ...rest);
    for (const { file, edits } of editsByFile(edit, client.offset_encoding)) {
      for (const { range } of edits) latest.mended.add(lineKey(file, range.start.line));
    }
    return result;
  };
}

/** Tells the servers that the files have moved. The lines that have been mended count from 0. */
export function announceRename(moves: Move[], mended: { file: string; line: number }[]): void {
  latest = { moves, mended: setOf(mended.map(({ file, line }) => lineKey(file, line))) };
  for (const client of runningClients()) {
    const own = movesFor(client, "didRename", moves);
    if (own.length === 0) continue;
    watchForLateEdits(client);
    notify(client, "workspace/didRenameFiles", paramsOf(own));
  }
}
