// The types, functions and tests that a file defines, read line by line from code that has no comments or strings.
import { firstResult } from "../base/lists";
import { capture, find, matches, replace } from "../base/text";
import type { CodeSyntax } from "../languages/language";
import type { Masked } from "../syntax/spans";
import { keywordsOf, MODIFIERS, STATEMENTS } from "./keywords";

export interface Definition {
  /** For a "case" or a "group", its title. */
  name: string;
  line: number;
  /** A "case" is a test that has a title, and a "declaration" a function with no body. */
  sort: "type" | "function" | "declaration" | "value" | "case" | "group";
  /** A case, or a function that is named or annotated as a test. */
  isTest?: boolean;
  /** The type that it is written in or for. */
  owner?: string;
}

/** A lone bracket defines nothing. */
const [SHORTEST_LINE, LONGEST_LINE] = [3, 400];
const ANNOTATIONS = ["^@[%w_.]+%b()%s*", "^@[%w_.]+%s*", "^#?%b[]%s*", "^template%s*%b<>%s*"];

type Found = Omit<Definition, "line">;

/** One line, less its indent and modifiers. */
interface Line {
  text: string;
  word: string;
  /** The position in the code of its last character. */
  end: number;
  isTopLevel: boolean;
}

function titled(sort: "case" | "group", { text, word, end }: Line, { code, strings }: Masked): Found | undefined {
  const rest = replace(text.slice(word.length), "^%b<>", "");
  const isCall = matches(rest, '^%s*[({"]') || matches(rest, "^%s+[%u:]") || matches(rest, "^%s+do$");
  const isVariant = matches(rest, '^%.%a+.*"%d+"') && (rest.includes("=>") || rest.includes("function"));
  if (!isCall && !isVariant) return undefined;
  const [number] = matches(rest, "%($")
    ? string.match(code, '^%s*"(%d+)"', end + 1)
    : string.match(rest, '^[^{]-"(%d+)"');
  const name =
    strings[Number(number ?? "0") - 1] ?? capture(rest, "([%w_]+)%)%s*{?$") ?? capture(rest, "^[%s(]+([%w_:.]+)");
  return { name: name === undefined || name === "do" ? "" : name, sort, isTest: sort === "case" };
}

function byKeyword(line: Line, masked: Masked, syntax: CodeSyntax): Found | undefined {
  const keywords = keywordsOf(syntax);
  const sort = keywords.get(line.word);
  if (sort === undefined) return undefined;
  if (sort === "case" || sort === "group") return titled(sort, line, masked);
  const rest = replace(capture(line.text, "^[%w_]+[%s*!]+&?(.*)") ?? "", "^%b<>%s*", "");
  if (rest.startsWith('"')) return titled("case", line, masked);
  const [path, after = ""] = string.match(
    rest,
    sort === "type" ? "^([%a_][%w_.:]*%f[^%w_])(.*)" : "^([%a_$][%w_$.:]*[?!]?)(.*)",
  );
  if (path === undefined) return undefined;
  // `class EXPORTED Table`
  if (sort === "type" && syntax.signatures && matches(`${path}${after}`, "^%u[%u_]+_%u+%s+%u")) {
    return byKeyword({ ...line, text: line.word + after }, masked, syntax);
  }
  // `enum class Colour`
  if (keywords.has(path) && matches(after, "^%s+%a")) {
    return byKeyword({ ...line, text: rest, word: path }, masked, syntax);
  }
  const isUse = matches(after, "^%s*;") || matches(after, "^[%s*&]+[%w_]+%s*[(;=,)%[]");
  if (sort === "type" && syntax.signatures && isUse) return undefined;
  const name = capture(sort === "type" ? replace(path, "([^:]):[^:].*", "%1") : path, "([%w_$?!]+):?$");
  return name === undefined ? undefined : { name, sort };
}

function byAssignment({ text, isTopLevel }: Line, { functionValues = [] }: CodeSyntax): Found | undefined {
  if (!isTopLevel && functionValues.length === 0) return undefined;
  const [target, value = ""] = string.match(
    replace(text, "^([%w_$]+)%s*:[^=(]+ = ", "%1 = "),
    "^([%a_$][%w_$.]*)%s*[=:]%s*([^=:].*)",
  );
  const name = capture(target ?? "", "[%w_$]+$");
  if (name === undefined) return undefined;
  const bare = replace(value, "^async%s*", "");
  // A component is often a function inside a call, as in `memo((props) => …)`.
  const unwrapped = isTopLevel ? (capture(replace(bare, "^([%w_$.]+)%b<>", "%1"), "^[%w_$.]+%((.+)") ?? "") : "";
  if (functionValues.some((pattern) => matches(bare, pattern) || matches(unwrapped, pattern))) {
    return { name, sort: "function" };
  }
  return isTopLevel && !matches(value, "require") ? { name, sort: "value" } : undefined;
}

/** What stands before a name that is called, and never in a function's type. */
const BEFORE_CALL = ["[.,!|+%-]%s*$", "%->", "[^:]:%s*$", "%?%?", "%f[%w]new%s+$"];

