// Recognises C-style function definitions, which have no keyword: `int total(Cart cart) {`. They differ from calls only
// in what precedes the name and follows the parameters.
import { byteClass } from "../util/bytes";
import { capture, find, matches, replace, WORD, wordSet } from "../util/text";
import { type Line, MAX_SIGNATURE_LENGTH, MAX_LINE_BYTES, IDENTIFIER, withNextLine } from "./code-line";
import { keywordsOf } from "./keywords";

interface Signature {
  name: string;
  sort: "function" | "declaration";
  owner?: string;
}

/** Lua patterns for what may appear before a name that is called, and never before one that is defined. */
const BEFORE_CALL = ["[.,!|+%-]%s*$", "%->", "[^:]:%s*$", "%?%?", "%f[%w]new%s+$", "^[)}?]", "&&%s"];

function precedesCall(before: string, isInBody: boolean): boolean {
  // Fast path for a simple return type.
  if (matches(before, "^[%w_ *]*$") && !before.includes("new")) return false;
  // C#'s `void ISink.Emit()` names the interface whose method it is.
  if (!isInBody && matches(before, "^[%w_<>]+ %u[%w_<>]*%.$")) return false;
  return BEFORE_CALL.some((pattern) => matches(before, pattern));
}

/** The type in `Cart::total` or `Cart<T>::total`, given what is before the name. */
function ownerIn(before: string): string | undefined {
  if (!before.endsWith("::")) return undefined;
  return capture(before, "%f[%w_]([%w_]+)%s*%b<>::$") ?? capture(before, "%f[%w_]([%w_]+)::$");
}

const TYPE_AND_NAME = `^(.*)%f[${WORD}$~](~?${IDENTIFIER})%s*$`;

/** The part of a signature before its parameters, as the type and the name. */
function typeAndName(text: string): LuaMultiReturn<[before: string, name: string | undefined, length: number]> {
  if (text.includes("operator")) {
    const [start, symbol] = string.match(text, '^([^(="{]*)%f[%w](operator%s*%(?[^%w%s(]+)%s*%(');
    if (start !== undefined && symbol !== undefined) return $multi(start, symbol, start.length + symbol.length);
  }
  // Type parameters may contain `=` and braces, and a tuple may come before the name.
  const head =
    (text.includes("<") ? capture(text, '^([^(="{<]+%b<>%s*)%(') : undefined) ??
    capture(text, '^([^(="{]+)%(') ??
    capture(text, "^(%b()%??%s+[%w_<>, ]+)%(") ??
    "";
  const bare = head.includes(">") ? replace(head, "%s*%b<>%s*$", "") : head;
  const [before = "", name] = string.match(bare, TYPE_AND_NAME);
  return $multi(before, name, head.length);
}

const ANGLE_BRACKET = string.byte("<");
const NAME_BYTES = byteClass("[%w_]");

/** Joins a signature whose opening parenthesis is on a later line. */
function joinedSignature(line: Line): string {
  const { text, at, isInBody } = line;
  const { masked } = line.file;
  const last = string.byte(text, -1);
  if (last === ANGLE_BRACKET && matches(text, "^[%w_$]+<$")) {
    return replace(string.sub(masked.code, at, at + MAX_SIGNATURE_LENGTH), "=>", "=-");
  }
  if (isInBody || !NAME_BYTES.get(last)) return text;
  const [bracket] = find(masked.code, "^\n[ \t]*%(", at + text.length);
  return bracket !== undefined && matches(text, "%s[%w_]+$") ? withNextLine(line).text : text;
}

/**
 * Returns the space after a signature's parameters, the rest of that line up to a `{` or a `;`, and the mark that
 * follows.
 */
function afterParameters(
  code: string,
  at: number,
  most = MAX_LINE_BYTES,
): LuaMultiReturn<[lead: string, tail: string, next?: string]> {
  const signature = string.sub(code, at, at + most);
  const [lead = "", tail = "", next] = string.match(
    // A preprocessor's line may appear between the parameters and the body.
    signature.includes("\n#") ? replace(signature, "\n#[^\n]*", "") : signature,
    "^%s*%b()(%s*)([^{;\n]*)%s*(.?)",
  );
  // Most signatures are short, so a long stretch is copied only for those that are not.
  if ((next ?? "") === "" && most < MAX_SIGNATURE_LENGTH) return afterParameters(code, at, MAX_SIGNATURE_LENGTH);
  return $multi(lead, tail, next);
}

/** Keywords that are also types, or that a method may be named after. */
const MAY_START_SIGNATURE = wordSet("void int bool string char delete catch import with from of is when");

export function parseSignature(line: Line): Signature | undefined {
  const { at, type, isInBody } = line;
  const { masked, syntax } = line.file;
  const { others, defining } = keywordsOf(syntax);
  if (others.has(line.word) && !MAY_START_SIGNATURE.has(line.word)) return undefined;
  const text = joinedSignature(line);
  if (!text.includes("(")) return undefined;
  const [before, name, length] = typeAndName(text);
  if (name === undefined || defining.get(name) === "function") return undefined;
  if (precedesCall(before, isInBody)) return undefined;
  const isTyped = matches(before, "[%w_>%]?][%s*&]");
  // A signature with no return type is a constructor, unless it is a macro in a body (`each(list) {`) or an initialiser
  // (`size_(0) {`).
  if (isInBody && !isTyped && syntax.functionValues === undefined) return undefined;
  // `else if (x) {` starts with a keyword or ends in one. Only a method can be called `delete` or `catch`.
  if (others.has(name) && (isInBody || type === undefined || !MAY_START_SIGNATURE.has(name))) return undefined;
  const [lead, tail, next] = afterParameters(masked.code, at + length);
  // Most lines of a header are plain declarations.
  if (isTyped && next === ";" && tail === "") return { name, sort: "declaration" };
  const owner = ownerIn(before);
  // After the parameters may come `const`, `throws E`, `: Type` or the initialisers of a constructor.
  const isQualified = matches(tail, "^[%a:&%-]") && (isTyped || !lead.includes("\n") || tail.startsWith(":"));
  const isConstructor =
    tail.startsWith(":") && (owner !== undefined || (name === type && syntax.constructorName === undefined));
  const isExpression = isTyped ? matches(tail, "^[async%s]*=>") : owner !== undefined && tail === "= default";
  const hasBody =
    isExpression || (next === "{" ? tail === "" || isQualified : isConstructor || matches(tail, "^:.*[<(|]$"));
  if (hasBody) return { name, sort: "function", owner };
  const isDeclared = next === ";" && (isTyped || replace(name, "^~", "") === type);
  return isDeclared ? { name, sort: "declaration" } : undefined;
}
