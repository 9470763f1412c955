// From a file to what it includes, and to what includes it.
import { fail } from "../base/failure";
import { filterMap } from "../base/lists";
import { capture, matches, replace } from "../base/text";
import type { Origin } from "../finders/candidate";
import { findInclude } from "../finders/include";
import { findIncluders } from "../finders/includers";
import { currentFile, fileOf, linesOf } from "../host/buffers";
import { native, textOf } from "../host/fs";
import { inform } from "../host/messages";
import { originOf } from "../lookup/matches";
import { camel } from "../naming/cases";
import { basename, below, dirname, extensionOf, join, route, segments, stemOf } from "../naming/paths";
import { importSyntax, INCLUDE, modulePath, type ImportSyntax } from "../syntax/imports";
import { identifier, namespaceOf, pathFromSources } from "../templates/naming";
import { showQuickfix } from "../ui/lists";
import type { Placement } from "../ui/placement";
import { ask, departure } from "./other";
import { visit } from "./visit";

export function openInclude(given: string | undefined, placement: Placement): void {
  const origin = departure();
  const name =
    given === undefined ? capture(vim.api.nvim_get_current_line(), INCLUDE) : replace(given, '^[<"](.*)[>"]$', "%1");
  if (name === undefined) fail("there is no #include on this line");
  const found = findInclude(native(name), origin).map((filename) => ({
    filename,
    exists: true,
    reason: "it is included",
  }));
  const [first] = found;
  if (first === undefined) fail(`${name} is not beside this file, in the project or on any include path`);
  if (found.length === 1) visit(first, origin, placement);
  else ask(found, origin, placement);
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
  return route(dirname(importer), matches(extensionOf(file), "^[jt]sx?$") ? modulePath(file) : file);
}

function goPackage({ file, project }: Origin): string {
  const module = capture(`\n${textOf(join(project.module(), "go.mod"))}`, "\nmodule%s+(%S+)") ?? "";
  return join(module, below(project.module(), dirname(file)) ?? "");
}

const NAMERS: Record<NonNullable<ImportSyntax["by"]> | "module", (origin: Origin, separator: string) => string> = {
  file: (origin) => pathFromSources(origin),
  route: (origin) => routeTo(origin),
  folder: (origin) => goPackage(origin),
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
