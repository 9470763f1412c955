import { filterMap } from "../util/lists";
import { isInside } from "../util/paths";
import { absolute, realPath } from "./fs";
import { has } from "./system";

export function runningClients(): LspClient[] {
  // Loading `vim.lsp` takes milliseconds, and until something has, no server runs.
  if (_G.package.loaded["vim.lsp"] === undefined) return [];
  return Object.values((vim.lsp.get_clients ?? vim.lsp.get_active_clients)());
}

export function isAttached(client: LspClient, buffer: number): boolean {
  return vim.lsp.buf_is_attached(buffer, client.id);
}

export function pathOfUri(uri: string): string | undefined {
  return uri.startsWith("file:") ? absolute(vim.uri_to_fname(uri)) : undefined;
}

export function rootContains(client: LspClient, path: string): boolean {
  const roots = filterMap(client.workspace_folders ?? [], (folder) => pathOfUri(folder.uri));
  const root = client.root_dir ?? client.config.root_dir;
  if (typeof root === "string") roots.push(absolute(root));
  return roots.some((each) => isInside(each, path) || isInside(realPath(each), path));
}

const PATIENCE_MILLISECONDS = 500;

/** The result, or `undefined` after an error or silence. */
export function ask(
  client: LspClient,
  method: string,
  params: unknown,
  buffer: number,
  milliseconds = PATIENCE_MILLISECONDS,
): unknown {
  const parameters = [method, params, milliseconds, buffer];
  const [ok, reply] = pcall(() =>
    has("nvim-0.11") ? client.request_sync(client, ...parameters) : client.request_sync(...parameters),
  );
  return ok && reply?.err === undefined ? reply?.result : undefined;
}
