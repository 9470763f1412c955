// Which functions of one file a test may be for.
import type { Definition } from "../../code/definitions";
import { argumentCount, functionSigns } from "../../code/function-signs";
import type { Outline } from "../../code/outline";
import type { ParsedText } from "../../code/parsed-text";
import { saysExactly, type TestCase } from "../../code/test-case";
import { total, type Evidence } from "../../ranking/candidate";
import { squash } from "../../util/cases";
import { filterMap, preferring, sorted, sortedBy, unique } from "../../util/lists";
import { capture } from "../../util/text";

/** The standing of a file that may be the test's subject. The sure one has 1. */
export const SECOND_BEST = 0.4;

export interface Tested {
  filename: string;
  definition: Definition;
  evidence: Evidence[];
  support: number;
}

/** Of several functions of one name: those of a type that the test speaks of, then that take as many arguments. */
function likeliest(all: Definition[], test: TestCase, outline: Outline): Definition | undefined {
  const { body, titles } = test;
  if (all.length < 2) return all[0];
  const said = body + titles.map((title) => title.join("")).join(" ");
  const name = all[0]?.name ?? "";
  const filters: ((each: Definition) => boolean)[] = [
    ({ sort }) => sort === "function",
    (each) => saysExactly(test, each),
    ({ owner }) => owner !== undefined && (said.includes(owner) || said.includes(squash(owner))),
    (each) => argumentCount(outline.bodyOf(each), name) === argumentCount(body, name),
  ];
  const indentOf = ({ line }: Definition) => (capture(outline.text(line), "^%s*") ?? "").length;
  return sortedBy(
    filters.reduce((kept, filter) => preferring(kept, filter), all),
    indentOf,
  )[0];
}

/** Where a constructor is not named after its type. */
function constructorOf({ sort, name }: Definition, parsed: ParsedText): Definition | undefined {
  const all = sort === "type" ? parsed.outline().named(parsed.syntax.constructorName ?? "") : [];
  return all.find(({ owner }) => owner === name);
}

/** The functions of one file that a test may be for. `standing`: how surely the test's file is for that one. */
export function targetsIn(filename: string, parsed: ParsedText, test: TestCase, standing: number): Tested[] {
  // A function that the test never calls can be its subject only in the file that it is for.
  const uncalled = standing > SECOND_BEST ? test.spelt : [];
  const names = unique([...sorted(Object.keys(test.used)), ...uncalled, ...sorted(Object.keys(test.reached))]);
  return filterMap(names, (name) => {
    if (!parsed.code().includes(name)) return undefined;
    const outline = parsed.outline();
    const all = outline.named(name).filter((each) => each.sort !== "value" && !parsed.isInInlineTest(each.line));
    const definition = likeliest(all, test, outline);
    if (definition === undefined) return undefined;
    const evidence = functionSigns(test, definition, filename);
    if (standing > 0) evidence.push({ sign: "inSubject", amount: standing });
    return {
      filename,
      definition: constructorOf(definition, parsed) ?? definition,
      evidence,
      support: total(evidence, "support") ?? 0,
    };
  });
}
