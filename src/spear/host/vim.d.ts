// The part of Neovim's Lua API that spear uses. Optional members are missing from some supported versions.
/** @noSelfInFile */

interface UserCommandCall {
  args: string;
  bang: boolean;
  /** How many lines were given: 0, 1 or 2. */
  range: number;
  line1: number;
  mods: string;
}

/** @noSelf */
interface UserCommandOptions {
  nargs: "*" | 0;
  bang?: boolean;
  range?: boolean;
  bar: boolean;
  desc: string;
  complete?: (lead: string, line: string, column: number) => string[];
}

/** @noSelf */
interface KeymapOptions {
  noremap?: boolean;
  nowait?: boolean;
  desc?: string;
  callback?: () => void;
}

/** @noSelf */
interface AutocmdOptions {
  group?: number;
  pattern?: string;
  once?: boolean;
  desc?: string;
  /** Returning true deletes the autocommand. */
  callback: (event: { buf: number; match: string }) => unknown;
}

interface FloatConfig {
  relative: "editor";
  row: number;
  col: number;
  width: number;
  height: number;
  style?: "minimal";
  border?: string | unknown[];
  title?: string;
  footer?: string;
  focusable?: boolean;
  noautocmd?: boolean;
}

interface QuickfixItem {
  filename: string;
  lnum: number;
  col?: number;
  text: string;
}

/** @noSelf */
interface Api {
  nvim_buf_call(buffer: number, act: () => void): void;
  nvim_buf_clear_namespace(buffer: number, namespace: number, from: number, to: number): void;
  nvim_buf_create_user_command(
    buffer: number,
    name: string,
    run: (call: UserCommandCall) => void,
    options: UserCommandOptions,
  ): void;
  nvim_buf_delete(buffer: number, options: { force: boolean }): void;
  nvim_buf_del_user_command(buffer: number, name: string): void;
  nvim_buf_get_lines(buffer: number, from: number, to: number, strict: boolean): string[];
  nvim_buf_get_offset(buffer: number, line: number): number;
  nvim_buf_line_count(buffer: number): number;
  nvim_buf_get_name(buffer: number): string;
  nvim_buf_is_loaded(buffer: number): boolean;
  nvim_buf_is_valid(buffer: number): boolean;
  nvim_buf_set_extmark(
    buffer: number,
    namespace: number,
    line: number,
    column: number,
    options: { end_col: number; hl_group: string },
  ): number;
  nvim_buf_set_keymap(buffer: number, mode: string, lhs: string, rhs: string, options: KeymapOptions): void;
  nvim_buf_set_lines(buffer: number, from: number, to: number, strict: boolean, lines: string[]): void;
  nvim_buf_set_name(buffer: number, name: string): void;
  nvim_clear_autocmds(options: { group: number; pattern: string }): void;
  nvim_command(command: string): void;
  nvim_create_augroup(name: string, options: { clear: boolean }): number;
  nvim_create_autocmd(events: string | string[], options: AutocmdOptions): number;
  nvim_create_buf(listed: boolean, scratch: boolean): number;
  nvim_create_namespace(name: string): number;
  nvim_create_user_command(name: string, run: (call: UserCommandCall) => void, options: UserCommandOptions): void;
  nvim_del_augroup_by_id(group: number): void;
  nvim_del_user_command(name: string): void;
  nvim_eval(expression: string): unknown;
  nvim_exec_autocmds(event: string, options: { pattern: string; modeline: boolean; data?: unknown }): void;
  nvim_get_autocmds(options: { event: string }): { pattern: string }[];
  nvim_get_commands(options: { builtin: false }): Record<string, object | undefined>;
  nvim_get_current_buf(): number;
  nvim_get_current_line(): string;
  nvim_get_current_tabpage(): number;
  nvim_get_current_win(): number;
  nvim_get_runtime_file(name: string, all: boolean): string[];
  nvim_list_bufs(): number[];
  nvim_list_uis(): unknown[];
  nvim_list_wins(): number[];
  nvim_open_win(buffer: number, enter: boolean, config: FloatConfig): number;
  nvim_replace_termcodes(keys: string, fromPart: boolean, lessThan: boolean, special: boolean): string;
  nvim_set_current_win(window: number): void;
  nvim_set_keymap(mode: string, lhs: string, rhs: string, options: KeymapOptions): void;
  nvim_strwidth(text: string): number;
  nvim_tabpage_list_wins(tabpage: number): number[];
  nvim_win_call(window: number, act: () => void): void;
  nvim_win_close(window: number, force: boolean): void;
  nvim_win_get_buf(window: number): number;
  nvim_win_get_config(window: number): { relative: string };
  nvim_win_get_cursor(window: number): [line: number, column: number];
  nvim_win_get_tabpage(window: number): number;
  nvim_win_is_valid(window: number): boolean;
  nvim_win_set_buf(window: number, buffer: number): void;
  nvim_win_set_config(window: number, config: FloatConfig): void;
  nvim_win_set_cursor(window: number, position: [line: number, column: number]): void;
}

