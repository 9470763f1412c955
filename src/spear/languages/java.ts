import { CHARACTER, longString, shortString, SLASH_COMMENTS } from "../parsers/spans";
import { CURSOR } from "../parsers/template";
import { identifier } from "../util/cases";
import { stemOf } from "../util/paths";
import { capture, escapePattern, matches } from "../util/text";
import { C_KEYWORDS, type BuiltInTemplate, type CodeSyntax, type ImportSyntax, type LanguageData } from "./language";

const JUPITER = "org.junit.jupiter.api.Test";

/** The test runners, each with a Lua pattern for its dependency in a build file or a version catalog. */
const RUNNERS: [dependency: string, annotation: string][] = [
  ["jupiter", JUPITER],
  ["testng", "org.testng.annotations.Test"],
  ["junit:junit", "org.junit.Test"],
  ["<artifactId>junit<", "org.junit.Test"],
  ['group%s*=%s*"junit"', "org.junit.Test"],
];

const testTemplate: BuiltInTemplate = ({ manifests, nearestTest, variables: { namespace }, newFile, tested }) => {
  // Groovy shares Java's file naming, but not this template.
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
    `    public void ${tested === undefined ? "works" : `${tested}Works`}() {`,
    `        ${CURSOR}`,
    "    }",
    "}",
  ];
};

const imports: ImportSyntax = {
  patterns: ["^%s*import%s+static%s+([%w_.]+)%.[%w_*]+", "^%s*import%s+([%w_.]+)%.{(.*)}", "^%s*import%s+([%w_.]+)"],
  standard: "java javax jakarta kotlin kotlinx scala android androidx",
  separator: ".",
  line: "import {}",
  by: "class",
  statementFor: ({ name, module, testText }) => {
    const home = capture(module, "^(.*)%.") ?? "";
    const isVisible =
      home === "" || matches(testText, `package%s+${escapePattern(home)}[;%s]`) || testText.includes(`${home}.*`);
    return isVisible ? undefined : `import ${home}.${name}${matches(testText, "\nimport [^\n]*;") ? ";" : ""}`;
  },
};

const code: CodeSyntax = {
  spans: [...SLASH_COMMENTS, CHARACTER, longString('"""'), shortString('"')],
  modifiers: "public private protected static final abstract sealed default synchronized native",
  keywords: `${C_KEYWORDS} assert import package in is when yield`,
  privacy: "private",
  declarations: ["^package", "^import", "^@", "^%l* ?interface ", "^%l* ?enum "],
  covers: ["@WebMvcTest%([%a%s=]-(%u[%w_]*)", "@InjectMocks%s+[%l%s]*(%u[%w_]*)"],
  subjects: ["{@link%s+[%w_.]-(%u[%w_]*)[#}%s]"],
  mocks: ["@Mock%a*%s+[%l%s]*(%u[%w_]*)", "%f[%w]mockk?[(<](%u[%w_]*)"],
};

/** What the languages of the JVM share. */
export const JVM = {
  platform: "jvm",
  affixes: "{}ITCase {}Test {}Tests {}Spec {}Suite {}IT",
  testLocations: "test/{}Test",
  declaresOwnName: true,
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
  templates: { test: testTemplate },
};
