// Tells language servers of files that move, so that they mend the imports.
import { covers } from "../parsers/glob";
import { causeOf, fail } from "../util/failure";
import { filterMap } from "../util/lists";
import { basename } from "../util/paths";
import { existingBuffer } from "./buffers";
import { isAttached, notify, pathOfUri, request, rootContains, runningClients } from "./lsp";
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

export interface ServerEdit {
  client: LspClient;
  edit: WorkspaceEdit;
}

/** What the servers would change, before anything has moved. An error or silence ends the command. */
export function editsBefore(moves: Move[]): ServerEdit[] {
  return filterMap(runningClients(), (client) => {
    const own = movesFor(client, "willRename", moves);
    if (own.length === 0) return undefined;
    const reply = request(
      client,
      "workspace/willRenameFiles",
      paramsOf(own),
      vim.api.nvim_get_current_buf(),
      PATIENCE_SECONDS * 1000,
    );
    if (reply === undefined) fail(`nothing renamed: ${client.name} did not answer`);
    if (reply.err !== undefined) fail(`nothing renamed: ${client.name} failed: ${causeOf(reply.err.message)}`);
    return typeof reply.result === "object" ? { client, edit: reply.result as WorkspaceEdit } : undefined;
  });
}

/** A server names files as they were before the move. The edit is applied after it, so that a failed move changes no text. */
function afterMoves({ changes, documentChanges, ...rest }: WorkspaceEdit, moves: Move[]): WorkspaceEdit {
  const movedUri = (uri: string) => {
    const move = moves.find(({ from }) => from === pathOfUri(uri));
    return move && vim.uri_from_fname(move.to);
  };
  return {
    ...rest,
    changes:
      changes && Object.fromEntries(Object.entries(changes).map(([uri, edits]) => [movedUri(uri) ?? uri, edits])),
    documentChanges: documentChanges?.map((change) => {
      const uri = change.textDocument && movedUri(change.textDocument.uri);
      // The renamed buffer is a new document to the server, and version 0 is not checked.
      return uri === undefined ? change : { ...change, textDocument: { uri, version: 0 } };
    }),
  };
}

/** Runs `rename` with the buffer's servers detached, so that they see the old document close and the new one open. */
export function whileDetached(buffer: number, rename: () => void): void {
  const attached = runningClients().filter((client) => isAttached(client, buffer));
  for (const { id } of attached) vim.lsp.buf_detach_client(buffer, id);
  rename();
  for (const { id } of attached) vim.lsp.buf_attach_client(buffer, id);
}

/** Applies the servers' edits, and tells them that the files have moved. Gives the first thing that went wrong. */
export function finishRenaming(edits: ServerEdit[], moves: Move[]): string | undefined {
  const problems = filterMap(edits, ({ client, edit }) => {
    const [ok, thrown] = pcall(() =>
      vim.lsp.util.apply_workspace_edit(afterMoves(edit, moves), client.offset_encoding),
    );
    return ok ? undefined : `the edits of ${client.name} failed: ${causeOf(thrown)}`;
  });
  for (const client of runningClients()) {
    const own = movesFor(client, "didRename", moves);
    if (own.length > 0) notify(client, "workspace/didRenameFiles", paramsOf(own));
  }
  return problems[0];
}
