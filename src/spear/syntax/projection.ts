// The keys and `{…|…}` expansions of vim-projectionist's `.projections.json`.
import { matches, replace, withoutPrefix, withoutSuffix } from "../base/text";
import { capitalize, perSegment, uncamel } from "../naming/cases";
import { basename, dirname } from "../naming/paths";
import { plural, singular } from "../naming/plurals";

/** What an expansion is made from. */
export interface Projected {
  /** What the key's stars stood for. */
  match: string;
  file: string;
  project: string;
}

const TRANSFORMATIONS: Record<string, ((text: string, projected: Projected) => string) | undefined> = {
  dot: (text) => replace(text, "/", "."),
  underscore: (text) => replace(text, "/", "_"),
  backslash: (text) => replace(text, "/", "\\"),
  colons: (text) => replace(text, "/", "::"),
  hyphenate: (text) => replace(text, "_", "-"),
  blank: (text) => replace(text, "[_%-]", " "),
  uppercase: (text) => text.toUpperCase(),
  camelcase: (text) => replace(text, "[_%-](.)", (letter) => letter.toUpperCase()),
  snakecase: (text) => uncamel(text, "_"),
  capitalize: (text) => perSegment(text, capitalize),
  dirname: (text) => (text.includes("/") ? dirname(text) : "."),
  basename: (text) => basename(text),
  singular: (text) => singular(text),
  plural: (text) => plural(text),
  file: (_, projected) => projected.file,
  project: (_, projected) => projected.project,
  open: () => "{",
  close: () => "}",
  nothing: () => "",
  vim: (text) => text,
};

const EXPANSION = "{([^{}]*)}";

function unknownIn(expansion: string): string | undefined {
  return expansion === "" ? undefined : expansion.split("|").find((name) => TRANSFORMATIONS[name] === undefined);
}

export function unknownTransformation(text: string): string | undefined {
  for (const [expansion = ""] of string.gmatch(text, EXPANSION)) {
    const unknown = unknownIn(expansion);
    if (unknown !== undefined) return unknown;
  }
  return undefined;
}

/** Braces that hold anything but transformations stay as they are. */
export function expand(text: string, projected: Projected): string {
  return replace(text, EXPANSION, (expansion) => {
    if (unknownIn(expansion) !== undefined) return undefined;
    let result = projected.match;
    for (const name of expansion.split("|")) result = TRANSFORMATIONS[name]?.(result, projected) ?? result;
    return result;
  });
}

/** A key has no star, one star, or a `**` followed by one. */
export function isKey(key: string): boolean {
  return matches(key, "^[^*]*%*?[^*]*$") || matches(key, "^[^*]*%*%*[^*]+%*[^*]*$");
}

/** What the key's stars stand for in a path, joined by a slash. One star alone also spans folders. */
export function matchKey(key: string, path: string): string | undefined {
  if (!key.includes("*")) return key === path ? "" : undefined;
  const spelt = key.includes("**") ? key : replace(key, "%*", "**/*");
  const [prefix = "", infix = "", suffix = ""] = string.match(spelt, "^(.-)%*%*(.-)%*(.*)$");
  const middle = withoutSuffix(withoutPrefix(path, prefix) ?? "", suffix);
  if (middle === undefined || middle === "") return undefined;

  // `**/` may stand for no folder at all, and then takes its slash with it.
  const slashed = infix.startsWith("/") ? `/${middle}` : middle;
  for (const at of $range(slashed.length - infix.length - 1, 0, -1)) {
    const name = withoutPrefix(slashed.slice(at), infix);
    if (name !== undefined && !name.includes("/")) return replace(`${slashed.slice(0, at)}/${name}`, "^/+", "");
  }
  return undefined;
}
