// The text that a new file starts with.
import { isList, isTable } from "../config/checks";
import type { Templates } from "../config/defaults";
import type { Template } from "../config/options";
import { callUser } from "../host/messages";
import { covers } from "../parsers/glob";
import { fill, placeCursor, type Filled } from "../parsers/template";
import type { Origin } from "../project/project";
import { projectedTemplate } from "../project/projections";
import type { Candidate } from "../ranking/candidate";
import { fail } from "../util/failure";
import { firstResult, sorted, sortedBy, sortedEntries } from "../util/lists";
import { below } from "../util/paths";
import { builtInTemplate } from "./template-context";
import { variablesFor } from "./variables";

/** One text that a new file may start with. @noSelf */
export interface FileTemplate {
  name: string;
  render: () => Filled;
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
      return fill(given, { ...variables });
    },
  }));
}

/** The longest glob wins. */
function byGlob(templates: Templates, folder: string, newFile: string): Template | false | undefined {
  const entries = sortedBy(sortedEntries(templates), ([glob]) => -glob.length);
  return entries.find(([glob]) => covers([glob], below(folder, newFile) ?? newFile, newFile))?.[1];
}

function builtIn(newFile: string, origin: Origin): FileTemplate[] {
  const render = builtInTemplate(newFile, origin);
  return render === undefined ? [] : [{ name: "default", render }];
}

/** From the rule, else the project files, else the user's templates, else the built-in ones. */
export function templatesFor(
  { filename, template }: Pick<Candidate, "filename" | "template">,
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
    builtIn(filename, origin)
  );
}
