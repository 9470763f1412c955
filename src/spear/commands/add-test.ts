// `:[line]Spear create test`: adds a test for the function at that line.
import { bareName, type Definition } from "../code/definitions";
import { ParsedText } from "../code/parsed-text";
import { additionTo, type Addition } from "../create/added-test";
import { sourcesWithInlineTests, testsInline } from "../create/demand";
import { imitatedTest } from "../create/imitation";
import { isTakenBeside, testsNear } from "../create/neighbours";
import { bufferOption, linesOf } from "../host/buffers";
import { inform } from "../host/messages";
import { languageOf } from "../languages/index";
import { lookUp, queryOf } from "../lookup/index";
import { placeCursor } from "../parsers/template";
import type { Origin } from "../project/project";
import type { Opening } from "../ui/opening";
import { fail } from "../util/failure";
import { basename } from "../util/paths";
import { ask } from "./other";
import { visit } from "./visit";

/** The lines to add to a file. One that is still empty starts as a new one would. */
function additionFor(subject: Definition, file: string, target: ParsedText, origin: Origin): Addition | undefined {
  const { project } = origin;
  const whole = target.isBlank() ? imitatedTest(file, origin, bareName(subject)) : undefined;
  if (whole !== undefined) return { after: 0, lines: whole };
  const profile = project.profileOf(file);
  const inlineExamples = () => sourcesWithInlineTests(origin).map((path) => project.read(path).parsed);
  return additionTo({
    subject,
    source: project.parse(origin.file),
    target,
    others: () => (file === origin.file ? inlineExamples() : testsNear(profile, project).map(({ parsed }) => parsed)),
    isTakenElsewhere: (name) => isTakenBeside(profile, name, project),
  });
}

/** Writes the test into the current buffer, which shows `file`, as one change. */
function insertTest(subject: Definition, file: string, origin: Origin): void {
  const buffer = vim.api.nvim_get_current_buf();
  if (bufferOption(buffer, "modifiable") !== 1) fail(`${basename(file)} is not modifiable`);
  const target = new ParsedText(`${linesOf(buffer).join("\n")}\n`, languageOf(file));
  const addition =
    additionFor(subject, file, target, origin) ?? fail(`${basename(file)} has no test whose form a new one could take`);
  const { lines, cursor = [1, 0] } = placeCursor(addition.lines.join("\n"));
  vim.api.nvim_command("normal! m'");
  vim.api.nvim_buf_set_lines(buffer, addition.after, target.isBlank() ? -1 : addition.after, false, lines);
  vim.api.nvim_win_set_cursor(0, [addition.after + cursor[0], cursor[1]]);
  vim.api.nvim_command("normal! zv");
  inform(`added a test for ${subject.name}; :write saves it`);
}

/** It gives false if the source has no test file yet, and does not keep its tests inside itself. */
export function addTest(subject: Definition, origin: Origin, opening: Opening): boolean {
  const { file, project } = origin;
  const add = ({ filename, exists }: { filename: string; exists: boolean }) => {
    if (exists) insertTest(subject, filename, origin);
  };
  const addHere = () => {
    const itself = { filename: file, exists: true };
    visit(itself, origin, opening, () => add(itself));
    return true;
  };
  if (project.parse(file).inlineTests().length > 0) return addHere();
  const { ranked, winner } = lookUp(queryOf(origin, { context: "test", purpose: "jump" }));
  if (winner?.exists !== true && testsInline(origin)) return addHere();
  if (!ranked.some(({ exists }) => exists) || winner?.exists === false) return false;
  if (winner === undefined) ask(ranked, origin, opening, { picked: add });
  else visit(winner, origin, opening, () => add(winner));
  return true;
}
