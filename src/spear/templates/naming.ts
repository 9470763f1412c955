// How a language's own code names a file.
import { firstResult } from "../base/lists";
import { capture, replace } from "../base/text";
import type { Origin } from "../finders/candidate";
import { currentLines } from "../finders/mentions";
import { pascal } from "../naming/cases";
import type { LanguageName } from "../naming/languages";
import { basename, below, dirname, segments } from "../naming/paths";
import { modulePath } from "../syntax/imports";

/** The path from the source, header or test folder that holds the file; else from its package. */
export function pathFromSources({ file, project }: Origin): string {
  const names = segments(below(project.module(), file) ?? project.profileOf(file).path);
  const roles = names.slice(0, -1).map((name) => project.profiler.conventions.folderName(name).role ?? "subject");
  let start = roles.findIndex((role) => role !== "subject" && role !== "sorting") + 1;
  // All three of `src/main/java` make the source folder.
  if (names[start - 1] === "src" && (names[start] === "main" || names[start] === "test")) {
    start += roles[start + 1] === "sorting" ? 2 : 1;
  }
  return names.slice(start).join("/");
}

/** Letters, digits and underscores, as every language takes them. */
export function identifier(text: string): string {
  return replace(replace(text, "[^A-Za-z0-9_]", "_"), "^[0-9]", "_%0");
}

/** A name that starts with a capital letter. */
export function typeName(text: string): string {
  const name = replace(pascal(replace(text, "[^A-Za-z0-9]+", "_")), "_", "");
  return capture(name, "^[A-Z].*") ?? `N${name}`;
}

/** @noSelf */
interface Namespacing {
  /** Captures the name where a file declares it. */
  declaration?: string;
  /** From the path below the source folder. */
  derive: (path: string, file: string) => string;
}

const byFolders = (separator: string) => (path: string) =>
  segments(dirname(path))
    .map((name) => identifier(name))
    .join(separator);
const byModule = (separator: string, spell: (name: string) => string) => (path: string) =>
  segments(modulePath(path))
    .map((name) => spell(name))
    .join(separator);

const JVM: Namespacing = { declaration: "^%s*package%s+([%w_.]+)", derive: byFolders(".") };

const NAMESPACING: Partial<Record<LanguageName, Namespacing>> = {
  java: JVM,
  kotlin: JVM,
  scala: JVM,
  go: { declaration: "^package%s+([%w_]+)", derive: (_, file) => identifier(basename(dirname(file))) },
  csharp: { declaration: "^%s*namespace%s+([%w_.]+)", derive: byFolders(".") },
  php: { declaration: "%f[%w]namespace%s+([%w_\\]+)%s*[;{]", derive: byFolders("\\") },
  c: { declaration: "^%s*namespace%s+([%w_:]+)", derive: byFolders("::") },
  elixir: { declaration: "^%s*defmodule%s+([%w_.]+)", derive: byModule(".", typeName) },
  haskell: { declaration: "^module%s+([%w_.]+)", derive: byModule(".", typeName) },
  clojure: { declaration: "^%(ns%s+([%w_.%-]+)", derive: byModule(".", (name) => replace(name, "_", "-")) },
  perl: { declaration: "^package%s+([%w_:]+)", derive: byModule("::", typeName) },
  ruby: { derive: byModule("::", typeName) },
  python: { derive: byModule(".", (name) => name) },
  lua: { derive: byModule(".", (name) => name) },
};

/** As the file declares it, else as its path suggests. */
export function namespaceOf(origin: Origin): string {
  const { file, project } = origin;
  const { declaration, derive } = NAMESPACING[project.profileOf(file).language.name] ?? { derive: byFolders(".") };
  const declared =
    declaration === undefined ? undefined : firstResult(currentLines(file), (line) => capture(line, declaration));
  return declared ?? derive(pathFromSources(origin), file);
}
