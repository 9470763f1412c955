// Tells language servers of files that move, so that they update the imports.
import { covers } from "../parsers/glob";
import { causeOf, fail } from "../util/failure";
import { filterMap, groupedBy, setOf, sortedEntries } from "../util/lists";
import { basename, rootName } from "../util/paths";
import { lines, replace } from "../util/text";
import { existingBuffer, linesOf, loadedBuffer } from "./buffers";
import { exists, textOf } from "./fs";
import { awaitReply, isAttached, notify, pathOfUri, rootContains, runningClients, sendRequest } from "./lsp";
import type { ServerEdits } from "./lsp-positions";
import type { Move } from "./moving";

const TIMEOUT_SECONDS = 5;

/** The moves that match a server's file operation filters. */
function movesFor(client: LspClient, event: "willRename" | "didRename", moves: Move[]): Move[] {
  const filters = client.server_capabilities?.workspace?.fileOperations?.[event]?.filters ?? [];
  // spear's globs have no character classes, so a filter with one lets every file through.
  const fits = ({ glob, options }: FileFilter["pattern"], path: string) => {
    const inCase = (text: string) => (options?.ignoreCase === true ? text.toLowerCase() : text);
    return glob.includes("[") || covers([inCase(glob)], inCase(replace(path, "^/", "")), inCase(path));
  };
  return moves.filter(({ from }) => {
    const buffer = existingBuffer(from);
    const isServed = (buffer !== undefined && isAttached(client, buffer)) || rootContains(client, from);
    return isServed && filters.some(({ pattern }) => pattern.matches !== "folder" && fits(pattern, from));
  });
}

function paramsOf(moves: Move[]): object {
  return { files: moves.map(({ from, to }) => ({ oldUri: vim.uri_from_fname(from), newUri: vim.uri_from_fname(to) })) };
}

function editsByFile({ changes = {}, documentChanges }: WorkspaceEdit): { file: string; edits: LspTextEdit[] }[] {
  const all = Array.isArray(documentChanges)
    ? documentChanges.map(({ textDocument, edits = [] }) => ({ uri: textDocument?.uri ?? "", edits }))
    : sortedEntries(type(changes) === "table" ? changes : {}).map(([uri, edits]) => ({ uri, edits }));
  return filterMap(all, ({ uri, edits }) => {
    const file = pathOfUri(uri);
    return file === undefined || edits.length === 0 ? undefined : { file, edits };
  });
}

/** What the servers would change. Files are named as they are before the rename. */
export interface ServerChanges {
  edits: Record<string, ServerEdits[]>;
  /** Files that a server would create, rename or delete, each with a description. spear only reports these. */
  operations: { file: string; text: string }[];
}

function addAnswer(changes: ServerChanges, answer: WorkspaceEdit, client: LspClient, moves: Move[]): void {
  const oldName = (file: string) => moves.find(({ to }) => to === file)?.from ?? file;
  for (const [file, all] of groupedBy(editsByFile(answer), (each) => oldName(each.file))) {
    (changes.edits[file] ??= []).push({ batches: all.map(({ edits }) => edits), encoding: client.offset_encoding });
  }
  if (!Array.isArray(answer.documentChanges)) return;
  for (const { kind, uri, oldUri = uri, newUri } of answer.documentChanges) {
    const file = pathOfUri(oldUri ?? "");
    const to = pathOfUri(newUri ?? "");
    if (kind === undefined || file === undefined || moves.some((move) => move.from === file && move.to === to)) {
      continue;
    }
    const text = `not done: ${client.name} would ${kind} ${basename(file)}${to === undefined ? "" : ` to ${basename(to)}`}`;
    changes.operations.push({ file, text });
  }
}

/** Decides whether to keep waiting for a server that has not answered. */
export type TimeoutHandler = (server: string) => "wait" | "go on" | "cancel";

