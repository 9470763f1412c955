// Paths use forward slashes everywhere. A path inside a project is relative, and its root is "".
import { DOT, SLASH, lastPosition } from "./bytes";
import { commonPrefixLength } from "./lists";
import { capture, captureAll, find, replace } from "./text";

const COLON = 58;

/** "/", "C:/" or "//server/share/"; `undefined` for a relative path. */
export function rootOf(path: string): string | undefined {
  if (string.byte(path, 1) !== SLASH) return string.byte(path, 2) === COLON ? capture(path, "^%a:/") : undefined;
  return (string.byte(path, 2) === SLASH ? capture(path, "^//[^/]+/[^/]+/") : undefined) ?? "/";
}

export function isAbsolute(path: string): boolean {
  return rootOf(path) !== undefined;
}

/** Turns a path as the system writes it into ours. */
export function fromNative(path: string, windows: boolean): string {
  if (!windows) return path.startsWith("//") ? replace(path, "^/+", "/") : path;
  const slashed = replace(replace(replace(path, "\\", "/"), "^//%?/UNC/", "//"), "^//%?/", "");
  return replace(slashed, "^%a:", (drive) => drive.toUpperCase());
}

/** Normalises a path for comparison: Windows ignores case. */
export function comparable(path: string): string {
  const root = rootOf(path);
  return root === undefined || root === "/" ? path : path.toLowerCase();
}

export function segments(path: string): string[] {
  return captureAll(path, "[^/]+");
}

/** Resolves `.`, `..` and doubled slashes, and drops a closing one. */
export function normalize(path: string): string {
  const hasPlainEnds = string.byte(path, 1) !== DOT && string.byte(path, -1) !== SLASH;
  if (hasPlainEnds && !path.includes("/.") && !path.includes("//")) return path;
  const root = rootOf(path) ?? "";
  const kept: string[] = [];
  for (const segment of segments(path.slice(root.length))) {
    if (segment !== "..") {
      if (segment !== ".") kept.push(segment);
    } else if (kept.length > 0 && kept[kept.length - 1] !== "..") kept.pop();
    else if (root === "") kept.push(segment);
  }
  return root + kept.join("/");
}

export function join(folder: string, name: string): string {
  if (folder === "" || name === "") return folder + name;
  return string.byte(folder, -1) === SLASH ? folder + name : `${folder}/${name}`;
}

/** Where `path` leads from `folder`. */
export function resolve(folder: string, path: string): string {
  return normalize(isAbsolute(path) ? path : join(folder, path));
}

export function basename(path: string): string {
  return string.sub(path, lastPosition(path, SLASH) + 1);
}

/** A root is its own parent. */
export function dirname(path: string): string {
  const slash = lastPosition(path, SLASH);
  // Only the root of a share, which starts with two slashes, is longer than "C:/".
  const root = slash > 3 && string.byte(path, 2) !== SLASH ? "" : (rootOf(path) ?? "");
  return slash <= root.length ? root : string.sub(path, 1, slash - 1);
}

/** Splits a file name at its last dot. A leading dot does not start an extension. */
export function splitExtension(name: string): LuaMultiReturn<[stem: string, extension: string]> {
  const dot = lastPosition(name, DOT);
  if (dot <= 1) return $multi(name, "");
  return $multi(string.sub(name, 1, dot - 1), string.sub(name, dot + 1));
}

export function extensionOf(path: string): string {
  const dot = lastPosition(path, DOT);
  const isInName = dot > 1 && string.byte(path, dot - 1) !== SLASH && find(path, "/", dot, true)[0] === undefined;
  return isInName ? string.sub(path, dot + 1) : "";
}

export function stemOf(path: string): string {
  const [stem] = splitExtension(basename(path));
  return stem;
}

/** A file's name up to its first dot. A leading dot is part of the name. */
export function rootName(name: string): string {
  const [dot] = find(name, ".", 2, true);
  return dot === undefined ? name : string.sub(name, 1, dot - 1);
}

/** The path below `folder`, "" for the folder itself, `undefined` outside it. */
export function below(folder: string, path: string): string | undefined {
  if (folder === "") return path;
  const start = string.sub(path, 1, folder.length);
  if (start !== folder && comparable(start) !== comparable(folder)) return undefined;
  if (path.length === folder.length || string.byte(folder, -1) === SLASH) return string.sub(path, folder.length + 1);
  return string.byte(path, folder.length + 1) === SLASH ? string.sub(path, folder.length + 2) : undefined;
}

export function isInside(folder: string, path: string): boolean {
  return below(folder, path) !== undefined;
}

/** The relative path from a folder to a path, as an import writes it: "./x", "../y/x". */
export function relativePath(folder: string, path: string): string {
  const from = segments(comparable(folder));
  const shared = commonPrefixLength(from, segments(comparable(path)));
  const up = from.length === shared ? ["."] : from.slice(shared).map(() => "..");
  return up.concat(segments(path).slice(shared)).join("/");
}

/** The folder and each one above it, nearest first. */
export function ancestors(folder: string): string[] {
  const all = [folder];
  for (let parent = dirname(folder); parent !== all[all.length - 1]; parent = dirname(parent)) all.push(parent);
  return all;
}
