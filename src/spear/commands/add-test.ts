// `:[line]Spear create test`: adds a test for the function at that line.
import type { Definition } from "../code/definitions";
import { ParsedText } from "../code/parsed-text";
import { additionTo, type Addition } from "../create/added-test";
import { whereTestIsDeclared } from "../create/declaring";
import { sourcesWithInlineTests, testsInline } from "../create/demand";
import { isTestNameTaken, testsNear } from "../create/neighbours";
import { importOfSubject } from "../create/subject-import";
import { builtInLines } from "../create/templates";
import { isSureFile } from "../finders/finder";
import { PROOF_BY_CALL } from "../finders/search/place-features";
import { bufferOption, linesOf, loadedBuffer } from "../host/buffers";
import { isFile } from "../host/fs";
import { inform } from "../host/messages";
import { languageOf } from "../languages/index";
import { runFinders, lookUp, queryOf } from "../lookup/index";
import { placeCursor } from "../parsers/template";
import type { Origin } from "../project/project";
import { toRankedFile } from "../ranking/decide";
import type { RankedFile } from "../ranking/steps";
import { withCommand, type OpenMode } from "../ui/opening";
import { toKey } from "../util/cases";
import { fail } from "../util/failure";
import { asList, uniqueBy } from "../util/lists";
import { basename, dirname, join } from "../util/paths";
import { showPicker } from "./other";
import { visit, type Destination } from "./visit";

/** The probability of each test in `file` that calls the function or is named after it, by line. */
function probabilitiesByLine(file: string, found: RankedFile[]): LuaMap<number, number> {
  const chances = new LuaMap<number, number>();
  for (const each of found) {
    if (each.filename === file && each.line !== undefined && targetsFunction(each)) {
      chances.set(each.line, each.probability ?? 0);
    }
  }
  return chances;
}

/** Whether a test calls the function, is named after it, or makes a request that is routed to it. */
function targetsFunction({ evidence }: RankedFile): boolean {
  return evidence.some(({ signal, amount = 0 }) => signal === "shown" && amount >= PROOF_BY_CALL);
}

/** The lines to add to a file. One that is still empty starts as a new one would. */
function additionFor(subject: Definition, file: string, target: ParsedText, origin: Origin, found: RankedFile[]) {
  const { project } = origin;
  const whole = target.isBlank() ? builtInLines(file, origin, subject) : undefined;
  if (whole !== undefined && whole.length > 0) return { after: 0, lines: whole };
  const profile = project.profileOf(file);
  const inlineExamples = () => sourcesWithInlineTests(origin).map((path) => project.read(path).parsed);
  return additionTo({
    subject,
    source: project.parse(origin.file),
    target,
    chances: probabilitiesByLine(file, found),
    others: () => (file === origin.file ? inlineExamples() : testsNear(profile, project).map(({ parsed }) => parsed)),
    isTakenElsewhere: (name) => isTestNameTaken(profile, name, project),
  });
}

/** Writes the test and its import into the current buffer, which shows `file`, as one change. */
function insertTest(subject: Definition, file: string, origin: Origin, found: RankedFile[]): void {
  const { project } = origin;
  const buffer = vim.api.nvim_get_current_buf();
  if (bufferOption(buffer, "modifiable") !== 1) fail(`${basename(file)} is not modifiable`);
  const target = new ParsedText(`${linesOf(buffer).join("\n")}\n`, languageOf(file));
  const addition: Addition =
    additionFor(subject, file, target, origin, found) ??
    fail(`${basename(file)} has no test that a new one could be modelled on`);
  const imported = target.isBlank() ? undefined : importOfSubject(subject, origin, file, target);
  const { lines, cursor = [1, 0] } = placeCursor(addition.lines.join("\n"));
  const place = whereTestIsDeclared(
    addition.beside ?? [],
    { profile: project.profileOf(file), parsed: target },
    project,
  );
  vim.api.nvim_command("normal! m'");
  vim.api.nvim_buf_set_lines(buffer, addition.after, target.isBlank() ? -1 : addition.after, false, lines);
  let shift = 0;
  if (imported !== undefined && imported.end <= addition.after) {
    vim.api.nvim_buf_set_lines(buffer, imported.first, imported.end, false, imported.lines);
    shift = imported.lines.length - (imported.end - imported.first);
  }
  vim.api.nvim_win_set_cursor(0, [addition.after + shift + cursor[0], cursor[1]]);
  vim.api.nvim_command("normal! zv");
  inform(
    `added a test for ${subject.name}; :write saves it${place === undefined ? "" : `, and ${place} must list it`}`,
  );
}

