// What one file's text holds. Each part is worked out when it is first asked for.
import { setOf, unique } from "../base/lists";
import { captureAll, find, matches, replace } from "../base/text";
import type { Profile } from "../inference/profile";
import type { Language } from "../languages/index";
import type { CodeSyntax } from "../languages/language";
import { squash } from "../naming/cases";
import { mask, QUOTES, type Masked } from "../syntax/spans";
import { bareName, isTitled, type Definition } from "./definitions";
import { importsIn, mayImport } from "./imports";
import { Outline } from "./outline";
import { stemsOf } from "./stems";

const PLAIN: CodeSyntax = { spans: QUOTES };
const IDENTIFIER = "[%a_][%w_]+";

/** Shorter strings are in every file. */
const SHORTEST_STRING = 4;

/** What a test says of its subject stands before its first test. */
const HEADING_COMMENTS = 12;

export class Reading {
  readonly syntax: CodeSyntax;
  readonly masked: Masked;
  /** The length of its text. */
  readonly size: number;
  private readonly known: {
    outline?: Outline;
    inlineTests?: [first: number, last: number] | false;
    definitions?: Definition[];
    identifiers?: LuaSet<string>;
    defined?: LuaSet<string>;
    strings?: LuaSet<string>;
    vocabulary?: LuaMap<string, number>;
    imports?: string[];
    subjects?: LuaSet<string>;
    mocks?: LuaSet<string>;
    lines?: string[];
  } = {};

  constructor(
    text: string,
    readonly language: Language,
  ) {
    this.syntax = language.code ?? PLAIN;
    this.masked = mask(text.includes("\r") ? replace(text, "\r\n", "\n") : text, this.syntax.spans);
    this.masked.comments = this.masked.comments.slice(0, HEADING_COMMENTS);
    this.size = text.length;
  }

  isBlank(): boolean {
    return !matches(this.masked.code, "%S");
  }

  /** Of the code, without comments and strings. */
  lines(): string[] {
    return (this.known.lines ??= captureAll(`${this.masked.code}\n`, "([^\n]*)\n"));
  }

  outline(): Outline {
    return (this.known.outline ??= new Outline(this.masked, this.syntax));
  }

  /** The lines of the tests that lie in a source's own file. */
  inlineTests(): [first: number, last: number] | undefined {
    if (this.known.inlineTests === undefined && this.syntax.inlineTests !== undefined) {
      const [, end] = find(this.masked.code, this.syntax.inlineTests);
      const line = end === undefined ? undefined : this.outline().lineAt(end);
      this.known.inlineTests = line !== undefined && [line, this.outline().lastLineOf({ line })];
    }
    return this.known.inlineTests === false ? undefined : this.known.inlineTests;
  }

  /** Many files are read for these alone, so their outlines are not kept. */
  definitions(): Definition[] {
    return (this.known.definitions ??= new Outline(this.masked, this.syntax).all());
  }

  /** The names of its types, functions and values. */
  defined(): LuaSet<string> {
    return (this.known.defined ??= setOf(
      this.definitions()
        .filter((each) => !isTitled(each))
        .map((each) => bareName(each)),
    ));
  }

  identifiers(): LuaSet<string> {
    return (this.known.identifiers ??= setOf(captureAll(this.masked.code, IDENTIFIER)));
  }

  strings(): LuaSet<string> {
    return (this.known.strings ??= setOf(this.masked.strings.filter((text) => text.length >= SHORTEST_STRING)));
  }

  /** How many of its identifiers hold each stem. */
  vocabulary(): LuaMap<string, number> {
    if (this.known.vocabulary !== undefined) return this.known.vocabulary;
    const counts = new LuaMap<string, number>();
    for (const stem of stemsOf(Object.keys(this.identifiers()).join(" "))) {
      counts.set(stem, (counts.get(stem) ?? 0) + 1);
    }
    return (this.known.vocabulary = counts);
  }

  /** Code with its strings put back. */
  restored(code: string): string {
    return replace(code, '"(%d+)"', (number) => `"${this.masked.strings[Number(number) - 1] ?? ""}"`);
  }

  /** As paths that may lack their start and their extension. */
  imports(): string[] {
    const { imports: syntax } = this.language;
    if (syntax === undefined) return [];
    // A list of names in brackets may run over several lines.
    const joined = () =>
      replace(this.masked.code, "import %b()", (list) => (list.includes('"') ? list : replace(list, "%s+", " ")));
    return (this.known.imports ??= unique(
      captureAll(joined(), "[^\n]+")
        .filter((line) => mayImport(line, syntax))
        .flatMap((line) => importsIn(this.restored(line), syntax)),
    ));
  }

  /** What the patterns capture, without case and punctuation, and less any folders. */
  private captured(patterns: string[] | undefined, comments: string[]): LuaSet<string> {
    const text = patterns === undefined ? "" : `${comments.join("\n")}\n${this.restored(this.masked.code)}`;
    const names = (patterns ?? []).flatMap((pattern) => captureAll(text, pattern));
    return setOf(names.map((name) => squash(replace(replace(name, ".*/", ""), "%.%l+$", ""))));
  }

  /** The names that a test declares as its subject. */
  subjects(): LuaSet<string> {
    return (this.known.subjects ??= this.captured(this.syntax.subjects, this.masked.comments));
  }

  /** The names that a test replaces with doubles. */
  mocks(): LuaSet<string> {
    return (this.known.mocks ??= this.captured(this.syntax.mocks, []));
  }
}

export interface ReadFile {
  profile: Profile;
  reading: Reading;
}
