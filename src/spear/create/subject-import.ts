// Adds the import that a new test needs to reach the function it tests.
import type { Definition } from "../code/definitions";
import { importsInStatement, modulePath } from "../code/imports";
import type { ParsedText } from "../code/parsed-text";
import type { Import, ImportSyntax } from "../languages/language";
import type { Origin } from "../project/project";
import { importsOfFile } from "../project/resolver";
import { firstResult } from "../util/lists";
import { dirname, relativePath, segments, stemOf } from "../util/paths";
import { capture, escapePattern, find, containsWord, lines, matches, replace } from "../util/text";
import { firstLineOf, indentOf } from "./frames";
import { contextFor } from "./template-context";
import { namespaceOf, pathFromSources } from "./variables";

/** Replaces the lines from `first` up to but not including `end`, both from 0. */
export interface LineEdit {
  first: number;
  end: number;
  lines: string[];
}

const IMPORT_NAME_BUILDERS: Record<
  NonNullable<ImportSyntax["by"]> | "module",
  (origin: Origin, importer: string, separator: string) => string
> = {
  file: (origin) => pathFromSources(origin),
  route: ({ file }, importer) => relativePath(dirname(importer), file),
  folder: (origin) => dirname(pathFromSources(origin)),
  namespace: (origin) => namespaceOf(origin),
  class: (origin, _, separator) =>
    [namespaceOf(origin), stemOf(origin.file)].filter((part) => part !== "").join(separator),
  module: (origin, _, separator) => segments(modulePath(pathFromSources(origin))).join(separator),
};

/** How `importer` would name the current file in an import. */
export function importNameOf(origin: Origin, importer: string, syntax: ImportSyntax): string {
  return (
    syntax.nameOf?.(contextFor(importer, origin)) ??
    IMPORT_NAME_BUILDERS[syntax.by ?? "module"](origin, importer, syntax.separator ?? "/")
  );
}

/** Adds a name to an import that already takes a list of names from the same module. */
function addToImportList(
  statement: string,
  name: string,
  { line, lastLine = line }: Import,
  test: ParsedText,
): LineEdit | undefined {
  const outline = test.outline();
  // An import over several lines may be found at its last line.
  const first = matches(outline.text(line), "^%s*}") ? outline.parentOf(line) : line;
  const text = replace(test.textOfLines(first, lastLine), "\n$", "");
  const opensList = matches(statement, "{") ? "{" : "import%s+%(?";
  const [, end] = find(text, opensList);
  if (
    end === undefined ||
    first === 0 ||
    matches(text, "^%s*import type") ||
    (opensList !== "{" && !matches(statement, "^from "))
  ) {
    return undefined;
  }
  const rest = text.slice(end);
  const gap = capture(rest, "^%s*") ?? "";
  const joined = text.slice(0, end) + gap + name + (gap.includes("\n") ? `,${gap}` : ", ") + rest.slice(gap.length);
  return { first: first - 1, end: lastLine, lines: lines(joined) };
}

/** `undefined` if the test can reach the subject already, or if no import can be written for certain. */
export function importOfSubject(
  subject: Definition,
  origin: Origin,
  testFile: string,
  test: ParsedText,
): LineEdit | undefined {
  const { file, project } = origin;
  const syntax = test.language.imports;
  const source = project.parse(file);
  const importer = project.relative(testFile);
  // A method is reached through its type, and a nested type through the outermost one.
  const top = source.outline().around(subject.line).pop() ?? subject;
  const { name } = top;
  if (syntax?.statementFor === undefined || file === testFile || (top.owner !== undefined && top.sort !== "type")) {
    return undefined;
  }
  const imports = test.imports().filter(({ line }) => indentOf(test.outline().text(line)) === "");
  // An import's list of names may start on an earlier line than its path.
  const binds = ({ line, lastLine = line, name: module }: Import) => {
    const first = matches(test.outline().text(line), "^%s*}") ? test.outline().parentOf(line) : line;
    return containsWord(replace(test.outline().text(first, lastLine), `^from ${escapePattern(module)}`, ""), name);
  };
  if (imports.some((each) => binds(each)) || test.defined().has(name)) return undefined;
  const existing = importsOfFile(project.relative(file), importer, imports, project.resolver());
  const module = importNameOf(origin, testFile, syntax);
  const statement = syntax.statementFor({ name, module, sourceText: source.text, testText: test.text, existing });
  const [written] = importsInStatement(statement ?? "", syntax);
  if (
    statement === undefined ||
    written === undefined ||
    project.resolver().refersTo(written, importer, project.relative(file)) === undefined
  ) {
    return undefined;
  }
  const joined = firstResult(
    existing.filter((each) => each.name === written.name),
    (each) => addToImportList(statement, name, each, test),
  );
  if (joined !== undefined) return joined;
  const firstTest = test.tests()[0]?.line ?? math.huge;
  const last = imports.filter(({ line }) => line < firstTest).pop();
  if (last !== undefined) {
    const after = last.lastLine ?? test.outline().lastLineOf(last);
    return { first: after, end: after, lines: [statement] };
  }
  // With no imports, it goes before the first definition, and so after a licence and a namespace.
  const line = (test.members()[0] ?? test.tests()[0])?.line ?? 1;
  const start = firstLineOf(test.outline().around(line).pop()?.line ?? line, test) - 1;
  return { first: start, end: start, lines: [statement, ""] };
}

export function withEdit(texts: string[], edit: LineEdit | undefined): string[] {
  return edit === undefined ? texts : [...texts.slice(0, edit.first), ...edit.lines, ...texts.slice(edit.end)];
}
