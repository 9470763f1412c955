// Tests that lie in their source's own file, as Rust's do.
import { capture } from "../../base/text";
import type { Finder } from "../finder";
import { lineLeft } from "../remembered";

export const findInlineTests: Finder = ({ file, project, buffer = 0, cursor = 1 }) => {
  const reading = project.reader().need(file);
  const [first, last] = reading.inlineTests() ?? [];
  if (first === undefined || last === undefined) return [];
  const place = { filename: file, exists: true };
  if (cursor < first - 1 || cursor > last) {
    const symbol = capture(reading.outline().text(first), "([%w_]+)%s*{");
    return [{ ...place, line: first, symbol, context: "test", evidence: [{ sign: "testsIt" }] }];
  }
  return [{ ...place, line: lineLeft(buffer) ?? 1, context: "source", evidence: [{ sign: "wayBack" }] }];
};
