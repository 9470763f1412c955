// What a file defines, and where each definition ends. `indents.ts` says what lies in what, and `definitions.ts` what one
// line defines. A line is read only when it is asked about, so a long file costs little.
import type { CodeSyntax } from "../languages/language";
import type { Masked } from "../parsers/spans";
import { Cache } from "../util/cache";
import { unique } from "../util/lists";
import { byteSet, find, matches, trim } from "../util/text";
import { CodeFile, Line, textToRead } from "./code-line";
import { bareName, type Definition, definitionAt, isTitled } from "./definitions";
import { IndentTree, indentTree, NO_PARENT } from "./indents";

const SPACE = 32;
/** A name after one of these is used, not defined. */
const BEFORE_USE = byteSet("=(,+");
const ANNOTATION_STARTS = byteSet("@[");

const LONGEST_BODY = 20000;
const LONGEST_LINE = 300;

export class Outline implements CodeFile {
  readonly count: number;
  private readonly starts: IndentTree["starts"];
  private readonly indents: IndentTree["indents"];
  private readonly parents: IndentTree["parents"];
  private readonly lasts: IndentTree["lasts"];
  private readonly read = new LuaMap<number, Definition | false>();
  private readonly byName = new Cache<string, Definition[]>(100);

  constructor(
    readonly masked: Masked,
    readonly syntax: CodeSyntax,
  ) {
    const { count, starts, indents, parents, lasts } = indentTree(masked.code, syntax.signatures === true);
    [this.count, this.starts, this.indents, this.parents, this.lasts] = [count, starts, indents, parents, lasts];
  }

  /** Whether a line is in the file and holds code. */
  private isWritten(line: number): boolean {
    return line >= 1 && line <= this.count && this.parents.get(line) !== NO_PARENT;
  }

  /** The line that a line lies under, or 0. */
  parentOf(line: number): number {
    return this.isWritten(line) ? this.parents.get(line) : 0;
  }

  /** The code from one line to another. */
  text(from: number, to = from): string {
    if (from < 1 || to > this.count) return "";
    return string.sub(this.masked.code, this.starts.get(from), this.starts.get(to + 1) - 2);
  }

  lastLineOf({ line }: Pick<Definition, "line">): number {
    return this.isWritten(line) ? this.lasts.get(line) : line;
  }

  /** The start of a definition's code, with no indents or blank lines. It is bounded, so any pattern may be run on it. */
  bodyOf(definition: Definition): string {
    const lines: string[] = [];
    const last = this.lastLineOf(definition);
    let bytes = 0;
    for (let line = definition.line; line <= last && bytes < LONGEST_BODY; line++) {
      const text = trim(string.sub(this.text(line), 1, LONGEST_LINE));
      if (text !== "") lines.push(text);
      bytes += text.length;
    }
    return lines.join("\n");
  }

