// The text that a new file starts with.
import { nameWithoutSuffix, type Definition } from "../code/definitions";
import { ParsedText } from "../code/parsed-text";
import { isList, isTable } from "../config/checks";
import type { Templates } from "../config/defaults";
import type { Template } from "../config/options";
import { callUser } from "../host/messages";
import { covers } from "../parsers/glob";
import { fillTemplate, placeCursor, type FilledTemplate } from "../parsers/template";
import type { Origin } from "../project/project";
import { projectedTemplate } from "../project/projections";
import type { Candidate } from "../ranking/candidate";
import { fail } from "../util/failure";
import { firstResult, sorted, sortedBy, sortedEntries } from "../util/lists";
import { below } from "../util/paths";
import { replace } from "../util/text";
import { imitatedTest } from "./imitation";
import { mainDefinition } from "./name-swaps";
import { importOfSubject, withEdit } from "./subject-import";
import { contextFor } from "./template-context";
import { variablesFor } from "./variables";

/** One text that a new file may start with. @noSelf */
export interface FileTemplate {
  name: string;
  render: () => FilledTemplate;
}

function textOf(template: unknown): string {
  if (template === undefined || typeof template === "string") return template ?? "";
  const isLines = isList(template) && template.every((line) => typeof line === "string");
  return isLines ? template.join("\n") : fail(`it returned ${type(template)}, not a string or a list of lines`);
}

function templatesOf(template: Template | false, newFile: string, origin: Origin): FileTemplate[] {
  if (template === false) return [];
  const isNamed = isTable(template) && !isList(template);
  const named = isNamed ? template : { default: template };
  return sortedBy(sorted(Object.keys(named)), (name) => (name === "default" ? 0 : 1)).map((name) => ({
    name,
    render: () => {
      const text = named[name];
      const variables = variablesFor(newFile, origin);
      const given =
        typeof text === "function" ? callUser("the template", () => textOf(text({ ...variables })), "") : textOf(text);
      return fillTemplate(given, { ...variables });
    },
  }));
}

/** The template whose glob matches the new file. The longest glob wins. */
function byGlob(templates: Templates, folder: string, newFile: string): Template | false | undefined {
  const entries = sortedBy(sortedEntries(templates), ([glob]) => -glob.length);
  return entries.find(([glob]) => covers([glob], below(folder, newFile) ?? newFile, newFile))?.[1];
}

/** The text of a new file when the user has no template: modelled on a neighbour, or else the language's template. */
export function builtInLines(newFile: string, origin: Origin, tested?: Definition): string[] | undefined {
  const { project } = origin;
  const made = project.profileOf(newFile);
  const source = project.read(project.relative(origin.file));
  const { templates, adaptTest, platform } = made.language;
  // A test's template needs a source file of the same platform.
  const isTest = made.kind === "test";
  if (source.profile.language.platform !== platform || (isTest && source.profile.kind !== "source")) return undefined;
  const context = () => ({ ...contextFor(newFile, origin), tested: tested && nameWithoutSuffix(tested) });
  const imitated =
    isTest && project.config.conventions.contents !== false ? imitatedTest(newFile, origin, tested) : undefined;
  if (imitated === undefined) return templates?.[made.kind]?.(context());
  const adapted = adaptTest?.(imitated, context()) ?? imitated;
  const subject = tested ?? mainDefinition(source);
  const parsed = new ParsedText(`${replace(adapted.join("\n"), "%z", "")}\n`, made.language);
  return withEdit(adapted, subject && importOfSubject(subject, origin, newFile, parsed));
}

function builtIn(newFile: string, origin: Origin, tested?: Definition): FileTemplate[] {
  const { files, config } = origin.project;
  const isOn = firstResult(files, (each) => each.builtinTemplates) ?? config.builtinTemplates;
  const texts = isOn ? builtInLines(newFile, origin, tested) : undefined;
  return texts === undefined ? [] : [{ name: "default", render: () => placeCursor(texts.join("\n")) }];
}

/** The template comes from the rule, else a project file, else the user's options, else the built-in ones. */
export function templatesFor(
  { filename, template, tested }: Pick<Candidate, "filename" | "template"> & { tested?: Definition },
  origin: Origin,
): FileTemplate[] {
  const { files, config, root } = origin.project;
  const from = (chosen: Template | false | undefined) =>
    chosen === undefined ? undefined : templatesOf(chosen, filename, origin);
  const ofProject = () =>
    firstResult(files, (source) => {
      const projected = projectedTemplate(source, filename);
      if (projected !== undefined) return [{ name: "default", render: () => placeCursor(projected) }];
      return from(byGlob(source.templates, source.folder, filename));
    });
  return (
    from(template as Template | undefined) ??
    ofProject() ??
    from(byGlob(config.templates, root, filename)) ??
    builtIn(filename, origin, tested)
  );
}
