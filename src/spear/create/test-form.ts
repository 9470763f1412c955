// The form of a file's tests: what is left of one when its title and its body are taken out. No runner has a template
// here. `  it('keeps it', async () => {` and its `  })` give the form of the next test, whatever the runner.
import { bareName, isTitled, marksAsTest, type Definition } from "../code/definitions";
import { isConstructor } from "../code/function-ties";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { GROUP_WORDS, SELVES } from "../languages/general";
import { listHas } from "../languages/index";
import { CURSOR } from "../parsers/template";
import { camel, identifier, pascal, snake, squash, words } from "../util/cases";
import { filterMap, preferring, sortedBy } from "../util/lists";
import { capture, captureAll, matches, replace } from "../util/text";
import { framed, frameOf, isSwitched, renamed, type Frame } from "./frames";

export interface TestForm {
  test: TestBlock;
  frame: Frame;
}

/** A form that fewer than one test in so many has is an exception. */
const RAREST_FORM = 4;

/** Whether a block is a group in which no test could be read. The search takes such a group for a test. */
export function isEmptyGroup({ sort, isTest, line }: TestBlock, parsed: ParsedText): boolean {
  const callee = capture(parsed.outline().text(line), '([%w_]+)[ (]*"') ?? "";
  return sort === "group" && (isTest === false || listHas(GROUP_WORDS, words(callee)[0] ?? ""));
}

/**
 * The tests that a new one can follow. Some blocks only look like tests, as `schema "posts" do` and a helper `testRates()` do.
 * So the surest sort that is common in the file is taken: those that a keyword or an annotation marks, else those with a title.
 */
export function modelTests(parsed: ParsedText): TestBlock[] {
  const outline = parsed.outline();
  const isInline = parsed.inlineTests().length > 0;
  const all = parsed
    .tests()
    .filter((test) => (!isInline || parsed.isInInlineTest(test.line)) && !isEmptyGroup(test, parsed))
    .filter(({ name }) => name !== parsed.syntax.reservedTest);
  const annotationsOf = ({ line }: TestBlock) =>
    outline.annotationsOf(line) + (capture(outline.text(line), "^%s*[@[]%S*") ?? "");
  const marked = all.filter((test) => test.sort === "case" || marksAsTest(annotationsOf(test)));
  const titled = all.filter((test) => isTitled(test));
  return [marked, titled].find((some) => some.length * RAREST_FORM >= all.length) ?? all;
}

/** Where parameters ask for fixtures, those of the copied test are its own data. Only `self` or the like is kept. */
function withoutFixtures(frame: Frame): Frame {
  const ownObject = (list: string) =>
    `(${captureAll(list, "[%w_]+")
      .slice(0, 1)
      .filter((name) => listHas(SELVES, name))
      .join("")})`;
  return { ...frame, opening: frame.opening.map((text) => replace(text, "%b()", ownObject)) };
}

function hasParameters({ opening: [heading = ""] }: Frame): boolean {
  return (capture(heading, "%b()") ?? "()") !== "()";
}

/** Whether a test needs what was left out of its frame, or gets data of its own from an annotation or a table. */
function needsMore(test: TestBlock, frame: Frame): boolean {
  const {
    annotations,
    opening: [heading = ""],
    isPartial,
  } = frame;
  if (isTitled(test)) return matches(heading, "^[%w_.]+%b()%(") || (isPartial && annotations.length === 0);
  const isPlainlyMarked = annotations.some((text) => matches(text, "^%p+[Tt]est%p*$"));
  return hasParameters(frame) ? isPartial || annotations.length > 0 : isPartial && !isPlainlyMarked;
}

function formOf(test: TestBlock, parsed: ParsedText): TestForm | undefined {
  const frame = test.name === "" ? undefined : frameOf(test.line, parsed);
  if (frame === undefined) return undefined;
  if (parsed.syntax.takesFixtures) return { test, frame: withoutFixtures(frame) };
  // In `T["total()"]["adds"] = function()`, all keys but one name groups, which the new test has not got.
  const opening = frame.opening.map((text) => replace(text, "^([%w_]+%b[])%[.*%]( *=)", "%1%2"));
  // PHPUnit also reads annotations from a doc comment, such as `@dataProvider`.
  const isPartial =
    frame.isPartial || (hasParameters(frame) && parsed.textOfLines(test.line - 1, test.line - 1).includes("*/"));
  return needsMore(test, { ...frame, isPartial }) ? undefined : { test, frame: { ...frame, opening } };
}

