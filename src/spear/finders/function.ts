import { fail } from "../base/failure";
import { asList } from "../base/lists";
import type { FunctionRule } from "../config/options";
import type { Candidate } from "../ranking/candidate";
import type { Origin } from "./finder";
import { resultsOfPath } from "./results";

export function findByFunction(rule: FunctionRule, { file, project }: Origin): Candidate[] {
  const returned: unknown = rule(file);
  return asList(returned === false ? undefined : returned).flatMap((path): Candidate[] => {
    if (typeof path !== "string") fail(`it returned ${type(path)}, not a path or a list of paths`);
    return path === ""
      ? []
      : resultsOfPath(path, project).map((result) => ({
          ...result,
          evidence: [{ sign: "rule", detail: "it returned the path" }],
        }));
  });
}
