// The places in a text that spell a file's name. This step knows no language beyond its comments and strings, and finds
// too much. The other files of this folder decide which mentions are references.
import type { ParsedText } from "../code/parsed-text";
import type { Profile } from "../names/profile";
import { mask } from "../parsers/spans";
import type { Project } from "../project/project";
import type { Resolver } from "../project/resolver";
import { byteClass, lineStarts, type ByteClass } from "../util/bytes";
import { sortedBy, unique } from "../util/lists";
import { find, replace, trim, WORD } from "../util/text";
import type { Target } from "./target";

/** A file that is searched for references. */
export interface Referrer {
  profile: Profile;
  parsed: ParsedText;
  project: Project;
}

export interface Mention {
  line: number;
  /** The mention's byte offset in its line, from 0. */
  column: number;
  /** The file's name, or that of its class or module, as it is written here. */
  name: string;
  /** True if the name is only part of a longer word, as `cart` is in `ui_cart`. */
  isPartOfWord: boolean;
  /** The text of the line on either side of the name, up to `CONTEXT_BYTES` bytes each. */
  before: string;
  after: string;
  /** The end of `before` that continues the name into a path or a qualified name: `../shop/` or `shop.`. */
  qualifier: string;
  /** Where the mention is. In a file that is not code, this is always "text". */
  region: "code" | "string" | "comment" | "text";
  /** In a string: the part of the string before the name, and the code before its opening quote. */
  stringStart?: string;
  callee?: string;
}

export interface Reference extends Mention {
  /** The referring file. This and `target` are relative to the project's root. */
  file: string;
  target: string;
  /** The language's or framework's own tools would resolve it to the target. Otherwise it only spells the target. */
  isExact: boolean;
  /** "name" is a use of the target's class or module. An import that does not spell the file has an empty `name`. */
  form: "import" | "path" | "view" | "name" | "other";
  /** The other files that the same text loads, or could mean. */
  alternatives: string[];
  /** Whether the text would resolve to `path` with `name` in place of the mention. Only exact references have this. */
  wouldResolve?: (this: void, name: string, path: string, tree: FileTree) => boolean;
  /** How a string names a view. */
  view?: { role?: string; isRendered: boolean; isExtended: boolean };
}

/** The project as it is, or as it will be after a rename. */
export interface FileTree {
  resolver: Resolver;
  /** The old paths of renamed files. They are still on disk, but references must not resolve to them. */
  removed: string[];
}

/**
 * How one resolver classifies a mention: a reference, "elsewhere" if it means another file, or `undefined` if the
 * resolver does not apply.
 */
export type Verdict =
  | (Pick<Reference, "isExact" | "form"> & Partial<Pick<Reference, "alternatives" | "wouldResolve" | "view">>)
  | "elsewhere"
  | undefined;

const CONTEXT_BYTES = 200;
const NAME_BYTES = byteClass(`[${WORD}%-]`);
const WORD_BYTES = byteClass(`[${WORD}]`);
const PATH_BYTES = byteClass(`[${WORD}%-./\\:@~#$%[%]+]`);

function pathAtEndOf(text: string): string {
  let start = text.length;
  while (start > 0 && PATH_BYTES.get(string.byte(text, start))) start--;
  return string.sub(text, start + 1);
}

/** Where each line, string and comment is, up to the line of a position. Most mentions are imports near the top. */
function layoutUpTo(position: number, { text, language }: ParsedText) {
  const start = string.sub(text, 1, find(text, "\n", position, true)[0]);
  const spans: { first: number; last: number; isComment: boolean }[] = [];
  mask(start, language.code?.spans ?? [], (first, last, isComment) => spans.push({ first, last, isComment }));
  return { starts: lineStarts(start).starts, spans };
}

interface Occurrence {
  start: number;
  name: string;
  isPartOfWord: boolean;
}

/** Each place that contains `word`, with the longest of the spellings that stands there. */
function occurrences(text: string, word: string, spellings: string[], joining: ByteClass): Occurrence[] {
  const found: Occurrence[] = [];
  const longestFirst = sortedBy(unique(spellings), (each) => -each.length);
  const joins = (at: number) => at >= 1 && at <= text.length && joining.get(string.byte(text, at));
  for (let [at] = find(text, word, 1, true); at !== undefined; [at] = find(text, word, at + word.length, true)) {
    let occurrence: Occurrence = { start: at, name: word, isPartOfWord: true };
    for (const name of longestFirst) {
      const start = at - name.indexOf(word);
      const end = start + name.length;
      if (string.sub(text, start, end - 1) !== name || joins(start - 1) || joins(end)) continue;
      occurrence = { start, name, isPartOfWord: false };
      break;
    }
    found.push(occurrence);
  }
  return found;
}

function toMentions(found: Occurrence[], parsed: ParsedText): Mention[] {
  if (found.length === 0) return [];
  const { text, language } = parsed;
  const { starts, spans } = layoutUpTo(found[found.length - 1]?.start ?? 1, parsed);
  let line = 1;
  let spanIndex = 0;
  return found.map(({ start, name, isPartOfWord }) => {
    while (starts.get(line + 1) <= start) line++;
    while ((spans[spanIndex]?.last ?? math.huge) < start) spanIndex++;
    const end = start + name.length;
    const before = string.sub(text, Math.max(starts.get(line), start - CONTEXT_BYTES), start - 1);
    const after = string.sub(text, end, Math.min(starts.get(line + 1) - 2, end + CONTEXT_BYTES));
    const mention: Mention = {
      line,
      column: start - starts.get(line),
      name,
      isPartOfWord,
      before,
      after,
      qualifier: pathAtEndOf(before),
      region: language.code === undefined ? "text" : "code",
    };
    const span = spans[spanIndex];
    if (span === undefined || span.first > start) return mention;
    mention.region = span.isComment ? "comment" : "string";
    if (!span.isComment && start - span.first < CONTEXT_BYTES) {
      mention.stringStart = string.sub(text, span.first, start - 1);
      mention.callee = string.sub(text, Math.max(span.first - 80, 1), span.first - 2);
    }
    return mention;
  });
}

/** The places that contain the stem of the target's file name. */
export function mentionsOfFile({ stem, spellings }: Target, parsed: ParsedText): Mention[] {
  return stem === "" ? [] : toMentions(occurrences(parsed.text, stem, spellings, NAME_BYTES), parsed);
}

/** The places where a class or module name stands as a whole word. */
export function mentionsOfType(name: string, parsed: ParsedText): Mention[] {
  const whole = occurrences(parsed.text, name, [name], WORD_BYTES).filter((each) => !each.isPartOfWord);
  return toMentions(whole, parsed);
}

export function referenceAt(mention: Mention, verdict: Verdict, target: Target, { profile }: Referrer) {
  if (verdict === undefined || verdict === "elsewhere") return undefined;
  const reference: Reference = { ...mention, alternatives: [], ...verdict, file: profile.path, target: target.path };
  return reference;
}

/** The line of a mention, or as much of it as a list can show. */
export function lineOf({ before, name, after }: Mention): string {
  return replace(trim(before + name + after), "%z", "");
}
