// Adds to a JSON text without disturbing its comments or its layout.
import { failure, isFailure, type Failure } from "../util/failure";
import { capture, matches, replace } from "../util/text";
import { parseJson, type SourceRange } from "./json";

export function jsonString(text: string): string {
  return `"${replace(replace(text, '[\\"]', "\\%0"), "%c", (control) => string.format("\\u%04x", string.byte(control)))}"`;
}

/** Adds an item after the last of a list or an object, on a line of its own if the last one has one. */
function appendItem(
  text: string,
  { opener, lastItem, afterLast }: SourceRange,
  item: string,
  lineBreak: string,
): string {
  const upTo = (position: number) => string.sub(text, 1, position - 1);
  const from = (position: number) => string.sub(text, position);
  if (lastItem === undefined || afterLast === undefined) {
    const isOpen = matches(from(opener + 1), "^[ \t]*[\r\n]");
    const indent = capture(upTo(opener), "[\r\n]([ \t]*)[^\r\n]*$") ?? "";
    return upTo(opener + 1) + (isOpen ? `${lineBreak}${indent}  ` : "") + item + from(opener + 1);
  }
  const indent = capture(string.sub(text, Math.max(lastItem - 200, 1), lastItem - 1), "[\r\n]([ \t]*)$");
  // A comma and a comment on the last item's line stay with that item.
  const [comma, remark] = string.match(from(afterLast), "^([ \t]*,?)([^\r\n]*)");
  const endsLine = indent !== undefined && (matches(remark ?? "", "^%s*$") || matches(remark ?? "", "^%s*//"));
  if (!endsLine) {
    return `${upTo(afterLast)},${indent === undefined ? " " : lineBreak + indent}${item}${from(afterLast)}`;
  }
  const end = afterLast + (comma ?? "").length + (remark ?? "").length;
  const hasComma = (comma ?? "").endsWith(",");
  return `${upTo(afterLast)}${hasComma ? "" : ","}${string.sub(text, afterLast, end - 1)}${lineBreak}${indent}${item}${hasComma ? "," : ""}${from(end)}`;
}

/** Adds an item, given as JSON, to the list under a key of the outermost object. Either is made if it is missing. */
export function withListItem(text: string, key: string, item: string): string | Failure {
  const json = parseJson(text);
  if (isFailure(json)) return json;
  const lineBreak = capture(text, "\r?\n") ?? capture(text, "\r") ?? "\n";
  if (json.value === undefined) {
    const start = text === "" || matches(text, "[\r\n]$") ? text : text + lineBreak;
    return start + ["{", `  ${jsonString(key)}: [`, `    ${item}`, "  ]", "}", ""].join(lineBreak);
  }
  const extentOf = (value: unknown, opener: string) => {
    const extent = type(value) === "table" ? json.extents.get(value as object) : undefined;
    return extent !== undefined && string.sub(text, extent.opener, extent.opener) === opener ? extent : undefined;
  };
  const object = extentOf(json.value, "{");
  if (object === undefined) return failure("it is not an object");
  const list = (json.value as Record<string, unknown>)[key];
  if (list === undefined) return appendItem(text, object, `${jsonString(key)}: [${item}]`, lineBreak);
  const extent = extentOf(list, "[");
  return extent === undefined ? failure(`${key} is not a list`) : appendItem(text, extent, item, lineBreak);
}