function bySignature({ text, word, end }: Line, code: string, type: string | undefined): Found | undefined {
  const operator = capture(text.includes("operator") ? text : "", '^([^(="{]*%f[%w]operator[^%w%s(]+)%(');
  const head = operator ?? capture(STATEMENTS.has(word) ? "" : text, '^([^(="{]+)%(');
  if (head === undefined) return undefined;
  const [before = "", name] = string.match(
    operator ?? replace(head, "%s*%b<>%s*$", ""),
    operator === undefined ? "^(.-)%f[%w_$~]([%a_$~][%w_$]*)%s*$" : "^(.*)(operator.*)",
  );
  const isCall = BEFORE_CALL.some((pattern) => matches(before, pattern));
  if (name === undefined || isCall) return undefined;
  const [lead = "", tail = "", next] = string.match(
    code,
    "^%b()(%s*)([^{;\n]*)%s*(.?)",
    end - text.length + head.length + 1,
  );
  const owner = capture(before, "([%w_]+)%s*%b<>::$") ?? capture(before, "([%w_]+)::$");
  const isTyped = matches(before, "[%s*&]");
  const goesOn = matches(tail, "^[%a:&%-]") && (isTyped || !lead.includes("\n") || tail.startsWith(":"));
  const hasBody =
    next === "{"
      ? tail === "" || goesOn
      : tail.startsWith(":")
        ? owner !== undefined || name === type
        : isTyped && tail.startsWith("=>");
  if (hasBody) return { name, sort: "function", owner };
  const isDeclared = next === ";" && (isTyped || replace(name, "^~", "") === type);
  return isDeclared ? { name, sort: "declaration" } : undefined;
}

const NONE: string[] = [];

function read(line: Line, masked: Masked, syntax: CodeSyntax, type: string | undefined): Found | undefined {
  for (const pattern of syntax.otherFunctions ?? NONE) {
    const [first, second] = string.match(line.text, pattern);
    if (first !== undefined) {
      return { name: second ?? first, sort: "function", owner: second === undefined ? undefined : first };
    }
  }
  const extended = firstResult(syntax.otherTypes ?? NONE, (pattern) => capture(line.text, pattern));
  if (extended !== undefined) return { name: extended, sort: "type" };
  return (
    byKeyword(line, masked, syntax) ??
    byAssignment(line, syntax) ??
    (syntax.signatures ? bySignature(line, masked.code, type) : undefined)
  );
}

/** What is left of a line after its annotations and modifiers, and the annotations. */
function undress(whole: string, syntax: CodeSyntax): LuaMultiReturn<[text: string, word: string, annotations: string]> {
  let [text, annotations] = [whole, ""];
  for (;;) {
    const word = capture(text, "^[%w_]+") ?? "";
    let skipped: string | undefined;
    if (MODIFIERS.has(word)) skipped = capture(text, "^%a+%s+%f[%a_@*<]") ?? capture(text, "^%a+%(%l+%)%s+%f[%l]");
    // `RSpec.describe` and `@implementation`
    else if (word === "" || word === "template" || matches(text, "^%u%a*%.%l+ ")) {
      const [prefix, keyword = ""] = string.match(text, "^(%a*[@.])(%l+) ");
      skipped = keywordsOf(syntax).has(keyword) ? prefix : firstResult(ANNOTATIONS, (each) => capture(text, each));
      annotations += skipped ?? "";
    }
    if (skipped === undefined) return $multi(text, word, annotations);
    text = text.slice(skipped.length);
  }
}

/** Where a line lies in the code, and in what. */
export interface Place {
  line: number;
  start: number;
  end: number;
  /** The innermost type around it. */
  type?: string;
  isInBody: boolean;
}

const TEST_ANNOTATIONS = ["[Tt]est%f[%A]", "%[Fact", "%[Theory", "%[TestCase", "%[TestMethod"];

/** `annotated` gives the annotations on the lines above. */
export function definitionAt(
  place: Place,
  masked: Masked,
  syntax: CodeSyntax,
  annotated: () => string,
): Definition | undefined {
  const { line, start, end, type, isInBody } = place;
  const [, lead = 0] = find(masked.code, "^[ \t]*", start);
  if (end - lead < SHORTEST_LINE || end - lead > LONGEST_LINE) return undefined;
  const [text, word, annotations] = undress(string.sub(masked.code, lead + 1, end), syntax);
  const found = text === "" ? undefined : read({ text, word, end, isTopLevel: lead < start }, masked, syntax, type);
  // In a body, `Lock lock(mutex);` declares a variable.
  if (found === undefined || (found.sort === "declaration" && isInBody)) return undefined;
  if (found.sort === "function") {
    const above = annotations + annotated();
    found.isTest =
      matches(found.name, "^[Tt]est%f[^%l]") || (above !== "" && TEST_ANNOTATIONS.some((each) => matches(above, each)));
  }
  found.owner ??= type;
  return Object.assign(found, { line });
}

/** Less the mark that Ruby and Elixir may end a name with. */
export function bareName({ name }: Definition): string {
  return replace(name, "[?!]$", "");
}

export function isTitled({ sort }: Definition): boolean {
  return sort === "case" || sort === "group";
}
