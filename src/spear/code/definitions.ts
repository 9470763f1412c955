// Finds what one line of code defines: a type, a function, a value or a test.
//
// There is no parser. Comments are already removed, and each string is replaced by a number in quotes. After
// annotations and modifiers are stripped, the line is matched against the language's own patterns, a keyword and a name
// (`def total`), an assignment (`total = () =>`), and a C-style signature (`int total(Cart cart) {`). Every pattern
// sees a bounded amount of text, so no file can make this slow.
import type { CodeSyntax } from "../languages/language";
import { firstResult } from "../util/lists";
import { byteSet, capture, matches, NON_ASCII_BYTES, replace, WORD, wordList } from "../util/text";
import { type Line, MAX_SIGNATURE_LENGTH, IDENTIFIER, withNextLine } from "./code-line";
import { keywordsOf } from "./keywords";
import { parseSignature } from "./signatures";

export interface Definition {
  /** For a "case" or a "group", its title. */
  name: string;
  line: number;
  /** A "case" is a test that has a title, and a "declaration" is a function with no body. */
  sort: "type" | "function" | "declaration" | "value" | "case" | "group";
  /** True for a "case", and for a function that is named or annotated as a test. */
  isTest?: boolean;
  /** The class or type that it belongs to. */
  owner?: string;
  /** For a value that is only another name for a function, that function's name. */
  aliasOf?: string;
}

const ANNOTATIONS = ["^@[%w_.]+%b()%s*", "^@[%w_.]+%s*", "^#?%b[]%s*", "^template%s*%b<>%s*"];

type ParsedDefinition = Omit<Definition, "line">;

/**
 * The number of the masked string that is a parameterized test's title, as in `it.each(rows)("adds", …)`. The table may
 * span many lines.
 */
function titleAfterEachTable({ at, file: { masked } }: Line): string | undefined {
  const code = string.sub(masked.code, at, at + MAX_SIGNATURE_LENGTH);
  return capture(code, '^[%w_.]+%b()%(%s*"(%d+)"') ?? capture(code, '^[%w_.]+%b<>%b()%(%s*"(%d+)"');
}

/** Parses a test with a title: `it("adds", …)`, `it.each(rows)("adds", …)` or `TEST(Cart, Adds)`. */
function parseTitledTest(said: "case" | "group", line: Line): ParsedDefinition | undefined {
  const { text, word, end } = line;
  const { masked, syntax } = line.file;
  const rest = replace(text.slice(word.length), "^%b<>", "");
  const variant = capture(rest, "^%.(%a+)");
  const afterRows = variant === undefined ? undefined : titleAfterEachTable(line);
  const isCall = matches(rest, '^%s*[({"]') || matches(rest, "^%s+[%u:]") || matches(rest, "^%s+do$");
  const isVariant = matches(rest, '^%.%a+.*"%d+"') && (rest.includes("=>") || rest.includes("function"));
  if (!isCall && !isVariant && afterRows === undefined) return undefined;
  // Playwright's `test.describe("cart", …)` is a group.
  const sort = keywordsOf(syntax).defining.get(variant ?? "") === "group" ? "group" : said;
  const [number] = rest.endsWith("(")
    ? string.match(masked.code, '^%s*"(%d+)"', end + 1)
    : string.match(rest, '^[^{]-"(%d+)"');
  const [suite, title] = string.match(rest, "^%(([%w_]+),%s*([%w_]+)%)%s*{?$");
  const name = masked.strings[Number(afterRows ?? number ?? "0") - 1] ?? title ?? capture(rest, "^[%s(]+([%w_:.]+)");
  return { name: name === undefined || name === "do" ? "" : name, sort, isTest: sort === "case", owner: suite };
}

const TYPE_PATH = `^([%a_${NON_ASCII_BYTES}][${WORD}.:]*%f[^${WORD}])(.*)`;
const FUNCTION_PATH = `^(${IDENTIFIER}[${WORD}$.:]*[?!]?)(.*)`;

