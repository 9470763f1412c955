import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "OCaml",
  files: { source: "ml re mll mly", header: "mli rei" },
  newFiles: { test: "mli:ml mll:ml mly:ml", header: "ml:mli re:rei mll:mli mly:mli", source: "mli:ml rei:re" },
  affixes: "test_{} {}_test {}_tests",
  testLocations: "tests/test_{} test/test_{}",
  bareTests: true,
  manifests: "dune-project",
};
