// What a built-in template knows of the project that it writes for.
import { replace } from "../../base/text";
import type { TemplateVariables } from "../../config/options";
import type { Origin } from "../../finders/candidate";
import { textOf } from "../../host/fs";
import { join } from "../../naming/paths";

export interface Setting extends Origin {
  newFile: string;
  variables: TemplateVariables;
}

/** Gives lines in which only `CURSOR` is special. */
export type BuiltIn = (setting: Setting) => string[];

/** The text of those of the named files that lie in the file's folder or above it in the project, nearest first. */
export function manifests({ project }: Setting, ...names: string[]): string[] {
  return project
    .levels()
    .flatMap((folder) => names.map((name) => textOf(join(folder, name))))
    .filter((text) => text !== "");
}

/** A string literal. Ruby and Elixir would run a `#{…}` in it, so for them `escapesHash`. */
export function quoted(text: string, escapesHash = false): string {
  const escaped = replace(replace(replace(text, '[\\"]', "\\%0"), "\n", "\\n"), "\r", "\\r");
  return `"${escapesHash ? replace(escaped, "#", "\\#") : escaped}"`;
}
