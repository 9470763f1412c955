// From a file to what it includes, and to what includes it.
import { fail } from "../base/failure";
import { filterMap } from "../base/lists";
import { capture, matches, replace } from "../base/text";
import type { Origin } from "../finders/finder";
import { findInclude } from "../finders/include";
import { findIncluders } from "../finders/includers";
import { currentFile, fileOf, linesOf } from "../host/buffers";
import { native, textOf } from "../host/fs";
import { inform } from "../host/messages";
import { INCLUDE } from "../languages/c";
import { languageOf, lists } from "../languages/index";
import type { ImportSyntax } from "../languages/language";
import { originOf } from "../lookup/index";
import { camel, identifier } from "../naming/cases";
import { basename, below, dirname, extensionOf, join, route, segments, stemOf } from "../naming/paths";
import { weigh } from "../ranking/decide";
import { importSyntax, modulePath } from "../reading/imports";
import { namespaceOf, pathFromSources } from "../templates/naming";
import { showQuickfix } from "../ui/lists";
import type { Opening } from "../ui/opening";
import { ask, departure } from "./other";
import { visit } from "./visit";

export function openInclude(given: string | undefined, opening: Opening): void {
  const origin = departure();
  const line = vim.api.nvim_get_current_line();
  const isAngled = matches(given ?? line, '^[^"]*<');
  const name = given === undefined ? capture(line, INCLUDE) : replace(given, '^[<"](.*)[>"]$', "%1");
  if (name === undefined) fail("there is no #include on this line");
  const found = findInclude(native(name), isAngled, origin).map((filename) =>
    weigh({ filename, exists: true, evidence: [] }),
  );
  const [first] = found;
  if (first === undefined) fail(`${name} is not beside this file, in the project or on any include path`);
  if (found.length === 1) visit(first, origin, opening);
  else ask(found, origin, opening);
}

export function includedNames(): string[] {
  return filterMap(linesOf(0), (line) => capture(line, INCLUDE));
}

export function listIncluders(): void {
  const origin = originOf(currentFile());
  const [items, name] = [findIncluders(origin), basename(origin.file)];
  if (items.length === 0) fail(`nothing includes or imports ${name}`);
  showQuickfix(`Includers of ${name}`, items);
}

/** A relative import is written for the alternate file, where it is likely to be put. */
function routeTo({ file }: Origin): string {
  const alternate = vim.fn.bufnr("#");
  const importer = (alternate > 0 ? fileOf(alternate) : undefined) ?? file;
  return route(dirname(importer), lists(importSyntax(file)?.implied, extensionOf(file)) ? modulePath(file) : file);
}

function packageAddress({ file, project }: Origin): string {
  const { manifests = "", imports } = languageOf(file);
  const module = capture(`\n${textOf(join(project.module(), manifests))}`, imports?.address ?? "") ?? "";
  return join(module, below(project.module(), dirname(file)) ?? "");
}

const NAMERS: Record<NonNullable<ImportSyntax["by"]> | "module", (origin: Origin, separator: string) => string> = {
  file: (origin) => pathFromSources(origin),
  route: (origin) => routeTo(origin),
  folder: (origin) => packageAddress(origin),
  namespace: (origin) => namespaceOf(origin),
  class: (origin, separator) =>
    [namespaceOf(origin), stemOf(origin.file)].filter((part) => part !== "").join(separator),
  module: (origin, separator) => segments(modulePath(pathFromSources(origin))).join(separator),
};

export function yankImport(): void {
  const origin = originOf(currentFile());
  const syntax = importSyntax(origin.file) ?? fail(`spear knows no way to import ${basename(origin.file)}`);
  const line = replace(syntax.line, "{(%a*)}", (field) =>
    field === ""
      ? NAMERS[syntax.by ?? "module"](origin, syntax.separator ?? "/")
      : identifier(camel(basename(modulePath(origin.file)))),
  );
  // With 'clipboard' set, v:register is the one that `p` reads.
  for (const register of ['"', vim.v.register]) vim.fn.setreg(register, line, "l");
  inform(`yanked ${line}`);
}
