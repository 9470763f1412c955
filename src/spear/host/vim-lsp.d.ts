// The part of Neovim's client for language servers that spear uses.
/** @noSelfInFile */

interface LspReply {
  err?: { message?: unknown };
  result?: unknown;
}

interface FileFilter {
  pattern: { glob: string; matches?: "file" | "folder"; options?: { ignoreCase?: boolean } };
}

interface LspPosition {
  line: number;
  character: number;
}

interface LspTextEdit {
  range: { start: LspPosition; end: LspPosition };
  newText: string;
}

interface WorkspaceEdit {
  changes?: Record<string, LspTextEdit[]>;
  documentChanges?: {
    textDocument?: { uri: string };
    edits?: LspTextEdit[];
    kind?: "create" | "rename" | "delete";
    uri?: string;
    oldUri?: string;
    newUri?: string;
  }[];
}

type LspHandlers = Record<
  string,
  ((this: void, error: unknown, params: { edit: WorkspaceEdit }, ...rest: unknown[]) => unknown) | undefined
>;

interface LspClient {
  id: number;
  name: string;
  root_dir?: string;
  config: { root_dir?: unknown };
  workspace_folders?: { uri: string }[];
  server_capabilities?: {
    experimental?: unknown;
    definitionProvider?: unknown;
    workspace?: { fileOperations?: Partial<Record<"willRename" | "didRename", { filters?: FileFilter[] }>> };
  };
  offset_encoding: string;
  handlers: LspHandlers;
  notify(this: void, ...parameters: unknown[]): unknown;
  request(this: void, ...parameters: unknown[]): unknown;
  request_sync(this: void, ...parameters: unknown[]): unknown;
}

/** @noSelf */
interface Lsp {
  get_clients?: () => LspClient[];
  get_active_clients(): LspClient[];
  buf_attach_client(buffer: number, client: number): void;
  buf_detach_client(buffer: number, client: number): void;
  handlers: LspHandlers;
  buf_is_attached(buffer: number, client: number): boolean;
}
