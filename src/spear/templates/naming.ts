// How a language's own code names a file.
import { firstResult } from "../base/lists";
import { capture, lines } from "../base/text";
import type { Origin } from "../finders/finder";
import { languageOf } from "../languages/index";
import type { Namespacing } from "../languages/language";
import { identifier } from "../naming/cases";
import { PRODUCT } from "../naming/layout";
import { basename, below, dirname, segments } from "../naming/paths";
import { currentText } from "../project/texts";
import { modulePath } from "../reading/imports";

const BY_FOLDERS: Namespacing = { from: "folders", separator: ".", spell: identifier };

/** The path from the source, header or test folder that holds the file; else from its package. */
export function pathFromSources({ file, project }: Origin): string {
  const names = segments(below(project.module(), file) ?? project.profileOf(file).path);
  const roles = names.slice(0, -1).map((name) => project.profiler.conventions.folderName(name).role ?? "subject");
  let start = roles.findIndex((role) => role !== "subject" && role !== "sorting") + 1;
  // All three of `src/main/java` make the source folder.
  if (names[start - 1] === PRODUCT.outer && (names[start] === PRODUCT.inner || names[start] === PRODUCT.tests)) {
    start += roles[start + 1] === "sorting" ? 2 : 1;
  }
  return names.slice(start).join("/");
}

/** As the file declares it, else as its path suggests. */
export function namespaceOf(origin: Origin): string {
  const { file } = origin;
  const { declaration, from, separator, spell } = languageOf(file).namespace ?? BY_FOLDERS;
  const declared =
    declaration === undefined ? undefined : firstResult(lines(currentText(file)), (line) => capture(line, declaration));
  const path = pathFromSources(origin);
  const names = { folders: dirname(path), module: modulePath(path), folder: basename(dirname(file)) }[from];
  return (
    declared ??
    segments(names)
      .map((name) => spell?.(name) ?? name)
      .join(separator)
  );
}
