// The variables of a template, and the names by which a language's own code knows a file.
import { modulePath } from "../code/imports";
import type { TemplateVariables } from "../config/options";
import { languageOf } from "../languages/index";
import type { Namespacing } from "../languages/language";
import { MAVEN_LAYOUT } from "../languages/layout";
import type { Origin } from "../project/project";
import { capitalize, identifier, pascal, uncapitalize } from "../util/cases";
import { firstResult } from "../util/lists";
import { basename, below, dirname, join, normalize, relativePath, segments, stemOf } from "../util/paths";
import { capture, lines, replace } from "../util/text";

const DEFAULT_NAMESPACING: Namespacing = { from: "folders", separator: ".", spell: identifier };

/** The path from the source, header or test folder that contains the file; else from its package. */
export function pathFromSources({ file, project }: Origin): string {
  const names = segments(below(project.module(), file) ?? project.profileOf(file).path);
  const roles = names.slice(0, -1).map((name) => project.profiler.conventions.folderName(name).role ?? "subject");
  let start = roles.findIndex((role) => role !== "subject" && role !== "sorting") + 1;
  // All three of `src/main/java` make the source folder.
  if (
    names[start - 1] === MAVEN_LAYOUT.outer &&
    (names[start] === MAVEN_LAYOUT.inner || names[start] === MAVEN_LAYOUT.tests)
  ) {
    start += roles[start + 1] === "sorting" ? 2 : 1;
  }
  return names.slice(start).join("/");
}

/** The namespace that the file declares, or else the one that its path suggests. */
export function namespaceOf(origin: Origin): string {
  const { file } = origin;
  const { declaration, from, separator, spell } = languageOf(file).namespace ?? DEFAULT_NAMESPACING;
  const declared =
    declaration === undefined
      ? undefined
      : firstResult(lines(origin.project.parse(file).text), (line) => capture(line, declaration));
  const path = pathFromSources(origin);
  const names = { folders: dirname(path), module: modulePath(path), folder: basename(dirname(file)) }[from];
  return (
    declared ??
    segments(names)
      .map((name) => spell?.(name) ?? name)
      .join(separator)
  );
}

function withoutExtension(path: string): string {
  return join(dirname(path), stemOf(path));
}

export function variablesFor(newFile: string, origin: Origin): TemplateVariables {
  const { file, project } = origin;
  const { base } = project.profileOf(file);
  const name = base === "" ? stemOf(file) : base;
  const camelized = uncapitalize(pascal(replace(name, "%.", "-")));
  const path = pathFromSources(origin);
  const folder = dirname(newFile);
  return {
    name,
    moduleName: name,
    filename: basename(file),
    capitalizedName: capitalize(name),
    camelizedName: camelized,
    capitalizedCamelizedName: capitalize(camelized),
    path,
    amdPath: withoutExtension(path),
    modulePath: relativePath(folder, withoutExtension(file)),
    findPath: (given) => relativePath(folder, normalize(`${project.root}/${given}`)),
    namespace: namespaceOf(origin),
    // A leading underscore is reserved in C.
    guard: replace(identifier(pathFromSources({ file: newFile, project })).toUpperCase(), "^_", "H_"),
  };
}
