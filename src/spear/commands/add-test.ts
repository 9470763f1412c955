// `:[line]Spear create test`: adds a test for the function at that line.
import type { Definition } from "../code/definitions";
import { ParsedText } from "../code/parsed-text";
import { additionTo, firstAdditionTo } from "../create/added-test";
import { nearestWithInlineTests } from "../create/demand";
import { testsNear } from "../create/neighbours";
import { bufferOption, linesOf } from "../host/buffers";
import { inform } from "../host/messages";
import { languageOf } from "../languages/index";
import { lookUp, queryOf } from "../lookup/index";
import { placeCursor } from "../parsers/template";
import type { Origin } from "../project/project";
import type { Opening } from "../ui/opening";
import { fail } from "../util/failure";
import { asList } from "../util/lists";
import { basename } from "../util/paths";
import { ask } from "./other";
import { visit } from "./visit";

/** Writes the test into the current buffer, as one change. `others` are the files to follow if it has no test yet. */
function insertTest(subject: Definition, source: ParsedText, file: string, others: () => ParsedText[]): void {
  const buffer = vim.api.nvim_get_current_buf();
  if (bufferOption(buffer, "modifiable") !== 1) fail(`${basename(file)} is not modifiable`);
  const wanted = { subject, source, target: new ParsedText(`${linesOf(buffer).join("\n")}\n`, languageOf(file)) };
  const addition =
    additionTo(wanted) ??
    firstAdditionTo(wanted, others()) ??
    fail(`${basename(file)} has no test whose form a new one could take`);
  const { lines, cursor = [1, 0] } = placeCursor(addition.lines.join("\n"));
  vim.api.nvim_command("normal! m'");
  vim.api.nvim_buf_set_lines(buffer, addition.after, addition.after, false, lines);
  vim.api.nvim_win_set_cursor(0, [addition.after + cursor[0], cursor[1]]);
  vim.api.nvim_command("normal! zv");
  inform(`added a test for ${subject.name}; :write saves it`);
}

/** It gives false if the source has no test file yet, and does not keep its tests inside itself. */
export function addTest(subject: Definition, origin: Origin, opening: Opening): boolean {
  const { file, project } = origin;
  const source = project.parse(file);
  const addHere = (example?: string) => {
    const others = () => asList(example).map((path) => project.read(path).parsed);
    visit({ filename: file, exists: true }, origin, opening, () => insertTest(subject, source, file, others));
    return true;
  };
  if (source.inlineTests().length > 0) return addHere();
  const { ranked, winner } = lookUp(queryOf(origin, { context: "test", purpose: "jump" }));
  const example = winner?.exists === true ? undefined : nearestWithInlineTests(origin);
  if (example !== undefined) return addHere(example);
  if (!ranked.some(({ exists }) => exists) || winner?.exists === false) return false;

  const add = ({ filename, exists }: { filename: string; exists: boolean }) => {
    const others = () => testsNear(project.profileOf(filename), project).map(({ parsed }) => parsed);
    if (exists) insertTest(subject, source, filename, others);
  };
  if (winner === undefined) ask(ranked, origin, opening, { picked: add });
  else visit(winner, origin, opening, () => add(winner));
  return true;
}
