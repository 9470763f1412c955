import { interrupt } from "../util/failure";
import { filterMap } from "../util/lists";
import { isInside } from "../util/paths";
import { absolute, realPath } from "./fs";
import { showProgress } from "./messages";
import { has, mayRunServers } from "./system";
import { INTERRUPTED, PROGRESS_DELAY_MILLISECONDS } from "./task";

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

const TIMEOUT_MILLISECONDS = 500;

/** Calls one of a client's functions, which are methods from Neovim 0.11 on and plain functions before. */
function callClient(client: LspClient, name: "request" | "request_sync" | "notify", ...parameters: unknown[]): unknown {
  const [ok, reply] = pcall(() =>
    has("nvim-0.11") ? client[name](client, ...parameters) : client[name](...parameters),
  );
  return ok ? reply : undefined;
}

/** A request that has been sent. It gains its reply when that arrives. */
export interface PendingRequest {
  client: LspClient;
  reply?: LspReply;
}

export function sendRequest(client: LspClient, method: string, params: unknown): PendingRequest {
  const pending: PendingRequest = { client };
  const receive = (err: LspReply["err"], result: unknown) => {
    pending.reply = { err, result };
  };
  callClient(client, "request", method, params, receive, vim.api.nvim_get_current_buf());
  return pending;
}

/** Whether the reply came in time. While it takes long, a line says so. */
export function awaitReply(pending: PendingRequest, milliseconds: number): boolean {
  const wait = (most: number) => {
    const [isAnswered, why] = vim.wait(most, () => pending.reply !== undefined, 10);
    if (why === INTERRUPTED) interrupt(`interrupted while waiting for ${pending.client.name}`);
    return isAnswered;
  };
  if (wait(PROGRESS_DELAY_MILLISECONDS)) return true;
  showProgress(`waiting for ${pending.client.name}... (CTRL-C stops)`);
  return wait(milliseconds - PROGRESS_DELAY_MILLISECONDS);
}

/** The result, or `undefined` after an error or half a second of silence. */
export function requestSync(client: LspClient, method: string, params: unknown, buffer: number): unknown {
  const reply = callClient(client, "request_sync", method, params, TIMEOUT_MILLISECONDS, buffer) as
    LspReply | undefined;
  return reply?.err === undefined ? reply?.result : undefined;
}

export function notify(client: LspClient, method: string, params: unknown): void {
  callClient(client, "notify", method, params);
}
