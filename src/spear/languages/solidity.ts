import { QUOTED } from "../parsers/spans";
import type { LanguageData } from "./language";

export const language: LanguageData = {
  title: "Solidity",
  files: { source: "sol" },
  affixes: "{}.t",
  testLocations: "test/{}.t",
  folders: { source: "contracts" },
  manifests: "foundry.toml",
  imports: { patterns: [`^%s*import[^'"]*${QUOTED}`], line: 'import "{}";', by: "route" },
};