/**
 * A new test file for the source. With `beside` and `suffix`, it is named after an existing test file that cannot
 * access the function.
 */
function newTestFile(origin: Origin, beside?: string, suffix = ""): RankedFile | undefined {
  if (beside === undefined) return lookUp(queryOf(origin, { context: "test", purpose: "create" })).ranked[0];
  const { base, affix: mark, ending } = origin.project.profileOf(beside);
  const filename = join(dirname(beside), `${mark?.before ?? ""}${base}${suffix}${mark?.after ?? ""}.${ending}`);
  return toRankedFile({ filename, exists: isFile(filename), context: "test", evidence: [] });
}

/** The test files that the new test could be added to, best first, and whether the first can be used without asking. */
function testFilesFor(
  subject: Definition,
  origin: Origin,
  found: RankedFile[],
): { files: RankedFile[]; isSure: boolean } {
  const { project } = origin;
  const own = runFinders({
    ...queryOf(origin, { context: "test", purpose: "names" }),
    hidesMissing: true,
  }).leaders.filter((each) => isSureFile(each));
  const isMocked = ({ filename }: RankedFile) => project.parse(filename).mocks().includes(toKey(subject.name));
  const [best] = found;
  const isOwn = (file: RankedFile) => own.some(({ filename }) => filename === file.filename);
  // A production class can be named like a test, so only accept another source's file if it contains real tests.
  const isSureTest = (file: RankedFile) =>
    file.isSure && own.length === 0 && project.parse(file.filename).containsTests() === true;
  if (best !== undefined && targetsFunction(best) && !isMocked(best) && (isOwn(best) || isSureTest(best))) {
    return { files: [best], isSure: true };
  }
  if (own.length > 0) return { files: own, isSure: own.length === 1 };
  const others = uniqueBy(found, ({ filename }) => filename);
  return { files: [...asList(newTestFile(origin)), ...others], isSure: others.length === 0 };
}

/** Returns false if there is no place for a test of this source. */
export function addTest(subject: Definition, origin: Origin, opening: OpenMode): boolean {
  const { file, project } = origin;
  const found = lookUp({
    ...queryOf(origin, { context: "test", purpose: "list", line: subject.line }),
    hidesMissing: true,
  }).ranked;
  const addTo = (chosen: Destination, how: OpenMode) => {
    const suffix = chosen.exists
      ? languageOf(file).suffixToReach?.(subject.name, project.parse(chosen.filename).text)
      : undefined;
    const destination = (suffix === undefined ? undefined : newTestFile(origin, chosen.filename, suffix)) ?? chosen;
    const { filename } = destination;
    const hasText = destination.exists || loadedBuffer(filename) !== undefined;
    const { exists, context, template } = destination;
    visit({ filename, exists, context, template, tested: subject }, origin, how, () => {
      if (hasText) insertTest(subject, filename, origin, found);
    });
  };
  const hasInlineTests = project.parse(file).inlineTests().length > 0;
  const { files, isSure } = hasInlineTests ? { files: [], isSure: false } : testFilesFor(subject, origin, found);
  const [first] = files;
  if (hasInlineTests || (first?.exists !== true && testsInline(origin))) {
    addTo({ filename: file, exists: true }, opening);
  } else if (first === undefined) return false;
  else if (isSure) addTo(first, opening);
  else {
    showPicker(files, project, (chosen, command) =>
      addTo(chosen, command === undefined ? opening : withCommand(opening, command)),
    );
  }
  return true;
}
