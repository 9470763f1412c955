import { capture, matches } from "../base/text";
import { identifier } from "../naming/cases";
import { stemOf } from "../naming/paths";
import { CHARACTER, longString, shortString, SLASH_COMMENTS } from "../syntax/spans";
import { CURSOR } from "../syntax/template";
import type { BuiltIn, CodeSyntax, ImportSyntax, LanguageData } from "./language";

const JUPITER = "org.junit.jupiter.api.Test";

/** By a Lua pattern for the dependency in a build file or a version catalog. */
const RUNNERS: [dependency: string, annotation: string][] = [
  ["jupiter", JUPITER],
  ["testng", "org.testng.annotations.Test"],
  ["junit:junit", "org.junit.Test"],
  ["<artifactId>junit<", "org.junit.Test"],
  ['group%s*=%s*"junit"', "org.junit.Test"],
];

const test: BuiltIn = ({ manifests, nearestTest, variables: { namespace }, newFile }) => {
  // Groovy shares only its names with Java.
  if (!newFile.endsWith(".java")) return [];
  const build = manifests("pom.xml", "build.gradle", "build.gradle.kts", "gradle/libs.versions.toml").join();
  const annotation =
    capture(nearestTest(), "import%s+(org%.[%w.]+%.Test);") ??
    RUNNERS.find(([dependency]) => matches(build, dependency))?.[1] ??
    JUPITER;
  return [
    ...(namespace === "" ? [] : [`package ${namespace};`, ""]),
    `import ${annotation};`,
    "",
    `public class ${identifier(stemOf(newFile))} {`,
    "    @Test",
    "    public void works() {",
    `        ${CURSOR}`,
    "    }",
    "}",
  ];
};

const imports: ImportSyntax = {
  patterns: ["^%s*import%s+static%s+([%w_.]+)%.[%w_*]+", "^%s*import%s+([%w_.]+)%.{(.*)}", "^%s*import%s+([%w_.]+)"],
  separator: ".",
  line: "import {}",
  by: "class",
};

const code: CodeSyntax = {
  spans: [...SLASH_COMMENTS, CHARACTER, longString('"""'), shortString('"')],
  subjects: ["{@link%s+[%w_.]-(%u[%w_]*)[#}%s]", "@WebMvcTest%([%a%s=]-(%u[%w_]*)", "@InjectMocks%s+[%l%s]*(%u[%w_]*)"],
  mocks: ["@Mock%a*%s+[%l%s]*(%u[%w_]*)", "%f[%w]mockk?[(<](%u[%w_]*)"],
};

/** What the languages of the JVM share. */
export const JVM = {
  platform: "jvm",
  marks: "{}ITCase {}Test {}Tests {}Spec {}Suite {}IT",
  habits: "test/{}Test",
  imports,
  namespace: { declaration: "^%s*package%s+([%w_.]+)", from: "folders", separator: ".", spell: identifier },
  code,
} satisfies Partial<LanguageData>;

export const language: LanguageData = {
  ...JVM,
  title: "Java",
  files: { source: "java groovy" },
  settings: "package-info module-info",
  folders: { sorting: "java groovy" },
  manifests: "pom.xml build.gradle",
  imports: { ...imports, line: "import {};" },
  code: { ...code, types: "class interface enum record", signatures: true },
  templates: { test },
};
