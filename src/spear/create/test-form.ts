// A test's form is what remains when its title and body are removed. `it('keeps it', async () => {` and its `})` give
// the form of the next test, so no runner needs a template here.
import { nameWithoutSuffix, isTitled, hasTestAnnotation, type Definition } from "../code/definitions";
import { isConstructor } from "../code/function-ties";
import type { ParsedText } from "../code/parsed-text";
import type { TestBlock } from "../code/test-blocks";
import { GROUP_WORDS, SELF_KEYWORDS } from "../languages/general";
import { listHas } from "../languages/index";
import { CURSOR } from "../parsers/template";
import { camel, identifier, pascal, snake, toKey, words } from "../util/cases";
import { filterMap, preferWhere, sortedBy } from "../util/lists";
import { capture, captureAll, matches, replace } from "../util/text";
import { wrapInFrame, blockFrameOf, isSkippedOrFocused, renameFrame, type BlockFrame } from "./frames";

export interface TestForm {
  test: TestBlock;
  frame: BlockFrame;
}

/** A form is ignored if it is this many times rarer than the commonest. */
const RARE_FORM_RATIO = 4;

/** Whether a block is a group with no recognised tests. The outline reports such a group as a test. */
export function isEmptyGroup({ sort, isTest, line }: TestBlock, parsed: ParsedText): boolean {
  const callee = capture(parsed.outline().text(line), '([%w_]+)[ (]*"') ?? "";
  return sort === "group" && (isTest === false || listHas(GROUP_WORDS, words(callee)[0] ?? ""));
}

/**
 * The tests that can serve as models. Some blocks only look like tests, such as `schema "posts" do` or a helper
 * `testRates()`. So this prefers tests marked by a keyword or an annotation, then tests with a title, if those are
 * common in the file.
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
  const marked = all.filter((test) => test.sort === "case" || hasTestAnnotation(annotationsOf(test)));
  const titled = all.filter((test) => isTitled(test));
  return [marked, titled].find((some) => some.length * RARE_FORM_RATIO >= all.length) ?? all;
}

/** Removes fixture parameters, which are specific to the copied test. Only `self` or its equivalent is kept. */
function withoutFixtures(frame: BlockFrame): BlockFrame {
  const ownObject = (list: string) =>
    `(${captureAll(list, "[%w_]+")
      .slice(0, 1)
      .filter((name) => listHas(SELF_KEYWORDS, name))
      .join("")})`;
  return { ...frame, opening: frame.opening.map((text) => replace(text, "%b()", ownObject)) };
}

function hasParameters({ opening: [heading = ""] }: BlockFrame): boolean {
  return (capture(heading, "%b()") ?? "()") !== "()";
}

/**
 * Whether a test needs something that is not copied from it, such as an annotation or a table that supplies its
 * parameters.
 */
function needsDroppedParts(test: TestBlock, frame: BlockFrame): boolean {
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
  const frame = test.name === "" ? undefined : blockFrameOf(test.line, parsed);
  if (frame === undefined) return undefined;
  if (parsed.syntax.takesFixtures) return { test, frame: withoutFixtures(frame) };
  // In `T["total()"]["adds"] = function()`, all keys but one are groups, and the new test is not in them.
  const opening = frame.opening.map((text) => replace(text, "^([%w_]+%b[])%[.*%]( *=)", "%1%2"));
  // PHPUnit also reads annotations from a doc comment, such as `@dataProvider`.
  const isPartial =
    frame.isPartial || (hasParameters(frame) && parsed.textOfLines(test.line - 1, test.line - 1).includes("*/"));
  return needsDroppedParts(test, { ...frame, isPartial }) ? undefined : { test, frame: { ...frame, opening } };
}

/** The shortest of the test styles that are common among these tests. */
export function simplestForm(tests: TestBlock[], parsed: ParsedText): TestForm | undefined {
  const counts: Record<string, number | undefined> = {};
  const all = preferWhere(
    filterMap(tests.slice(0, 100), (test) => formOf(test, parsed)),
    ({ test }) => !isSkippedOrFocused(test.line, parsed),
  );
  // Prefer tests that have a closing line. A missing one usually means wrong indentation.
  const forms = preferWhere(all, ({ frame }) => frame.closing.length > 0).map(({ test, frame }) => {
    const text = wrapInFrame(renameFrame(frame, test, "x"), []).join("\n");
    counts[text] = (counts[text] ?? 0) + 1;
    return { test, frame, text };
  });
  const most = forms.reduce((greatest, { text }) => Math.max(greatest, counts[text] ?? 0), 0);
  const common = forms.filter(({ text }) => (counts[text] ?? 0) * RARE_FORM_RATIO >= most);
  return sortedBy(common, ({ text }) => text.length - (counts[text] ?? 0) / 1000)[0];
}

function hasProseTitle({ test, frame }: TestForm): boolean {
  return isTitled(test) && (matches(frame.opening[0] ?? "", "['\"`]") || test.name.includes(" "));
}

/** A test name in the style of an existing one: `is_empty` becomes `test_is_empty` or `TestIsEmpty`. */
function nameLike({ name: model }: TestBlock, name: string): string {
  const prefix = capture(model, "^[Tt]est_?") ?? "";
  const suffix = prefix === "" ? (capture(model, "[_%-]test_?$") ?? "") : "";
  const rest = model.slice(prefix.length, model.length - suffix.length);
  // With no `test` prefix or suffix, a test with the function's exact name would shadow the function.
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
  // A one-word model shows no case convention, so the function's own is used.
  const isCamel = !model.includes("_") && matches(rest + name, "%l%u");
  return prefix + (isCamel ? camel(plain) : snake(plain)) + suffix;
}

/** The function's name, prefixed by its type's if most neighbouring tests are named that way: `Cart_Total`. */
export function nameWithReceiver(subject: Definition, tests: TestBlock[], source: ParsedText): string {
  const { owner } = subject;
  const name = nameWithoutSuffix(subject);
  if (owner === undefined || isConstructor(subject)) return name;
  const methods = source.members().filter((each) => each.sort === "function" && each.owner !== undefined);
  const joints = filterMap(
    tests.filter((test) => !isTitled(test)),
    (test) => {
      const title = toKey(replace(test.name, "^[Tt]est", ""));
      const method = methods.find((each) => title.startsWith(toKey(`${each.owner ?? ""}${each.name}`)));
      if (method !== undefined) {
        return test.name.toLowerCase().includes(`${method.owner?.toLowerCase() ?? ""}_`) ? "." : " ";
      }
      return methods.some((each) => title.startsWith(toKey(each.name))) ? "" : undefined;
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
  const spelled = (text: string) => (isProse ? text : nameLike(form.test, text));
  let title = spelled(name);
  for (let number = 2; isTaken(title); number++) title = spelled(`${name}${isProse ? " " : ""}${number}`);
  return wrapInFrame(renameFrame(form.frame, form.test, title), [CURSOR + (parsed.syntax.emptyBody ?? "")]);
}