/**
 * What the servers would change, before anything has moved. Some answer only for the first file of a request, so each
 * file gets its own. An error ends the command.
 */
export function requestRenameEdits(moves: Move[], patience: TimeoutHandler): ServerChanges {
  const requests = runningClients().flatMap((client) =>
    movesFor(client, "willRename", moves).map((move) =>
      sendRequest(client, "workspace/willRenameFiles", paramsOf([move])),
    ),
  );
  const passedOver = new LuaSet<LspClient>();
  const changes: ServerChanges = { edits: {}, operations: [] };
  for (const pending of requests) {
    const { client } = pending;
    while (!passedOver.has(client) && !awaitReply(pending, TIMEOUT_SECONDS * 1000)) {
      const choice = patience(client.name);
      if (choice === "cancel") fail(`nothing renamed: ${client.name} did not answer`);
      if (choice === "go on") passedOver.add(client);
    }
    const { err, result } = pending.reply ?? {};
    if (err !== undefined) fail(`nothing renamed: ${client.name} failed: ${causeOf(err.message)}`);
    if (type(result) === "table") addAnswer(changes, result as WorkspaceEdit, client, moves);
  }
  return changes;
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

/** The latest rename, and the lines that were edited for it, each as its file and its text. */
let latestRename = { moves: [] as Move[], edited: new LuaSet<string>() };

function lineKey(file: string, line: number): string {
  const buffer = loadedBuffer(file);
  return `${file}\n${(buffer === undefined ? lines(textOf(file)) : linesOf(buffer))[line] ?? ""}`;
}

/**
 * A server that sends its edits after the rename, as lua_ls does, may use the old names and repeat edits that were
 * already made.
 */
function lateEdit(edit: WorkspaceEdit): WorkspaceEdit {
  const { moves, edited } = latestRename;
  const currentName = (file: string) => moves.find(({ from }) => from === file && !exists(from))?.to ?? file;
  const isForRename = ({ newText }: LspTextEdit) => moves.some(({ to }) => newText.includes(rootName(basename(to))));
  const all = editsByFile(edit);
  if (!all.some(({ file, edits }) => currentName(file) !== file || edits.some((each) => isForRename(each)))) {
    return edit;
  }
  const changes: Record<string, LspTextEdit[]> = {};
  let isAffected = false;
  for (const { file: given, edits } of all) {
    const file = currentName(given);
    const fresh = edits.filter((each) => !isForRename(each) || !edited.has(lineKey(file, each.range.start.line)));
    if (fresh.length > 0) changes[vim.uri_from_fname(file)] = fresh;
    isAffected ||= file !== given || fresh.length < edits.length;
  }
  return isAffected ? { changes } : edit;
}

const APPLY_EDIT = "workspace/applyEdit";
const watchedClients = setmetatable(new LuaSet<LspClient>(), { __mode: "k" });

function watchForLateEdits(client: LspClient): void {
  if (watchedClients.has(client)) return;
  watchedClients.add(client);
  const own = client.handlers[APPLY_EDIT];
  client.handlers[APPLY_EDIT] = (error, params, ...rest) => {
    const edit = lateEdit(params.edit);
    const result = (own ?? vim.lsp.handlers[APPLY_EDIT])?.(error, { ...params, edit }, ...rest);
    for (const { file, edits } of editsByFile(edit)) {
      for (const { range } of edits) latestRename.edited.add(lineKey(file, range.start.line));
    }
    return result;
  };
}

/** Tells the servers that the files have moved. `edited` has the new text of each line that was edited. */
export function announceRename(moves: Move[], edited: { file: string; text: string }[]): void {
  latestRename = { moves, edited: setOf(edited.map(({ file, text }) => `${file}\n${text}`)) };
  for (const client of runningClients()) {
    const own = movesFor(client, "didRename", moves);
    if (own.length === 0) continue;
    watchForLateEdits(client);
    notify(client, "workspace/didRenameFiles", paramsOf(own));
  }
}
