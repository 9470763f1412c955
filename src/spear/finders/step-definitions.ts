// From a Gherkin feature to the files that define its steps.
import { languageOf, listHas } from "../languages/index";
import { dependencyOf } from "../names/name-match";
import { filesContaining } from "../project/searching";
import { words } from "../util/cases";
import { filterMap, sortedBy, unique } from "../util/lists";
import { dirname } from "../util/paths";
import { captureAll, lines, NON_ASCII_BYTES, replace, trim } from "../util/text";
import type { Finder } from "./finder";

const KEYWORDS = "Given When Then And But *";
const MAX_STEPS = 20;
const MIN_PHRASE_LENGTH = 8;

/** The longest run of a step's words that has no argument in it. A step definition contains that run literally. */
function phraseOf(text: string): string | undefined {
  const [keyword = "", sentence = ""] = string.match(text, "^%s*(%S+)%s+(.*)");
  const withoutArguments = replace(replace(sentence, '"[^"]*"', "\n"), "%b<>", "\n");
  const runs = captureAll(withoutArguments, `[%a${NON_ASCII_BYTES} ]+`).map((run) => trim(run));
  const [longest = ""] = sortedBy(runs, (run) => -run.length);
  return listHas(KEYWORDS, keyword) && longest.length >= MIN_PHRASE_LENGTH ? longest : undefined;
}

/** The first line that contains the phrase and a keyword such as `Given`. */
function definingLine(phrase: string, text: string): number | undefined {
  const defines = (line: string) =>
    line.includes(phrase) &&
    words(line.slice(0, line.indexOf(phrase))).some((word) => listHas("given when then and but step", word));
  const index = lines(text).findIndex((line) => defines(line));
  return index < 0 ? undefined : index + 1;
}

export const findStepDefinitions: Finder = ({ file, project, line }) => {
  const parsed = project.parse(file);
  const atLine = line === undefined ? undefined : phraseOf(replace(parsed.textOfLines(line, line), "\n", ""));
  const phrases = atLine === undefined ? unique(filterMap(lines(parsed.text), phraseOf)).slice(0, MAX_STEPS) : [atLine];
  const code = project
    .catalog()
    .filesBelow("")
    .filter((path) => languageOf(path).code !== undefined && dependencyOf(dirname(path)) === undefined);
  const found = filterMap(filesContaining(phrases, code, project), (path) => {
    const { text } = project.read(path).parsed;
    const defined = phrases.filter((phrase) => definingLine(phrase, text) !== undefined);
    const [first] = defined;
    return first === undefined || !project.isPresent(path) ? undefined : { path, text, first, count: defined.length };
  });
  return sortedBy(found, ({ count }) => -count).map(({ path, text, first }) => ({
    filename: project.absolute(path),
    exists: true,
    line: atLine === undefined ? undefined : definingLine(first, text),
    context: "steps",
    kind: "source",
    evidence: [{ signal: "definesStep", detail: first }],
  }));
};
