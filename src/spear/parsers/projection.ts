// The keys and `{…|…}` expansions of vim-projectionist's `.projections.json`.
import { capitalize, perSegment, uncamel } from "../util/cases";
import { basename, dirname } from "../util/paths";
import { inflect, type Ending } from "../util/plurals";
import { matches, replace, withoutPrefix, withoutSuffix } from "../util/text";

/** What an expansion is made from. */
export interface Projected {
  /** The text that the key's stars matched. */
  match: string;
  file: string;
  project: string;
}

// projectionist's own plural rules. They are simpler than English, but projects name their files by them.
const TO_PLURAL: Ending[] = [
  ["([^aeiou])y$", "%1ies"],
  ["(nd)ex$", "%1ices"],
  ["(rt)ex$", "%1ices"],
  ["([aeo]l)f$", "%1ves"],
  ["([sxzo])$", "%1es"],
  ["([cs]h)$", "%1es"],
  ["$", "s"],
];

const TO_SINGULAR: Ending[] = [
  ["([Mm]ov)ies$", "%1ie"],
  ["([^aeiou])ies$", "%1y"],
  ["([aeo]l)ves$", "%1f"],
  ["(nd)ices$", "%1ex"],
  ["(rt)ices$", "%1ex"],
  ["([nrt]ch)es$", "%1"],
  ["(ss)es$", "%1"],
  ["(tatus)es$", "%1"],
  ["(lias)es$", "%1"],
  ["([^s])s$", "%1"],
];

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
  singular: (text) => inflect(text, TO_SINGULAR),
  plural: (text) => inflect(text, TO_PLURAL),
  match: (_, projected) => projected.match,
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

/** Braces that contain anything but transformations stay as they are. */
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

/** The text that the key's stars match in a path, joined by a slash. A single star also spans folders. */
export function matchKey(key: string, path: string): string | undefined {
  if (!key.includes("*")) return key === path ? "" : undefined;
  const spelled = key.includes("**") ? key : replace(key, "%*", "**/*");
  const [prefix = "", infix = "", suffix = ""] = string.match(spelled, "^(.-)%*%*(.-)%*(.*)$");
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

/** The path that results from replacing the key's stars with `match`. */
export function fillKey(key: string, match: string): string {
  if (!key.includes("**")) return replace(key, "%*", () => match);
  const parts = [dirname(match), basename(match)];
  return replace(
    replace(key, "%*+", () => parts.shift() ?? ""),
    "^/",
    "",
  );
}