function parseByKeyword(line: Line): ParsedDefinition | undefined {
  const { word } = line;
  const { syntax } = line.file;
  const { defining } = keywordsOf(syntax);
  const sort = defining.get(word);
  if (sort === undefined) return undefined;
  if (sort === "case" || sort === "group") return parseTitledTest(sort, line);
  let rest = replace(capture(line.text, "^[%w_]+[%s*!]+&?(.*)") ?? "", "^%b<>%s*", "");
  if (rest.startsWith('"')) return parseTitledTest(sort === "type" ? "group" : "case", line);
  if (sort === "title") return undefined;
  // Kotlin's `fun List<T>?.total()` is a function of the type before the dot.
  if (sort === "function" && rest.includes(">")) rest = replace(rest, "^[%w_.]+%b<>%??%.", "");
  const [path, after = ""] = string.match(
    rest.includes("?.") ? replace(rest, "^([%w_.]+)%?%.", "%1.") : rest,
    sort === "type" ? TYPE_PATH : FUNCTION_PATH,
  );
  const operator = sort === "function" ? capture(rest, "^[self.]*([%[%]<=>+*/%%!~&|^%-]+)[ (]") : undefined;
  if (operator !== undefined) return { name: operator, sort };
  if (path === undefined) return undefined;
  // In `class SHOP_EXPORT Table`, the word in capitals is a macro.
  if (sort === "type" && syntax.signatures && matches(`${path}${after}`, "^%u[%u_]+_%u+%s+%u")) {
    return parseByKeyword({ ...line, text: word + after });
  }
  // `enum class Colour` has two keywords.
  if (defining.has(path) && matches(after, "^%s+%a")) return parseByKeyword({ ...line, text: rest, word: path });
  // `struct cart *find(void);` uses a type without defining it.
  const isUse = matches(after, "^%s*;") || matches(after, "^[%s*&]+[%w_]+%s*[(;=,)%[]");
  if (sort === "type" && syntax.signatures && isUse) return undefined;
  const name = capture(sort === "type" ? replace(path, "([^:]):[^:].*", "%1") : path, `%f[${WORD}$]([${WORD}$?!]+):?$`);
  // Ruby's `def total=(sum)` is not `total`.
  return name === undefined
    ? undefined
    : { name: sort === "function" && matches(after, "^=[(%s]") ? `${name}=` : name, sort };
}

const TYPED_NAME = `^(${IDENTIFIER})%s*:[^=(]+ = `;
const TRAILING_IDENTIFIER = `%f[${WORD}$][${WORD}$]+$`;
const ASSIGNMENT = `^([%a_$${NON_ASCII_BYTES}][${WORD}$.]*)%s*([=:])%s*([^=:].*)`;

/**
 * Return types. If one follows an arrow, as in `done: () => void`, the line declares a function type and not a
 * function.
 */
const RESULT_TYPES = [
  "%u[%w_]*[<%[,;]",
  "%u[%w_]*$",
  ...wordList("void never string number boolean any unknown").map((name) => `${name}%f[^%w_.(]`),
];

/** Whether a value starts a function. Its parameters, and so its arrow, may lie on later lines. */
function isFunctionValue(value: string, { file: { masked, syntax }, at, text }: Line): boolean {
  if (value === "" || syntax.functionValues === undefined) return false;
  const start = at + text.length - value.length;
  const whole = matches(value, "^[(<]") ? string.sub(masked.code, start, start + MAX_SIGNATURE_LENGTH) : value;
  for (const pattern of syntax.functionValues) if (matches(whole, pattern)) return true;
  return false;
}

function parseAssignment(line: Line): ParsedDefinition | undefined {
  const { text, isTopLevel } = line;
  if (!isTopLevel && line.file.syntax.functionValues === undefined) return undefined;
  const hasEquals = text.includes("=");
  const hasColon = text.includes(":");
  if (!hasEquals && !hasColon) return undefined;
  if (hasEquals && text.endsWith(" =")) return parseAssignment(withNextLine(line));
  const untyped = hasEquals && hasColon ? replace(text, TYPED_NAME, "%1 = ") : text;
  const [target, signal, value = ""] = string.match(untyped, ASSIGNMENT);
  const name = target?.includes(".") === true ? capture(target, TRAILING_IDENTIFIER) : target;
  if (name === undefined) return undefined;
  const bare = replace(value, "^async%s*", "");
  // A component is often a function wrapped in a call, as in `memo((props) => …)`. `list.find((each) => …)` is not a
  // definition.
  const callee = matches(name, "^%u") ? "^[%w_$.]+" : "^[%w_$]+";
  const unwrapped = isTopLevel ? (capture(bare, `${callee}%((.+)`) ?? capture(bare, `${callee}%b<>%((.+)`) ?? "") : "";
  if (isFunctionValue(bare, line) || isFunctionValue(unwrapped, line)) {
    // `done: (id: string) => void` only declares a member or a parameter.
    const isMember = line.type !== undefined && !line.isInBody;
    const isType =
      signal === ":" &&
      (isMember || (!value.includes(" = ") && RESULT_TYPES.some((pattern) => matches(value, `=>%s*${pattern}`))));
    return { name, sort: isType ? "declaration" : "function" };
  }
  if (!isTopLevel || value.includes("require")) return undefined;
  return { name, sort: "value", aliasOf: capture(value, `^(${IDENTIFIER});?%s*$`) };
}

const NO_PATTERNS: string[] = [];

function parseDefinition(line: Line): ParsedDefinition | undefined {
  const { text } = line;
  const { syntax } = line.file;
  for (const pattern of syntax.otherFunctions ?? NO_PATTERNS) {
    const [first, second] = string.match(text, pattern);
    if (first !== undefined) {
      return { name: second ?? first, sort: "function", owner: second === undefined ? undefined : first };
    }
  }
  for (const pattern of syntax.otherTypes ?? NO_PATTERNS) {
    const name = capture(text, pattern);
    if (name !== undefined) return { name, sort: "type" };
  }
  return parseByKeyword(line) ?? parseAssignment(line) ?? (syntax.signatures ? parseSignature(line) : undefined);
}

