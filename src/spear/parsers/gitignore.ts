import { filterMap } from "../util/lists";
import { segments } from "../util/paths";
import { escapePattern, lines, matches, replace } from "../util/text";
import { ANY_FOLDERS, matchesSegments, type Segment } from "./glob";

export interface IgnoreRule {
  segments: Segment[];
  negated: boolean;
  foldersOnly: boolean;
}

function parseSegment(text: string): Segment {
  if (text === ANY_FOLDERS) return ANY_FOLDERS;
  if (!matches(text, "[*?[\\]")) return { pieces: [], literal: text };
  const pieces: string[] = [];
  let piece = "";
  let at = 1;
  while (at <= text.length) {
    const [set] = string.match(text, "^%[[!^]?[^%]!^][^%]]*%]", at);
    const [single = ""] = string.match(text, "^\\?.", at);
    const token = set ?? single;
    at += token.length;
    if (set !== undefined) piece += replace(replace(set, "%%", "%%%%"), "^%[!", "[^");
    else if (token === "?") piece += ".";
    else if (token !== "*") piece += escapePattern(string.sub(token, -1));
    else {
      pieces.push(piece);
      piece = "";
    }
  }
  return { pieces: [...pieces, piece] };
}

function parseLine(line: string): IgnoreRule | undefined {
  const trimmed = line.endsWith(" ") ? replace(line, "([^\\ ]) +$", "%1") : line;
  const text = replace(trimmed, "^!", "");
  if (!matches(text, "[^/ ]") || line.includes("\0") || line.startsWith("#")) return undefined;
  const parsed = segments(text).map((segment) => parseSegment(segment));
  // A closing `**` means what is inside the folder, not the folder.
  if (parsed[parsed.length - 1] === ANY_FOLDERS) parsed.push(parseSegment("*"));
  return {
    segments: matches(text, "/.") ? parsed : [ANY_FOLDERS, ...parsed],
    negated: text !== trimmed,
    foldersOnly: text.endsWith("/"),
  };
}

export function parseIgnoreFile(text: string): IgnoreRule[] {
  return filterMap(lines(text), parseLine);
}

/** Whether one file's rules ignore a path (true), re-include it (false), or do not match it (`undefined`). */
export function ignoreVerdict(
  rules: readonly IgnoreRule[],
  names: readonly string[],
  isFolder: boolean,
): boolean | undefined {
  for (const index of $range(rules.length - 1, 0, -1)) {
    const rule = rules[index];
    if (rule !== undefined && (isFolder || !rule.foldersOnly) && matchesSegments(rule.segments, names)) {
      return !rule.negated;
    }
  }
  return undefined;
}
