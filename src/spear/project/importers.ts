// The statements by which one file imports another.
import type { ParsedText } from "../code/parsed-text";
import type { Import } from "../languages/language";
import type { Project } from "./project";
import { canImport } from "./resolver";

/** Both paths are from the project's root. */
export function importsOfFile(
  target: string,
  { importer, parsed }: { importer: string; parsed: ParsedText },
  project: Project,
): Import[] {
  const resolver = project.resolver();
  const meansIt = (each: Import) =>
    resolver.refersTo(each, importer, target) !== undefined && resolver.filesImported(each, importer).includes(target);
  const found = canImport(importer, target) ? parsed.imports().filter((each) => meansIt(each)) : [];
  return found.length > 0 && project.isPresent(importer) ? found : [];
}