  lineAt(position: number): number {
    let low = 1;
    let high = this.count;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.starts.get(middle) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The lines that hold a text. `code` may be the file's code in another case. */
  linesWith(text: string, code = this.masked.code): number[] {
    const found: number[] = [];
    let [at] = find(code, text, 1, true);
    while (at !== undefined && text !== "") {
      const line = this.lineAt(at);
      found.push(line);
      [at] = find(code, text, this.starts.get(line + 1), true);
    }
    return found;
  }

  private isAnnotation(line: number): boolean {
    if (!this.isWritten(line)) return false;
    const first = this.starts.get(line) + this.indents.get(line);
    const { code } = this.masked;
    return ANNOTATION_STARTS.has(string.byte(code, first)) || string.sub(code, first, first + 1) === "#[";
  }

  annotationsOf(line: number): string {
    const parent = this.parentOf(line);
    let first = line;
    for (let above = line - 1; above > parent; above--) {
      // The inside of an earlier block is passed over in one step.
      while (this.parents.get(above) > parent) above = this.parents.get(above);
      if (this.parents.get(above) !== parent) continue;
      if (!this.isAnnotation(above) || this.definitionOn(above) !== undefined) break;
      first = above;
    }
    return first === line ? "" : this.text(first, line - 1);
  }

  definitionOn(line: number): Definition | undefined {
    let found = this.read.get(line);
    if (found === undefined && this.isWritten(line)) {
      found = this.readLine(line) ?? false;
      this.read.set(line, found);
    }
    return found === false ? undefined : found;
  }

  private readLine(line: number): Definition | undefined {
    const indent = this.indents.get(line);
    const at = this.starts.get(line) + indent;
    const end = this.starts.get(line + 1) - 2;
    const text = textToRead(this.masked.code, at, end);
    if (text === undefined) return undefined;
    const holder = this.innermostAt(this.parents.get(line));
    const whole: Line = {
      text,
      word: "",
      at,
      end,
      type: holder?.sort === "type" ? holder.name : holder?.sort === "case" ? undefined : holder?.owner,
      isInBody: holder?.sort === "function" || holder?.sort === "case",
      isTopLevel: indent === 0,
      file: this,
    };
    return definitionAt(whole, line);
  }

  private innermostAt(line: number): Definition | undefined {
    let at = line;
    let found: Definition | undefined;
    for (; at > 0 && found === undefined; at = this.parents.get(at)) found = this.definitionOn(at);
    return found;
  }

  /** The definitions that hold a line, innermost first. */
  around(line: number): Definition[] {
    const found: Definition[] = [];
    for (let at = line; at > 0; at = this.parentOf(at)) {
      const definition = this.definitionOn(at);
      if (definition !== undefined) found.push(definition);
    }
    return found;
  }

  /** The line itself, or for an annotation the line that it annotates. */
  lineAnnotatedBy(line: number): number {
    let at = line;
    while (this.isAnnotation(at) && this.definitionOn(at) === undefined) at = this.lastLineOf({ line: at }) + 1;
    return at;
  }

  /** Like `around`, for a cursor, which may be on a blank line or on an annotation of what follows. */
  aroundCursor(line: number): Definition[] {
    let at = this.lineAnnotatedBy(Math.min(line, this.count + 1));
    if (this.isWritten(at)) return this.around(at);
    while (at > 0 && !this.isWritten(at)) at--;
    return this.around(at).filter((each) => this.lastLineOf(each) >= line);
  }

  /** Every definition. With `skipsBodies`, the insides of functions are not read, which is far quicker. */
  all(skipsBodies = false): Definition[] {
    const found: Definition[] = [];
    this.walk(skipsBodies, (definition) => {
      found.push(definition);
      return false;
    });
    return found;
  }

  /** The first definition outside any function that passes a test. The lines after it are not read. */
  firstMember(test: (definition: Definition) => boolean): Definition | undefined {
    return this.walk(true, test);
  }

  /** Reads the definitions in order, and stops at the first for which `isWanted` is true. */
  private walk(skipsBodies: boolean, isWanted: (definition: Definition) => boolean): Definition | undefined {
    for (let line = 1; line <= this.count; line++) {
      const definition = this.definitionOn(line);
      if (definition !== undefined && isWanted(definition)) return definition;
      if (skipsBodies && definition?.sort === "function") line = this.lastLineOf(definition);
    }
    return undefined;
  }

  /** Whether a definition lies outside every function. */
  isMember({ line }: Definition): boolean {
    return !this.around(line).some((each) => each.line !== line && each.sort === "function");
  }

  /** What is defined under a name. */
  named(name: string): Definition[] {
    return this.byName.get(name) ?? this.byName.set(name, this.search(name));
  }

  private search(name: string): Definition[] {
    const { code } = this.masked;
    const found: Definition[] = [];
    let [at] = find(code, name, 1, true);
    while (at !== undefined && name !== "") {
      const line = this.lineAt(at);
      const isUse = at > 2 && BEFORE_USE.has(string.byte(code, string.byte(code, at - 1) === SPACE ? at - 2 : at - 1));
      const mayDefine = !isUse && !matches(string.sub(code, at + name.length, at + name.length), "[%w_$]");
      const definition = mayDefine ? this.definitionOn(line) : undefined;
      if (definition !== undefined && bareName(definition) === name && !isTitled(definition)) found.push(definition);
      [at] = find(code, name, at + name.length, true);
    }
    return unique(found);
  }
}
