// A JSON parser that allows comments and trailing commas, and reports errors by line and column.
import { causeOf, fail, failure, type Failure } from "../util/failure";
import { captureAll, find, replace } from "../util/text";
import { decodeUtf16Units, isUtf8 } from "./encoding";

const MAX_DEPTH = 64;

const ESCAPES: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/** Positions of bytes. `lastItem` is where the last item or member starts, and `afterLast` follows its end. */
export interface SourceRange {
  opener: number;
  lastItem?: number;
  afterLast?: number;
}

class JsonParser {
  at = 1;
  /** Where each list and object is in the text. */
  readonly extents = new LuaMap<object, SourceRange>();

  constructor(private readonly text: string) {}

  /** Consumes what the pattern matches here. */
  private take(pattern: string): string | undefined {
    const [taken] = string.match(this.text, `^${pattern}`, this.at);
    this.at += (taken ?? "").length;
    return taken;
  }

  private failExpecting(what: string): never {
    const [found] = string.match(this.text, `^[^\r\n][${string.char(0x80)}-${string.char(0xbf)}]*`, this.at);
    fail(
      `expected ${what}, found ${found === undefined ? `the end of the ${this.atEnd() ? "file" : "line"}` : `'${found}'`}`,
    );
  }

  private atEnd(): boolean {
    return this.at > this.text.length;
  }

  private skipBlank(): void {
    do this.take("[ \t\r\n]*");
    while (this.skipComment());
  }

  private skipComment(): boolean {
    if (this.take("/%*") === undefined) return this.take("//[^\r\n]*") !== undefined;
    const [, end] = find(this.text, "*/", this.at, true);
    if (end === undefined) fail("this comment is never closed");
    this.at = end + 1;
    return true;
  }

  private next(pattern: string): boolean {
    this.skipBlank();
    return this.take(pattern) !== undefined;
  }

  private escape(): string {
    const units: number[] = [];
    for (let code = this.take("\\u%x%x%x%x"); code !== undefined; code = this.take("\\u%x%x%x%x")) {
      units.push(tonumber(code.slice(2), 16) ?? 0);
    }
    if (units.includes(0)) fail("text cannot hold \\u0000");
    if (units.length > 0) return decodeUtf16Units(units);
    if (this.take("\\") === undefined) this.failExpecting("a closing quote");
    const escaped =
      ESCAPES[string.sub(this.text, this.at, this.at)] ?? this.failExpecting('an escape such as "\\\\" or "\\n"');
    this.at++;
    return escaped;
  }

  private string(): string {
    const pieces = [];
    do {
      const piece = this.take('[^"\\\r\n]*') ?? "";
      if (!isUtf8(piece)) fail("this text is not UTF-8; save the file as UTF-8");
      pieces.push(piece);
      if (this.take('"') !== undefined) return pieces.join("");
      pieces.push(this.escape());
    } while (!this.atEnd());
    this.failExpecting("a closing quote");
  }

  private sequence(holder: object, closer: string, readItem: () => void): void {
    const extent: SourceRange = { opener: this.at - 1 };
    this.extents.set(holder, extent);
    while (!this.next(`%${closer}`)) {
      extent.lastItem = this.at;
      readItem();
      extent.afterLast = this.at;
      if (this.next(`%${closer}`)) return;
      if (!this.next(",")) this.failExpecting(`',' or '${closer}'`);
    }
  }

  /** Parses one JSON value. `null` becomes `undefined`. */
  private value(depth: number): unknown {
    if (depth > MAX_DEPTH) fail(`nested more than ${MAX_DEPTH} deep`);
    if (this.next('"')) return this.string();
    if (this.next("%[")) {
      const list: unknown[] = [];
      this.sequence(list, "]", () => {
        const item = this.value(depth + 1);
        if (item !== undefined) list.push(item);
      });
      return list;
    }
    if (this.next("{")) {
      const object: Record<string, unknown> = {};
      this.sequence(object, "}", () => {
        const key = this.next('"') ? this.string() : this.failExpecting("a name in double quotes");
        if (!this.next(":")) this.failExpecting("':'");
        object[key] = this.value(depth + 1);
      });
      return object;
    }
    if (this.next("true")) return true;
    if (this.next("false")) return false;
    if (this.next("null")) return undefined;
    return tonumber(this.take("%-?%d[%d.eE+-]*")) ?? this.failExpecting("a value");
  }

  document(): unknown {
    this.skipBlank();
    const value = this.atEnd() ? undefined : this.value(1);
    this.skipBlank();
    return this.atEnd() ? value : this.failExpecting("the end of the file");
  }
}

function placeOf(text: string, at: number): string {
  const before = `\n${replace(string.sub(text, 1, at - 1), "\r\n?", "\n")}`;
  const rows = captureAll(before, "\n[^\n]*");
  const characters = replace(rows[rows.length - 1] ?? "", `[${string.char(0x80)}-${string.char(0xbf)}]`, "");
  return `line ${rows.length}, column ${characters.length}`;
}

/** A file with nothing in it has no value. */
export function parseJson(text: string): { value: unknown; extents: LuaMap<object, SourceRange> } | Failure {
  const reader = new JsonParser(text);
  const [ok, result] = pcall(() => reader.document());
  if (ok) return { value: result, extents: reader.extents };
  return failure(`${placeOf(text, reader.at)}: ${causeOf(result)}`);
}