const MODIFIER = `^%a+%s+%f[%a_@*<(#$${NON_ASCII_BYTES}]`;

/**
 * Takes the annotations and modifiers off the start of a line. Returns the rest, its first word, and the annotations.
 */
function withoutModifiers(
  whole: string,
  syntax: CodeSyntax,
): LuaMultiReturn<[text: string, word: string, annotations: string]> {
  const { modifiers, defining } = keywordsOf(syntax);
  let text = whole;
  let annotations = "";
  for (;;) {
    const word = capture(text, "^[%w_]+") ?? "";
    let skipped: string | undefined;
    if (modifiers.has(word)) {
      skipped =
        capture(text, MODIFIER) ?? capture(text, "^%a+%(%l+%)%s+%f[%l]") ?? capture(text, '^extern%s+"%d+"%s+%f[%l]');
    } else if (word === "" || word === "template" || string.sub(text, word.length + 1, word.length + 1) === ".") {
      // A keyword may follow a prefix, as in `RSpec.describe`, `a.it` and `@implementation`.
      const [prefix, keyword = ""] = string.match(text, "^(%a*[@.])(%l+)[ (]");
      const isKeywordUse =
        defining.has(keyword) && (prefix === "@" || matches(text, '^[%a.]+[ (]+["%u].*%f[%w][df][ou]%l*%f[%W]'));
      skipped = isKeywordUse
        ? prefix
        : (firstResult(ANNOTATIONS, (each) => capture(text, each)) ?? capture(text, "^[#*]%f[%a_]"));
      annotations += skipped ?? "";
    }
    if (skipped === undefined) return $multi(text, word, annotations);
    text = text.slice(skipped.length);
  }
}

const TEST_ANNOTATIONS = ["[Tt]est%f[^%a.]", "%[<?Fact", "%[<?Theory", "%[<?TestCase", "%[<?TestMethod"];

/** `@Test` and `#[tokio::test]` make a function a test. `@pytest.fixture` and `#[cfg(test)]` do not. */
export function hasTestAnnotation(annotations: string): boolean {
  const names = annotations.includes("(") ? replace(annotations, "%b()", "") : annotations;
  return names !== "" && TEST_ANNOTATIONS.some((each) => matches(names, each));
}

/** What a line defines. This modifies `line` by removing its annotations and modifiers. */
export function definitionAt(line: Line, number: number): Definition | undefined {
  const { file, type, isInBody } = line;
  const { syntax } = file;
  const [text, word, annotations] = withoutModifiers(line.text, syntax);
  // An import at the top level defines nothing, and a file may have hundreds of them.
  if (text === "" || (word === "import" && line.isTopLevel)) return undefined;
  line.at += line.text.length - text.length;
  line.text = text;
  line.word = word;
  let found = parseDefinition(line);
  // A project's own macro, as in `TEST_IMPL(spawn) {`, looks like a function and has the test's name in its brackets.
  if (found?.sort === "function" && matches(text, "^[%u_]*TEST[%u_]*%(")) found = parseTitledTest("case", line);
  // In a body, `Lock lock(mutex);` declares a variable.
  if (found === undefined || (found.sort === "declaration" && isInBody)) return undefined;
  if (found.sort === "function") {
    const isNamedSo = matches(found.name, syntax.testName ?? "^[Tt]est%f[^%l]") || found.name.startsWith("TEST");
    found.isTest =
      (isNamedSo && syntax.inlineTests === undefined) || hasTestAnnotation(annotations + file.annotationsOf(number));
  }
  const { name, sort, isTest, owner = type, aliasOf } = found;
  return { name, line: number, sort, isTest, owner, aliasOf };
}

const NAME_SUFFIXES = byteSet("?!");

/** A function's name without the `?` or `!` that Ruby and Elixir allow at its end. */
export function nameWithoutSuffix({ name }: Definition): string {
  return NAME_SUFFIXES.has(string.byte(name, -1)) ? name.slice(0, -1) : name;
}

/** True for a test or a group with a title, as in `it("adds", …)`. False for a test that is a named function. */
export function isTitled({ sort }: Definition): boolean {
  return sort === "case" || sort === "group";
}

/** The outermost function around the cursor within its type. Nested functions are not tested separately. */
export function enclosingFunction(around: Definition[]): Definition | undefined {
  const type = around.findIndex(({ sort }) => sort === "type");
  const isFunction = ({ sort }: Definition) => sort === "function" || sort === "declaration";
  const outer = around.slice(type + 1).filter((each) => isFunction(each));
  return outer.pop() ?? around.filter((each) => isFunction(each)).pop();
}
