// Tests that are in their source's own file, as Rust's do.
import { capture } from "../util/text";
import type { Finder } from "./finder";
import { returnLineOf } from "./remembered";

export const findInlineTests: Finder = ({ file, project, buffer = 0, cursor = 1 }) => {
  const parsed = project.parse(file);
  const first = parsed.inlineTests()[0]?.[0];
  if (first === undefined) return [];
  const place = { filename: file, exists: true };
  if (parsed.isInInlineTest(cursor)) {
    return [{ ...place, line: returnLineOf(buffer) ?? 1, context: "source", evidence: [{ signal: "wayBack" }] }];
  }
  const symbol = parsed.outline().definitionOn(first)?.name ?? capture(parsed.outline().text(first), "([%w_]+)%s*{");
  return [{ ...place, line: first, symbol, context: "test", evidence: [{ signal: "testsIt" }] }];
};