/** The shortest of the forms that these tests commonly have. */
export function plainestForm(tests: TestBlock[], parsed: ParsedText): TestForm | undefined {
  const counts: Record<string, number | undefined> = {};
  const all = preferring(
    filterMap(tests.slice(0, 100), (test) => formOf(test, parsed)),
    ({ test }) => !isSwitched(test.line, parsed),
  );
  // Where others have a closing line, a test seems to lack one only because it is indented wrongly.
  const forms = preferring(all, ({ frame }) => frame.closing.length > 0).map(({ test, frame }) => {
    const text = framed(renamed(frame, test, "x"), []).join("\n");
    counts[text] = (counts[text] ?? 0) + 1;
    return { test, frame, text };
  });
  const most = forms.reduce((greatest, { text }) => Math.max(greatest, counts[text] ?? 0), 0);
  const common = forms.filter(({ text }) => (counts[text] ?? 0) * RAREST_FORM >= most);
  return sortedBy(common, ({ text }) => text.length - (counts[text] ?? 0) / 1000)[0];
}

function hasProseTitle({ test, frame }: TestForm): boolean {
  return isTitled(test) && (matches(frame.opening[0] ?? "", "['\"`]") || test.name.includes(" "));
}

/** A name in the manner of a test's: `is_empty` gives `test_is_empty` beside `test_total`, and `TestIsEmpty` beside `TestTotal`. */
function nameLike({ name: model }: TestBlock, name: string): string {
  const prefix = capture(model, "^[Tt]est_?") ?? "";
  const suffix = prefix === "" ? (capture(model, "[_%-]test_?$") ?? "") : "";
  const rest = model.slice(prefix.length, model.length - suffix.length);
  // With no mark, a test of the function's very name would hide that function.
  const marked = prefix + suffix === "" && name !== "works" ? `${name}_works` : name;
  const plain = identifier(captureAll(marked, "%w+").join("_"));
  if (matches(rest, "^%u")) {
    return (
      prefix +
      marked
        .split(".")
        .map((part) => pascal(captureAll(part, "%w+").join("_")))
        .join("_") +
      suffix
    );
  }
  if (model.includes("-")) return prefix + replace(snake(plain), "_", "-") + suffix;
  // A model of one word shows no spelling, and then the function's own holds.
  const isCamel = !model.includes("_") && matches(rest + name, "%l%u");
  return prefix + (isCamel ? camel(plain) : snake(plain)) + suffix;
}

/** The function's name, after its type's if most of the tests that are named after a method have that: `Cart_Total`. */
export function nameWithReceiver(subject: Definition, tests: TestBlock[], source: ParsedText): string {
  const { owner } = subject;
  const name = bareName(subject);
  if (owner === undefined || isConstructor(subject)) return name;
  const methods = source.members().filter((each) => each.sort === "function" && each.owner !== undefined);
  const joints = filterMap(
    tests.filter((test) => !isTitled(test)),
    (test) => {
      const title = squash(replace(test.name, "^[Tt]est", ""));
      const method = methods.find((each) => title.startsWith(squash(`${each.owner ?? ""}${each.name}`)));
      if (method !== undefined) {
        return test.name.toLowerCase().includes(`${method.owner?.toLowerCase() ?? ""}_`) ? "." : " ";
      }
      return methods.some((each) => title.startsWith(squash(each.name))) ? "" : undefined;
    },
  );
  const withReceiver = joints.filter((joint) => joint !== "");
  return withReceiver.length * 2 > joints.length ? owner + (withReceiver[0] ?? " ") + name : name;
}

/** A test in this form with an empty body, and the cursor in it. `isTaken` says which titles other tests have. */
export function emptyTest(
  form: TestForm,
  name: string,
  parsed: ParsedText,
  isTaken: (title: string) => boolean,
): string[] {
  const isProse = hasProseTitle(form);
  const spelt = (text: string) => (isProse ? text : nameLike(form.test, text));
  let title = spelt(name);
  for (let number = 2; isTaken(title); number++) title = spelt(`${name}${isProse ? " " : ""}${number}`);
  return framed(renamed(form.frame, form.test, title), [CURSOR + (parsed.syntax.emptyBody ?? "")]);
}
