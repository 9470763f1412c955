// The fields of a language's definition. Lists are space-separated, and `{}` stands for a file's name.
import type { Span } from "../parsers/spans";
import type { Kind } from "./kinds";

export interface LanguageData {
  /** The language's name in the manual. */
  title?: string;
  /** Extensions by kind of file. */
  files: Partial<Record<Kind, string>>;
  /** The parts between a name and its extension, such as `d` in `a.d.ts`, by the kind of file that they indicate. */
  infixes?: Partial<Record<Kind, string>>;
  /** The extension of a new file of each kind, as `from:to`. A test otherwise keeps its source's. */
  newFiles?: Partial<Record<Kind, string>>;
  /** The affixes that make a file a test in any folder, such as `test_{}`. */
  affixes?: string;
  /**
   * Where a project's first test goes: the first entry whose folder exists, else the last. An entry with no folder
   * means beside the source.
   */
  testLocations?: string;
  /**
   * The same for a specific runner, which is detected by a Lua pattern in a file of the package. `%1` is the pattern's
   * capture.
   */
  runnerLocations?: { file: string; contains: string; habit: string }[];
  /** A Lua pattern for the start of a source's path, and what takes its place in the path of a first test. */
  testTrees?: [source: string, test: string][];
  /** The language's own source folders, and folders that only group its files, such as `java`. */
  folders?: { source?: string; sorting?: string };
  /** Its runners treat every file in a test folder as a test, with or without an affix. */
  bareTests?: true;
  /** Names of a file that tests its whole folder. */
  folderTests?: string;
  /** Names of test helper files, such as `conftest`. */
  helpers?: string;
  /** Names of settings and build scripts, which nobody tests. */
  settings?: string;
  /** Names, or extensions with their dot, of the files that make a folder a package. */
  manifests?: string;
  /** The name of the file that represents its folder, such as `index` or `__init__`. */
  entryPoint?: string;
  /** A Lua pattern for folders of test support code. Each folder is matched with its trailing slash. */
  harnessFolders?: string;
  /** A folder is a package only if it has the `entryPoint` file, so that file is not a test even in a test folder. */
  needsEntryPoint?: true;
  /** A Lua pattern for a test whose runner finds it only inside such packages. */
  foundInPackages?: string;
  /** A folder whose files mostly re-export files in its subfolders. */
  facades?: string;
  /**
   * The name suffixes and extensions of files that contain a header's inline definitions, such as `-inl` and `.ipp`.
   */
  bodies?: { endings: string; extensions: string };
  /** A file with no extension below `include` is its header. */
  bareHeaders?: true;
  /** A file declares a class or module that is named after it. A function says whether that applies to one file. */
  declaresOwnName?: true | ((this: void, context: ImportContext) => boolean);
  /** File names, without extension, that its tools look for. */
  reservedNames?: string;
  /** Suffixes of a file's name that select a platform, such as `.ios` or `_linux`. */
  variants?: string;
  /** Lua patterns for what follows a source's name in the names of its other parts, such as a designer's file. */
  parts?: string[];
  /** The extensions of compiled objects, by which build files may refer to a source. */
  objects?: string;
  /** True for templates and styles, which can belong with code in any language. */
  isMarkup?: true;
  /** Extensions of templates that JavaScript never renders. */
  serverTemplates?: string;
  /** True if the language imports styles and templates, which may then be in any folder. */
  importsMarkup?: true;
  /** Languages with the same platform can test each other's code, as Java and Kotlin do. */
  platform?: string;
  /** Another platform whose code its tests may be for, as an R package's tests are for its compiled code. */
  alsoTests?: string;
  /** Moves a new test to where its runner will find it. Both paths are from the package's folder. */
  runnablePath?: (this: void, path: string, context: TestPathContext) => string;
  /** Corrects the lines of a new test file that were taken from a neighbour. */
  adaptTest?: (this: void, lines: string[], context: TemplateContext) => string[];
  /** If a test file cannot access a function, returns the suffix for a new test file that can. */
  suffixToReach?: (this: void, name: string, testText: string) => string | undefined;
  imports?: ImportSyntax;
  namespace?: Namespacing;
  code?: CodeSyntax;
  templates?: Partial<Record<Kind, BuiltInTemplate>>;
}

