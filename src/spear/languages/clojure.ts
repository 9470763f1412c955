import { lineComment, longString } from "../parsers/spans";
import { replace } from "../util/text";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Clojure",
  files: { source: "clj cljs cljc" },
  affixes: "{}_test",
  testLocations: "test/{}_test",
  folders: { sorting: "clj cljs cljc" },
  manifests: "project.clj deps.edn",
  declaresOwnName: true,
  imports: { patterns: ["%[([%w_%-]+%.[%w_.%-]+)"], separator: ".", line: "(:require [{}])", by: "namespace" },
  namespace: {
    declaration: "^%(ns%s+([%w_.%-]+)",
    from: "module",
    separator: ".",
    spell: (name) => replace(name, "_", "-"),
  },
  code: { spans: [lineComment(";"), longString('"')] },
};
