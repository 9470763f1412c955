// The file whose references are searched for, and the ways in which other files can spell it.
import type { ParsedText } from "../code/parsed-text";
import { loadedBuffer } from "../host/buffers";
import { isFile } from "../host/fs";
import { listHas } from "../languages/index";
import type { PathInfo } from "../names/category";
import type { Profile } from "../names/profile";
import type { Project } from "../project/project";
import { kebab, pascal, toKey } from "../util/cases";
import { firstResult } from "../util/lists";
import { basename, rootName, stemOf } from "../util/paths";
import { capture, captureAll, containsWord, lines, replace, withoutSuffix, wordList } from "../util/text";

export interface Target {
  /** From the project's root. The file need not exist. */
  path: string;
  profile: Profile;
  /** The part of its name that every spelling contains: `form` for `_form.html.erb`. */
  stem: string;
  /** The ways to write the file's name, from `spellingsOf`. */
  spellings: string[];
  /** The class or module that is named after the file, where the language ties the two. */
  typeName?: string;
  /** The package or namespace that it declares. */
  namespace?: string[];
  /** The target's text. It is missing for a deleted file. */
  parsed?: ParsedText;
}

function bareStem({ path, kind, ending, language }: PathInfo): string {
  const name = language.imports?.respell?.(basename(path)) ?? basename(path);
  if (kind === "template") return replace(rootName(name), "^_", "");
  return withoutSuffix(name, `.${ending}`) ?? stemOf(name);
}

/**
 * Every way in which a path may end in a file's name. Two names of one kind of file have the same form at each index.
 */
export function spellingsOf(file: PathInfo): string[] {
  const name = basename(file.path);
  const respelt = file.language.imports?.respell?.(name) ?? name;
  const objects = wordList(file.language.objects ?? "").map((extension) => `${stemOf(name)}.${extension}`);
  const root = file.kind === "template" ? rootName(name) : bareStem(file);
  return [name, respelt, stemOf(name), stemOf(respelt), root, bareStem(file), ...objects];
}

/** The namespace that a file declares, without the file's own module. */
export function namespaceIn(parsed: ParsedText): string[] | undefined {
  const { declaration, from } = parsed.language.namespace ?? {};
  if (declaration === undefined) return undefined;
  const declared = firstResult(lines(parsed.opening().code()), (line) => capture(line, declaration));
  return declared === undefined
    ? undefined
    : captureAll(declared, "[%w_%-]+").slice(0, from === "module" ? -1 : undefined);
}

function typeNameOf({ path, kind, language }: Profile, parsed: ParsedText | undefined, project: Project) {
  const { declaresOwnName, entryPoint, imports, namespace } = language;
  const isTied =
    typeof declaresOwnName === "function" ? declaresOwnName(project.resolver().contextOf(path)) : declaresOwnName;
  const stem = stemOf(path);
  if (isTied !== true || kind === "template" || stem === entryPoint) return undefined;
  // A Rust module is its file, and does not declare its own name.
  if (imports?.anchors !== undefined) return listHas(language.reservedNames, stem) ? undefined : stem;
  if (parsed === undefined) return namespace?.from === "module" ? namespace.spell?.(stem) : stem;
  if (parsed.syntax.types === undefined) {
    return [pascal(stem), stem, kebab(stem)].find((name) => containsWord(parsed.code(), name));
  }
  const key = toKey(rootName(stem));
  return parsed.members().find(({ sort, name }) => sort === "type" && toKey(name) === key)?.name;
}

export function targetAt(path: string, project: Project): Target {
  const profile = project.profiler.of(path);
  const file = project.absolute(path);
  const parsed = isFile(file) || loadedBuffer(file) !== undefined ? project.parse(file) : undefined;
  return {
    path,
    profile,
    stem: bareStem(profile),
    spellings: spellingsOf(profile),
    typeName: typeNameOf(profile, parsed, project),
    namespace: parsed && namespaceIn(parsed),
    parsed,
  };
}