/** What `runnablePath` can read. Paths are relative to the package's folder. @noSelf */
export interface TestPathContext {
  source: string;
  /** No test of the project served as an example, so only the runner's settings show where tests go. */
  isFirst: boolean;
  /** Empty if there is no such file. */
  textOf: (path: string) => string;
}

/** A name that a test needs from its source. */
export interface ImportRequest {
  name: string;
  /** The source as the test's file would name it in an import. */
  module: string;
  sourceText: string;
  testText: string;
  /** The test file's existing imports of the source. */
  existing: Import[];
}

/** One thing that a file imports. */
export interface Import {
  line: number;
  /** The last line of an import whose list of names spans several lines. */
  lastLine?: number;
  /** The module, file or class, as it is written. */
  name: string;
  /** The names that are taken from it. */
  members: string[];
  statement: string;
}

/** A place to which an import may lead. It may lack the file's extension. */
export interface Location {
  path: string;
  /**
   * Where the path starts: at the project's "root"; at an "import root", such as `src` or a package's folder; in
   * "anywhere" at all; or with a "namespace", of which the first part need not be a folder.
   */
  from: "root" | "import root" | "anywhere" | "namespace";
}

/** What `locate` can read. Paths are relative to the project's root. @noSelf */
export interface ImportContext {
  importer: string;
  /** The files of this name that are in the importer's folder or above it, nearest first. */
  above: (name: string) => string[];
  /** Every file of the project that has this name. This lists the project. */
  named: (name: string) => string[];
  /** Empty if there is no such file. */
  textOf: (path: string) => string;
  /** The text of all package manifests and requirement lists in the importer's folder and above it. */
  dependencies: () => string;
}

/** @noSelf */
export interface ImportSyntax {
  /** Lua patterns that capture what a line imports; a second capture lists names taken from it. */
  patterns: string[];
  /** A Lua pattern for a line that opens a list of names, which goes on over the following lines. */
  opensList?: string;
  /** Each line of such a list is an import of its own. */
  listsImports?: true;
  /** The first segments of standard library imports. */
  standard?: string;
  /** Top-level names in the standard library that a project's own file may also have. */
  builtIn?: string;
  /** A Lua pattern for an import whose path is relative to the importing file's folder. */
  relative?: string;
  /** A Lua pattern for a statement that does not search the importing file's folder, as `#include <a.h>` does not. */
  external?: string;
  /** The extensions that an import may omit. By default, those of the importer's platform. */
  implied?: string;
  /** Lua patterns for the code before a string that names a module, as in `jest.mock("./cart")`. */
  loaders?: string[];
  /** Keywords that start a path inside the same project, such as Rust's `crate`. */
  anchors?: string;
  /** Resolves an import that the other fields cannot describe. Returning `undefined` falls back on those fields. */
  locate?: (imported: Import, context: ImportContext) => Location[] | undefined;
  /** The separator between the parts of a module's name, if it is not a slash. */
  separator?: string;
  /** Lua patterns for an import prefix that does not match a folder, each with its replacement. */
  aliases?: [pattern: string, replacement: string][];
  /**
   * Lua patterns for what follows a module's name, outside quotes, where the statement does not bind that name. A rename
   * can update `use crate::cart::Line`, since no other line depends on it.
   */
  afterUnboundName?: string[];
  /**
   * For a statement that binds the module's own name, given the text on either side of that name: how many bytes after it
   * an `as` clause belongs. A rename then updates `import cart` to `import basket as cart`.
   */
  aliasOffset?: (before: string, after: string) => number | undefined;
  /** Lua patterns for the line of a definition that other files can import by name, and for a file that has a default. */
  exported?: string;
  hasDefault?: string;
  /** The statement that imports a name. `undefined` if the test can reach the name already, or cannot import it. */
  statementFor?: (needed: ImportRequest) => string | undefined;
  /** An import that nothing uses is an error. */
  mustBeUsed?: true;
  /** Other names by which a file of this name is imported. */
  respell?: (name: string) => string;
  /** A new import: `{}` is the file as the language names it, `{Name}` an identifier for it. */
  line: string;
  /** How an import names a file, if not by its path from the source folder, without the extension. */
  by?: "file" | "route" | "namespace" | "class" | "folder";
  /** How the context's `newFile` would name its `source`, if `by` does not say enough. */
  nameOf?: (context: TemplateContext) => string | undefined;
}

