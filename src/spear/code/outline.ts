// A file's definitions, and where each ends. `indents.ts` supplies the nesting, and `definitions.ts` parses single
// lines. Lines are parsed on demand, so a long file costs little.
import type { CodeSyntax } from "../languages/language";
import type { Masked } from "../parsers/spans";
import { memoize } from "../util/cache";
import { filterMap } from "../util/lists";
import { byteSet, find } from "../util/text";
import { CodeFile, Line, definitionText } from "./code-line";
import { nameWithoutSuffix, type Definition, definitionAt, isTitled } from "./definitions";
import { IndentTree, indentTree, NO_PARENT } from "./indents";

const ANNOTATION_STARTS = byteSet("@[");

const MAX_BODY_LENGTH = 30000;
const MAX_LINE_LENGTH = 300;

export class Outline implements CodeFile {
  readonly count: number;
  private readonly tree: IndentTree;
  private readonly read = new LuaMap<number, Definition | false>();

  constructor(
    readonly masked: Masked,
    readonly syntax: CodeSyntax,
  ) {
    this.tree = indentTree(masked.code, (syntax.labels ?? syntax.signatures) === true);
    this.count = this.tree.count;
  }

  /** Whether the line exists and contains code. */
  private hasCode(line: number): boolean {
    return line >= 1 && line <= this.count && this.tree.parents.get(line) !== NO_PARENT;
  }

  /** The line that opens the block around this line, or 0 at the top level. */
  parentOf(line: number): number {
    return this.hasCode(line) ? this.tree.parents.get(line) : 0;
  }

  /** The code from one line to another. */
  text(from: number, to = from): string {
    if (from < 1 || to > this.count) return "";
    return string.sub(this.masked.code, this.tree.starts.get(from), this.tree.starts.get(to + 1) - 2);
  }

  lastLineOf({ line }: Pick<Definition, "line">): number {
    return this.hasCode(line) ? this.tree.lasts.get(line) : line;
  }

  /** The start of a definition's code, with no indents or blank lines. It is bounded, so any pattern may be run on it. */
  bodyOf(definition: Definition): string {
    const code = string.sub(this.text(definition.line, this.lastLineOf(definition)), 1, MAX_BODY_LENGTH);
    const lines: string[] = [];
    for (const [line = ""] of string.gmatch(code, "[ \t\n]*([^\n]*)")) {
      if (line !== "") lines.push(string.sub(line, 1, MAX_LINE_LENGTH));
    }
    return lines.join("\n");
  }

  lineAt(position: number): number {
    let low = 1;
    let high = this.count;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.tree.starts.get(middle) <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The lines that contain a text. */
  linesWith(text: string): number[] {
    const { code } = this.masked;
    const found: number[] = [];
    let [at] = find(code, text, 1, true);
    while (at !== undefined && text !== "") {
      const line = this.lineAt(at);
      found.push(line);
      [at] = find(code, text, this.tree.starts.get(line + 1), true);
    }
    return found;
  }

  private isAnnotation(line: number): boolean {
    if (!this.hasCode(line)) return false;
    const first = this.tree.starts.get(line) + this.tree.indents.get(line);
    const { code } = this.masked;
    return ANNOTATION_STARTS.has(string.byte(code, first)) || string.sub(code, first, first + 1) === "#[";
  }

  annotationsOf(line: number): string {
    const parent = this.parentOf(line);
    let first = line;
    for (let above = line - 1; above > parent; above--) {
      // Skip over the body of an earlier block in one step.
      while (this.tree.parents.get(above) > parent) above = this.tree.parents.get(above);
      if (this.tree.parents.get(above) !== parent) continue;
      if (!this.isAnnotation(above) || this.definitionOn(above) !== undefined) break;
      first = above;
    }
    return first === line ? "" : this.text(first, line - 1);
  }

  definitionOn(line: number): Definition | undefined {
    let found = this.read.get(line);
    if (found === undefined && this.hasCode(line)) {
      found = this.readLine(line) ?? false;
      this.read.set(line, found);
    }
    return found === false ? undefined : found;
  }

  private readLine(line: number): Definition | undefined {
    const indent = this.tree.indents.get(line);
    const at = this.tree.starts.get(line) + indent;
    const end = this.tree.starts.get(line + 1) - 2;
    const text = definitionText(this.masked.code, at, end);
    if (text === undefined) return undefined;
    const holder = this.innermostAt(this.tree.parents.get(line));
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

  /** The nearest definition on a line or around it. */
  innermostAt(line: number): Definition | undefined {
    return line > 0 ? (this.definitionOn(line) ?? this.innermostAt(this.tree.parents.get(line))) : undefined;
  }

  /** The definitions that contain a line, innermost first. */
  around(line: number): Definition[] {
    const found: Definition[] = [];
    for (let at = line; at > 0; at = this.parentOf(at)) {
      const definition = this.definitionOn(at);
      if (definition !== undefined) found.push(definition);
    }
    return found;
  }

  private afterAnnotations(line: number): number {
    let at = line;
    while (this.isAnnotation(at) && this.definitionOn(at) === undefined) at = this.lastLineOf({ line: at }) + 1;
    return at;
  }

  /** The line itself or, for an annotation and for the lines of its arguments, the line that it annotates. */
  lineAnnotatedBy(line: number): number {
    for (let above = this.parentOf(line); above > 0; above = this.parentOf(above)) {
      const annotated = this.afterAnnotations(above);
      if (annotated > above && this.definitionOn(annotated)?.sort === "function") return annotated;
    }
    return this.afterAnnotations(line);
  }

  /** Like `around`, for a cursor, which may be on a blank line or on an annotation of what follows. */
  aroundCursor(line: number): Definition[] {
    let at = this.lineAnnotatedBy(Math.min(line, this.count + 1));
    if (this.hasCode(at)) return this.around(at);
    while (at > 0 && !this.hasCode(at)) at--;
    return this.around(at).filter((each) => this.lastLineOf(each) >= line);
  }

  /** Every definition. With `skipsBodies`, the insides of functions are not read, which is far faster. */
  all(skipsBodies = false): Definition[] {
    const found: Definition[] = [];
    for (let line = 1; line <= this.count; line++) {
      const definition = this.definitionOn(line);
      if (definition !== undefined) found.push(definition);
      if (skipsBodies && definition?.sort === "function") line = this.lastLineOf(definition);
    }
    return found;
  }

  /** The definitions with this name. */
  readonly named = memoize(100, (name: string): Definition[] =>
    filterMap(this.linesWith(name), (line) => this.definitionOn(line)).filter(
      (each) => nameWithoutSuffix(each) === name && !isTitled(each),
    ),
  );
}
