// `:Spear include`, `:Spear includers` and `:Spear yank`, which follow and write imports.
import { importSyntax, modulePath } from "../code/imports";
import { importNameOf } from "../create/subject-import";
import { currentFile, fileOf, linesOf } from "../host/buffers";
import { fromNativePath } from "../host/fs";
import { inform } from "../host/messages";
import { INCLUDE } from "../languages/c";
import { originOf } from "../lookup/index";
import { findInclude } from "../project/include-search";
import type { Origin } from "../project/project";
import { toRankedFile } from "../ranking/decide";
import { searchProject } from "../references/index";
import { lineOf } from "../references/mentions";
import { targetAt } from "../references/target";
import { showQuickfix } from "../ui/lists";
import type { OpenMode } from "../ui/opening";
import { camel, identifier } from "../util/cases";
import { fail } from "../util/failure";
import { filterMap, sortedEntries, uniqueBy } from "../util/lists";
import { basename } from "../util/paths";
import { capture, matches, replace } from "../util/text";
import { pickAndOpen, originForJump } from "./other";
import { visit } from "./visit";

export function openInclude(given: string | undefined, opening: OpenMode): void {
  const origin = originForJump();
  const line = vim.api.nvim_get_current_line();
  const isAngled = matches(given ?? line, '^[^"]*<');
  const name = given === undefined ? capture(line, INCLUDE) : replace(given, '^[<"](.*)[>"]$', "%1");
  if (name === undefined) fail("there is no #include on this line");
  const found = findInclude(fromNativePath(name), isAngled, origin).map((filename) =>
    toRankedFile({ filename, exists: true, evidence: [] }),
  );
  const [first] = found;
  if (first === undefined) fail(`${name} is not in the project or on an include path`);
  if (found.length === 1) visit(first, origin, opening);
  else pickAndOpen(found, origin, opening);
}

export function includedNames(): string[] {
  return filterMap(linesOf(0), (line) => capture(line, INCLUDE));
}

export function listIncluders(): void {
  const origin = originOf(currentFile());
  const items = findIncluders(origin);
  const name = basename(origin.file);
  if (items.length === 0) fail(`nothing includes or imports ${name}`);
  showQuickfix(`Includers of ${name}`, items);
}

export function yankImport(): void {
  const origin = originOf(currentFile());
  const syntax = importSyntax(origin.file) ?? fail(`spear does not know how to import ${basename(origin.file)}`);
  // A relative import is written for the alternate file, where it will probably be pasted.
  const alternate = vim.fn.bufnr("#");
  const importer = (alternate > 0 ? fileOf(alternate) : undefined) ?? origin.file;
  const name = importNameOf(origin, importer, syntax);
  const variable = identifier(camel(basename(modulePath(origin.file))));
  const line = replace(syntax.line, "{(%a*)}", (field) => (field === "" ? name : variable));
  // With 'clipboard' set, v:register is the one that `p` reads.
  for (const register of ['"', vim.v.register]) vim.fn.setreg(register, line, "l");
  inform(`yanked ${line}`);
}

function findIncluders({ file, project }: Origin): QuickfixItem[] {
  project.startTask(`searching for references to ${basename(file)}`);
  project.freshCatalog();
  const target = targetAt(project.relative(file), project);
  const rows: Record<string, QuickfixItem[]> = {};
  searchProject([target], project, {
    visit: ({ path, references }) => {
      // An entry in a JSON manifest is an alias for the file, not an import of it.
      if (path.endsWith(".json")) return;
      const exact = references.filter(({ isExact, region }) => isExact && region !== "comment" && path !== target.path);
      rows[path] = uniqueBy(exact, ({ line }) => `${line}`).map((each) => ({
        filename: project.absolute(path),
        lnum: each.line,
        text: lineOf(each),
      }));
    },
  });
  return sortedEntries(rows).flatMap(([, items]) => items);
}
