import { replace } from "../base/text";
import type { TemplateVariables } from "../config/options";
import type { Origin } from "../finders/finder";
import { capitalize, identifier, pascal, uncapitalize } from "../naming/cases";
import { basename, dirname, join, normalize, route, stemOf } from "../naming/paths";
import { namespaceOf, pathFromSources } from "./naming";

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
    modulePath: route(folder, withoutExtension(file)),
    findPath: (given) => route(folder, normalize(`${project.root}/${given}`)),
    namespace: namespaceOf(origin),
    // A leading underscore is reserved in C.
    guard: replace(identifier(pathFromSources({ file: newFile, project })).toUpperCase(), "^_", "H_"),
  };
}
