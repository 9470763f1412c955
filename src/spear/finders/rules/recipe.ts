// A recipe changes a name's ending and case and may add a folder. It is also followed backward.
import type { RecipeRule } from "../../config/options";
import type { Origin } from "../../project/project";
import type { Candidate } from "../../ranking/candidate";
import { capitalize, uncapitalize } from "../../util/cases";
import { filterMap, unique } from "../../util/lists";
import { ancestors, basename, below, dirname, isInside, join, normalize } from "../../util/paths";
import { withoutSuffix } from "../../util/text";
import type { Transformer } from "../../util/transformers";

const CASES: Record<"capitalize" | "uncapitalize", [forward: Transformer, backward: Transformer]> = {
  capitalize: [capitalize, uncapitalize],
  uncapitalize: [uncapitalize, capitalize],
};

function withFolder(folder: string, added: string): string[] {
  return unique(ancestors(folder).map((level) => normalize(join(join(level, added), below(level, folder) ?? ""))));
}

function withoutFolder(folder: string, added: string): string[] {
  if (added === "") return [folder];
  return filterMap(ancestors(folder), (level) => {
    const parent = withoutSuffix(level, `/${added}`);
    return parent === undefined ? undefined : join(parent === "" ? "/" : parent, below(level, folder) ?? "");
  });
}

export function findByRecipe(rule: RecipeRule, { file, project }: Origin): Candidate[] {
  const { remove_suffix: removed = "", add_suffix: added = "", case_transformer } = rule;
  const name = basename(file);
  const folder = dirname(file);
  const directory = normalize(rule.add_directory ?? "");
  const asSource = withoutSuffix(name, removed);
  const asResult = withoutSuffix(name, added);
  const unfolded = withoutFolder(folder, directory);

  const stemsOf = (stem: string, direction: 0 | 1) =>
    unique([case_transformer === undefined ? stem : CASES[case_transformer][direction](stem), stem]);
  const follow = (folders: string[], stems: string[], suffix: string, detail: string): Candidate[] =>
    filterMap(folders, (each): Candidate | undefined => {
      const paths = stems.map((stem) => join(each, stem + suffix)).filter((path) => path !== file);
      const found = paths.find((path) => project.disk.isFile(path));
      const mayBeMade = isInside(project.root, each) && (each === folder || project.disk.folder(each) !== undefined);
      const filename = found ?? (mayBeMade ? paths[0] : undefined);
      return filename === undefined
        ? undefined
        : { filename, exists: found !== undefined, evidence: [{ signal: "rule", detail }] };
    });

  // If a name matches both suffixes, as `a-tests.el` matches `.el` and `-tests.el`, the longer one decides.
  const isUnfolded = unfolded.some((each) => isInside(project.root, each));
  const looksLikeResult = added === removed ? directory !== "" && isUnfolded : added.length > removed.length;
  const isResult = asResult !== undefined && (asSource === undefined || looksLikeResult);
  const stem = (isResult ? asResult : asSource) ?? "";
  if (stem === "") return [];
  if (isResult) return follow(unfolded, stemsOf(stem, 1), removed, "the result of the recipe in reverse");
  const forward = follow(withFolder(folder, directory), stemsOf(stem, 0), added, "the result of the recipe");
  // A recipe that changes only the case does not show which end the file is, so both directions are tried.
  if (added === removed && directory === "") {
    return [...forward, ...follow([folder], stemsOf(stem, 1), removed, "the result of the recipe in reverse")];
  }
  return forward.map((candidate) => ({ ...candidate, template: rule.template }));
}