/** @noSelf */
interface Fn {
  /** This function exists only if vim-fugitive is installed. */
  FugitiveReal(name: string): string;
  bufadd(name: string): number;
  bufexists(name: string): number;
  buflisted(buffer: number): number;
  bufload(buffer: number): void;
  bufnr(name: string): number;
  changenr(): number;
  chdir(folder: string): string;
  confirm(question: string, choices: string, preset: number): number;
  environ(): Record<string, string>;
  executable(program: string): number;
  exists(name: string): number;
  filewritable(path: string): number;
  getfperm(path: string): string;
  fnameescape(name: string): string;
  fnamemodify(name: string, modifiers: string): string;
  getbufinfo(filter: { bufmodified: 1 }): { bufnr: number }[];
  getbufvar(buffer: number, name: string): unknown;
  getcmdwintype(): string;
  getftype(path: string): string;
  getcompletion(lead: string, type: string): string[];
  getwinvar(window: number, name: string): unknown;
  glob2regpat(glob: string): string;
  has(feature: string): number;

  line(mark: string): number;
  foldclosed(mark: string): number;
  winheight(window: number): number;
  match(texts: string[], pattern: string): number;
  mkdir(path: string, flags: "p"): number;
  setbufvar(buffer: number, name: string, value: unknown): void;
  setqflist(items: never[], action: " ", what: { title: string; items: QuickfixItem[] }): number;
  setwinvar(window: number, name: string, value: unknown): void;
  setreg(register: string, text: string, type: "l"): number;
  shellescape(text: string): string;
  shiftwidth(): number;
  strtrans(text: string): string;
  undofile(path: string): string;
  win_findbuf(buffer: number): number[];
  win_getid(number: number): number;
  winnr(which: "#"): number;
  winsaveview(): { lnum: number; topline: number };
  winrestview(view: { lnum: number; topline: number }): void;
}

/** @noSelf */
interface SelectOptions<T> {
  prompt: string;
  kind: string;
  format_item: (item: T) => string;
  preview_item?: (item: T) => { buf: number; pos: [line: number, column: number] };
  /** Options for snacks.nvim's picker, which others skip. */
  snacks?: object;
}

type HealthReport = (message: string, advice?: string[]) => void;

/** @noSelf */
interface Vim {
  api: Api;
  fn: Fn;
  uv?: Uv;
  loop: Uv;
  lsp: Lsp;
  filetype: { match(this: void, of: { filename: string; buf: number }): string | undefined };
  health?: Record<string, HealthReport | undefined>;
  b: LuaTable<number, Record<string, unknown>>;
  g: Record<string, unknown>;
  v: { register: string; echospace: number; fcs_reason: string };
  o: {
    columns: number;
    lines: number;
    cmdheight: number;
    undoreload: number;
    shell: string;
    shortmess: string;
    eventignore: string;
    winborder: string;
    path: string;
    clipboard: string;
  };
  log: { levels: { INFO: number; WARN: number } };
  json: { encode(this: void, value: unknown): string; decode(this: void, text: string): unknown };
  ui: {
    select<T>(
      this: void,
      items: T[],
      options: SelectOptions<T>,
      chosen: (item: T | undefined, position?: number) => void,
    ): void;
  };
  notify: (message: string, level: number, options: { title: string }) => void;
  deepcopy<T>(value: T): T;
  schedule(callback: () => void): void;
  uri_from_fname(path: string): string;
  uri_to_fname(uri: string): string;
  version(): { major: number; minor: number; patch: number };
  /** The second result is -2 after Ctrl-C. */
  wait(
    milliseconds: number,
    done?: () => boolean,
    interval?: number,
    fastOnly?: boolean,
  ): LuaMultiReturn<[done: boolean, why: number | undefined]>;
}

declare const vim: Vim;
