import { filterMap } from "../util/lists";
import { isInside } from "../util/paths";
import { absolute, realPath } from "./fs";
import { has, mayRunServers } from "./system";

export function runningClients(): LspClient[] {
  if (!mayRunServers()) return [];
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

/** Calls `request_sync` or `notify`, which are methods from Neovim 0.11 on and plain functions before. */
function call(client: LspClient, name: "request_sync" | "notify", ...parameters: unknown[]): LspReply | undefined {
  const [ok, reply] = pcall(() =>
    has("nvim-0.11") ? client[name](client, ...parameters) : client[name](...parameters),
  );
  return ok ? reply : undefined;
}

/** The server's reply, or `undefined` if it stays silent. */
export function request(
  client: LspClient,
  method: string,
  params: unknown,
  buffer: number,
  milliseconds: number,
): LspReply | undefined {
  return call(client, "request_sync", method, params, milliseconds, buffer);
}

/** The result, or `undefined` after an error or half a second of silence. */
export function ask(client: LspClient, method: string, params: unknown, buffer: number): unknown {
  const reply = request(client, method, params, buffer, PATIENCE_MILLISECONDS);
  return reply?.err === undefined ? reply?.result : undefined;
}

export function notify(client: LspClient, method: string, params: unknown): void {
  call(client, "notify", method, params);
}
