// File system access. Every name is literal text, never a pattern.
import { decodeText } from "../parsers/encoding";
import { memoize } from "../util/cache";
import { causeOf, failure, isFailure, type Failure } from "../util/failure";
import { ancestors, below, dirname, fromNative, isAbsolute, join, normalize, resolve } from "../util/paths";
import { capture } from "../util/text";
import { IS_WINDOWS, uv } from "./system";

export function stat(path: string): UvStat | undefined {
  const [found] = uv.fs_stat(path);
  return found;
}

/** The type of what is at a path, or "" if nothing is. This is twice as fast as a libuv `stat`. */
function typeAt(path: string): string {
  const type = path.includes("\0") ? "" : vim.fn.getftype(path);
  if (type === "link") return stat(path)?.type ?? "";
  return type === "dir" ? "directory" : type;
}

export function isFile(path: string): boolean {
  return typeAt(path) === "file";
}

export function isFolder(path: string): boolean {
  return typeAt(path) === "directory";
}

export function exists(path: string): boolean {
  return typeAt(path) !== "";
}

export function fromNativePath(path: string): string {
  return fromNative(path, IS_WINDOWS);
}

/** `undefined` once it has been deleted. */
export function workingDirectory(): string | undefined {
  const [folder] = uv.cwd();
  return folder === undefined ? undefined : fromNativePath(folder);
}

const realHome = memoize(1, (folder: string) => realPath(normalize(fromNativePath(folder))));

export function homeFolder(): string | undefined {
  const [folder] = uv.os_homedir();
  return folder === undefined ? undefined : realHome(folder);
}

/** A path that a user gave, made absolute. */
export function absolute(given: string): string {
  const path = fromNativePath(given);
  if (path.startsWith("~/")) return resolve(homeFolder() ?? "/", path.slice(2));
  return isAbsolute(path) ? normalize(path) : resolve(workingDirectory() ?? "/", path);
}

/** Resolves symbolic links in the part of a path that exists. */
export function realPath(path: string): string {
  for (const part of ancestors(path)) {
    const [real] = uv.fs_realpath(part);
    if (real !== undefined) return join(fromNativePath(real), below(part, path) ?? "");
  }
  return path;
}

/** Like `stat`, but it describes a link itself, so it sees a broken link too. */
export function entryAt(path: string): UvStat | undefined {
  const [entry] = uv.fs_lstat(path);
  return entry;
}

function isLink(path: string): boolean {
  return entryAt(path)?.type === "link";
}

export type EntryType = "file" | "linked file" | "folder" | "linked folder";

export function isFileType(type: EntryType | undefined): boolean {
  return type === "file" || type === "linked file";
}

/** Visits a folder's entries, and returns false if it cannot be read. Broken links, pipes and devices are skipped. */
export function scanFolder(folder: string, visit: (name: string, type: EntryType) => void): boolean {
  const [handle] = uv.fs_scandir(folder);
  if (handle === undefined) return false;
  for (;;) {
    const [name, listed] = uv.fs_scandir_next(handle);
    if (name === undefined) return true;
    // Some file systems give no type.
    const isPlain = listed === "file" || listed === "directory";
    const type = isPlain ? listed : stat(join(folder, name))?.type;
    const isLinked = !isPlain && isLink(join(folder, name));
    if (type === "file") visit(name, isLinked ? "linked file" : "file");
    else if (type === "directory") visit(name, isLinked ? "linked folder" : "folder");
  }
}

/** "ENOENT: no such file or directory: /x" gives "no such file or directory". */
export function failureOf(error: string | undefined): Failure {
  return failure(capture(error ?? "", "^%u+: ([^:]+)") ?? error ?? "it could not be written in full");
}

const MEBIBYTE = 1024 * 1024;

/** Reads only a regular file, since a pipe or a device could block for ever. `known` saves a call to `stat`. */
export function readFile(path: string, mostMebibytes: number, known?: UvStat): string | Failure {
  const found = known ?? stat(path);
  if (found === undefined) return failureOf(uv.fs_stat(path)[1]);
  if (found.type !== "file") return failure("it is not a file");
  if (found.size > mostMebibytes * MEBIBYTE) return failure(`it is larger than ${mostMebibytes} MiB`);
  const [descriptor, openError] = uv.fs_open(path, "r", 0);
  if (descriptor === undefined) return failureOf(openError);
  const [text, readError] = uv.fs_read(descriptor, found.size, 0);
  uv.fs_close(descriptor);
  return text ?? failureOf(readError);
}

/** Like `readFile`, but gives UTF-8 with no byte-order mark, from UTF-16 too. */
export function readText(path: string, mostMebibytes: number, known?: UvStat): string | Failure {
  const bytes = readFile(path, mostMebibytes, known);
  return isFailure(bytes) ? bytes : decodeText(bytes);
}

/** A file's text, or "" if it cannot be read. */
export function textOf(path: string): string {
  const text = readText(path, 2);
  return typeof text === "string" ? text : "";
}

export function makeFolder(folder: string): Failure | undefined {
  if (isFolder(folder)) return undefined;
  const [ok, error] = pcall(() => vim.fn.mkdir(folder, "p"));
  return ok ? undefined : failure(causeOf(error));
}

const READ_WRITE = 0o666;

/** Makes a file. Returns false, and touches nothing, if anything has that name already. */
export function createFile(path: string, text: string): boolean | Failure {
  const [descriptor, openError, code] = uv.fs_open(path, "wx", READ_WRITE);
  if (descriptor === undefined) return code === "EEXIST" ? false : failureOf(openError);
  const [written, writeError] = uv.fs_write(descriptor, text, 0);
  uv.fs_close(descriptor);
  if (written === text.length) return true;
  uv.fs_unlink(path);
  return failureOf(writeError);
}

/** Checks the permission bits too, since root can write any file. */
export function isReadOnly(path: string): boolean {
  const permissions = vim.fn.getfperm(path);
  return permissions !== "" && (!permissions.includes("w") || vim.fn.filewritable(path) !== 1);
}

/** Replaces a file's text atomically, so that an error leaves the old text whole. It keeps its mode and owner. */
export function replaceFile(path: string, text: string): Failure | undefined {
  const target = realPath(path);
  if (isReadOnly(target)) return failure("it is read-only");
  const old = stat(target);
  const temporary = join(dirname(target), `.spear-${string.format("%d", uv.hrtime())}`);
  const made = createFile(temporary, text);
  if (made !== true) return made === false ? failure("its temporary file is in the way") : made;
  if (old !== undefined) {
    uv.fs_chown(temporary, old.uid, old.gid);
    uv.fs_chmod(temporary, old.mode);
  }
  const [isMoved, error] = uv.fs_rename(temporary, target);
  if (isMoved === true) return undefined;
  uv.fs_unlink(temporary);
  return failureOf(error);
}
