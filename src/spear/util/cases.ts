import { capture, captureAll, find, NON_ASCII_BYTES, replace } from "./text";

/** Marks where the words of a camel-cased name meet: `HTMLPage` gives `HTML-Page`. */
function separateCamelCase(text: string, separator: string): string {
  if (text === text.toLowerCase()) return text;
  const joint = `%1${separator}%2`;
  return replace(replace(text, "([A-Z])([A-Z][a-z])", joint), "([a-z0-9\x7f])([A-Z])", joint);
}

// ASCII's punctuation and space, so that every other script counts as letters.
export const WORD_BREAKS = "\x01-/:-@[-`{-~";

const NON_ASCII_PATTERN = `[${NON_ASCII_BYTES}]`;
const unicode = () => require("./unicode") as typeof import("./unicode");

/** A text in lower case, in any script, and with its accents composed. */
export function foldCase(text: string): string {
  const lowered = text.toLowerCase();
  const [other] = find(lowered, NON_ASCII_PATTERN);
  return other === undefined ? lowered : unicode().foldOtherScripts(lowered);
}

/** `HTMLPage`, `html_page` and `html-page` all give "html", "page". */
export function words(text: string): string[] {
  return captureAll(foldCase(separateCamelCase(text, " ")), `[^${WORD_BREAKS}]+`);
}

/** A name in lower case and without punctuation: `UserCard` and `user-card` both give "usercard". */
export function toKey(text: string): string {
  return replace(foldCase(text), `[${WORD_BREAKS}]+`, "");
}

export function capitalize(text: string): string {
  return replace(text, "^[a-z]", (letter) => letter.toUpperCase());
}

export function uncapitalize(text: string): string {
  return replace(text, "^[A-Z]", (letter) => letter.toLowerCase());
}

/** Applies a change to each folder and name of a path. */
export function perSegment(path: string, change: (segment: string) => string): string {
  return replace(path, "[^/]+", change);
}

/** Breaks camel-cased words apart, and leaves other punctuation as it is. */
export function uncamel(text: string, separator: "-" | "_"): string {
  return separateCamelCase(text, separator).toLowerCase();
}

const WORD_SEPARATOR = "([^/_ %-])[_ %-]%f[^_ %-/%z]";

export function kebab(text: string): string {
  return replace(uncamel(text, "-"), WORD_SEPARATOR, "%1-");
}

export function snake(text: string): string {
  return replace(uncamel(text, "_"), WORD_SEPARATOR, "%1_");
}

export function pascal(text: string): string {
  return perSegment(text, (segment) => {
    const [lead = "", rest = ""] = string.match(segment, "^([_%-]*)(.*)$");
    return lead + capitalize(replace(rest, "[_ %-]([a-zA-Z0-9])", (letter) => letter.toUpperCase()));
  });
}

export function camel(text: string): string {
  return perSegment(pascal(kebab(text)), uncapitalize);
}

/** Letters, digits and underscores, as every language takes them. */
export function identifier(text: string): string {
  return replace(replace(text, "[^A-Za-z0-9_]", "_"), "^[0-9]", "_%0");
}

/** A name that starts with a capital letter. */
export function typeName(text: string): string {
  const name = replace(pascal(replace(text, "[^A-Za-z0-9]+", "_")), "_", "");
  return capture(name, "^[A-Z].*") ?? `N${name}`;
}