/** @noSelf */
export interface Namespacing {
  /** Captures the name on the line that declares it. */
  declaration?: string;
  /**
   * How an undeclared namespace is derived: from the file's folders, from those and its name, or from its own folder.
   */
  from: "folders" | "module" | "folder";
  separator: string;
  spell?: (name: string) => string;
}

/** Patterns see a line without its indent, modifiers and comments, and with a number in place of each string's text. */
export interface CodeSyntax {
  /** Comments and strings. Of two that start alike, the longer goes first. */
  spans: Span[];
  /** The keywords that define a type, and a function. */
  types?: string;
  functions?: string;
  /** The words that may appear before a definition without changing what it defines. */
  modifiers?: string;
  /** The language's other keywords, which the search ignores. */
  keywords?: string;
  /** A Lua pattern that makes a definition private. It is matched against the definition's line and the one before. */
  privacy?: string;
  /** Lua patterns for unindented lines that only import, re-export or declare types. */
  declarations?: string[];
  /** Lua patterns that capture the name of a function that follows no keyword; with two captures, its type and name. */
  otherFunctions?: string[];
  /** Lua patterns that capture the type to which a block adds functions. */
  otherTypes?: string[];
  /** Lua patterns for the start of a value that makes what it is assigned to a function. */
  functionValues?: string[];
  /** A function may be written as in C: a name, its parameters, and then its body. */
  signatures?: true;
  /** A line that ends in a colon is a label, and opens no block. That also holds wherever there are `signatures`. */
  labels?: true;
  /** The name of a constructor, if not its type's. */
  constructorName?: string;
  /** The statement that an empty body must contain, such as `pass`. */
  emptyBody?: string;
  /** A Lua pattern for the name of a function that is a test, if that does not start with "test". */
  testName?: string;
  /** A name that looks like a test's, and that the runner keeps for something else. */
  reservedTest?: string;
  /** True if a test's parameters name its fixtures, as in pytest. */
  takesFixtures?: true;
  /** The name of the function at which a program starts. */
  programStart?: string;
  /** The names of the functions that run when an object itself is called. */
  invokers?: string;
  /** A line, such as Ruby's `private`, that makes the functions after it private. */
  privateFrom?: string;
  /** What may be called without brackets after its name: "methods", or "all" functions. */
  bareCalls?: "methods" | "all";
  /** Keywords that define a test if a quoted title follows them. */
  titles?: string;
  /** The functions that take a test's title, and a group's. */
  tests?: string;
  groups?: string;
  /** Lua patterns that capture each class that a test says it covers. */
  covers?: string[];
  /** Lua patterns that capture what a test seems to be about, in its code or its opening comments. */
  subjects?: string[];
  /** Lua patterns that capture what a test replaces with a mock. */
  mocks?: string[];
  /** A Lua pattern for the annotation of a test, or of a group of tests, that is in its source's own file. */
  inlineTests?: string;
  /** A Lua pattern for the line that opens an inline test module. */
  inlineGroup?: string;
  /** A Lua pattern for the import by which an inline test module reaches its parent module. */
  importsOwnFile?: string;
  /** The suffixes of route helpers, such as `_path` in `edit_post_path`. */
  routeHelpers?: string;
}

/** What a built-in template knows of the project that it writes for. Paths are from its root. @noSelf */
export interface TemplateContext {
  source: string;
  sourceText: string;
  newFile: string;
  /** The function that the first test is for, if one was asked for. */
  tested?: string;
  /** The same values as the template variables of these names. */
  variables: { name: string; namespace: string; modulePath: string; guard: string };
  /** The paths of those of the named files that are in the source's folder or above it, nearest first. */
  above: (...names: string[]) => string[];
  /** The texts of the files that `above` returns. */
  manifests: (...names: string[]) => string[];
  /** The text of the nearest test that is named as the new one is, or "". */
  nearestTest: () => string;
  /** The texts of the files in the new file's folder that are of its language and its kind. */
  filesBeside: () => string[];
  /** What the files near the source import, as it is written. */
  nearbyImports: () => string[];
}

/** Returns a new file's lines, in which only `CURSOR` is special. It returns none if they might be wrong. */
export type BuiltInTemplate = (setting: TemplateContext) => string[];

/** The keywords that the languages of C's family share. */
export const C_KEYWORDS = `if else for while do switch case default break continue return new delete throw try catch
  this super true false null void int bool`;
