// Which functions of one file a test may be for.
import { bareName, type Definition } from "../../code/definitions";
import { argumentCount, entryOf, functionSigns, isCalledOn } from "../../code/function-signs";
import { Outline } from "../../code/outline";
import { ParsedText } from "../../code/parsed-text";
import { saysExactly, type TestCase } from "../../code/test-case";
import { total } from "../../ranking/candidate";
import type { Link } from "../../ranking/links";
import { squash } from "../../util/cases";
import { filterMap, preferring, sorted, sortedBy, unique } from "../../util/lists";
import { capture, holdsWord } from "../../util/text";
import type { Query } from "../finder";
import { actionsRouted } from "./routes";

/** How surely a test's file is for a source that is not its clear subject. For the clear subject it is 1. */
export const SECOND_BEST = 0.4;

/** A function that a test may be for. */
export interface FunctionTarget extends Link {
  filename: string;
  definition: Definition;
  /** Its file has another function of its name, and nothing in the test tells the two apart. */
  hasTwin: boolean;
}

/** Of several functions of one name, those that the test likeliest means. Each filter is skipped if it leaves none. */
function likeliest(all: Definition[], test: TestCase, outline: Outline): Definition[] {
  if (all.length < 2) return all;
  const { body, headings, titles } = test;
  const [first] = all;
  const name = first === undefined ? "" : bareName(first);
  // A type's name may start at any word of a title.
  const titled = titles.flatMap((title) => title.map((_, start) => ` ${title.slice(start).join("")}`)).join("");
  const filters: ((each: Definition) => boolean)[] = [
    ({ sort }) => sort === "function",
    (each) => saysExactly(headings, each),
    (each) => saysExactly(body, each),
    ({ owner = "-" }) => isCalledOn(test, name, [squash(owner)]),
    ({ owner = "-" }) => holdsWord(body, owner) || titled.includes(` ${squash(owner)}`),
    (each) => argumentCount(outline.bodyOf(each), name) === argumentCount(body, name),
  ];
  const indentOf = ({ line }: Definition) => (capture(outline.text(line), "^%s*") ?? "").length;
  return sortedBy(
    filters.reduce((kept, filter) => preferring(kept, filter), all),
    indentOf,
  );
}

/** A type stands for its constructor. Where that has a name of its own, as `__init__` has, this finds it. */
function constructorOf({ sort, name }: Definition, parsed: ParsedText): Definition | undefined {
  const all = sort === "type" ? parsed.outline().named(parsed.syntax.constructorName ?? "") : [];
  return all.find(({ owner }) => owner === name);
}

/** The functions and types of a name. A value that is another name for a function, as Lua exports one, stands for it. */
function definedAs(name: string, parsed: ParsedText): Definition[] {
  const [outline, { constructorName, signatures }] = [parsed.outline(), parsed.syntax];
  const hasConstructors = (constructorName ?? signatures) !== undefined || parsed.language.platform === "jvm";
  return outline
    .named(name)
    .flatMap((each) => (each.aliasOf === undefined ? [each] : outline.named(each.aliasOf)))
    .filter(
      ({ sort, line }) => sort !== "value" && (sort !== "type" || hasConstructors) && !parsed.isInInlineTest(line),
    );
}

/** The functions of one file that a test may be for. `confidence` says how surely the test's file is for that one. */
export function targetsIn(filename: string, test: TestCase, confidence: number, query: Query): FunctionTarget[] {
  const parsed = query.project.parse(filename);
  // A function that the test never calls can be its subject only in the file that it is for.
  const entry = confidence === 1 && entryOf(parsed);
  const uncalled = confidence > SECOND_BEST ? test.spelt.concat(entry === false ? [] : [bareName(entry)]) : [];
  const routed = actionsRouted(test, filename, query);
  const names = unique([
    ...routed,
    ...sorted(Object.keys(test.used)),
    ...uncalled,
    ...sorted(Object.keys(test.reached)),
  ]);
  return filterMap(names, (name) => {
    query.project.reader().task.breathe();
    const [definition, twin] = parsed.text.includes(name)
      ? likeliest(definedAs(name, parsed), test, parsed.outline())
      : [];
    if (definition === undefined) return undefined;
    // An alias is scored under the name that the test uses.
    const evidence = functionSigns(
      test,
      bareName(definition) === name ? definition : { ...definition, name },
      filename,
    );
    if (confidence > 0) evidence.push({ sign: "inSubject", amount: confidence });
    if (entry !== false && entry.name === definition.name) evidence.push({ sign: "soleEntry" });
    if (routed.includes(name)) evidence.push({ sign: "routed" });
    return {
      filename,
      definition: constructorOf(definition, parsed) ?? definition,
      hasTwin: twin !== undefined,
      evidence,
      support: total(evidence, "support") ?? 0,
    };
  });
}
