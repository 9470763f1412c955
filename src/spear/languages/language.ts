// What the file of one language says. Lists are written with spaces, and `{}` stands for a file's name.
import type { Span } from "../parsers/spans";
import type { Kind } from "./kinds";

export interface LanguageData {
  /** As the manual lists it. */
  title?: string;
  /** Extensions by kind of file. */
  files: Partial<Record<Kind, string>>;
  /** What may stand between a name and its extension, as in `a.d.ts`, by the kind that it gives. */
  infixes?: Partial<Record<Kind, string>>;
  /** The extension of a new file of each kind, as `from:to`. A test otherwise keeps its source's. */
  newFiles?: Partial<Record<Kind, string>>;
  /** What makes a file a test wherever it lies. */
  marks?: string;
  /** Where a first test goes: the first whose folder exists, else the last. No folder: beside the source. */
  habits?: string;
  /** Where a first test goes for a certain runner, known by a Lua pattern in a file of its package. `%1` is its capture. */
  runnerHabits?: { file: string; holds: string; habit: string }[];
  /** A Lua pattern for the start of a source's path, and what takes its place in the path of a first test. */
  testTrees?: [source: string, test: string][];
  /** Folders that hold its code, or that only sort its files, beyond those of every language. */
  folders?: { source?: string; sorting?: string };
  /** Its test runners also take files that only their folder marks. */
  bareTests?: true;
  /** Names of a file that tests its whole folder. */
  folderTests?: string;
  /** Names of files that serve tests and test nothing. */
  helpers?: string;
  /** Names of settings and build scripts, which nobody tests. */
  settings?: string;
  /** Names, or extensions with their dot, of the files that make a folder a package. */
  manifests?: string;
  /** The name of the file that stands for its folder. */
  entryPoint?: string;
  /** A Lua pattern for the folders, each with its closing slash, whose code is there to serve tests. */
  harnessFolders?: string;
  /** A folder is a package only with that file, so one among the tests is no test. */
  needsEntryPoint?: true;
  /** A Lua pattern for a test whose runner finds it only inside such packages. */
  foundInPackages?: string;
  /** A folder whose own files mostly pass on what lies deeper. */
  facades?: string;
  /** Endings of the names of headers that hold another header's bodies, and extensions of the same use. */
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
  /** The extensions of what its sources are compiled to, by which build files name them. */
  objects?: string;
  /** Its files are the templates and styles of code in any language. */
  isMarkup?: true;
  /** Its files import styles and templates, which may therefore lie anywhere. */
  importsMarkup?: true;
  /** Languages of one platform test each other's code. */
  platform?: string;
  /** Another platform whose code its tests may be for, as an R package's tests are for its compiled code. */
  alsoTests?: string;
  /** Moves a new test to where its runner will find it. Both paths are from the package's folder. */
  runnablePath?: (this: void, path: string, context: PlacingContext) => string;
  /** Corrects the lines of a new test file that were taken from a neighbour. */
  adaptTest?: (this: void, lines: string[], context: TemplateContext) => string[];
  /** Where a test file cannot see a function, what to add to the name of one that can. */
  suffixToReach?: (this: void, name: string, testText: string) => string | undefined;
  imports?: ImportSyntax;
  namespace?: Namespacing;
  code?: CodeSyntax;
  templates?: Partial<Record<Kind, BuiltIn>>;
}

/** What a language may ask while it places a new test. Paths are from the package's folder. @noSelf */
export interface PlacingContext {
  source: string;
  /** No test of the project served as an example, so only the runner's settings show where tests go. */
  isFirst: boolean;
  /** It is empty if there is no such file. */
  textOf: (path: string) => string;
}

/** A name that a test needs from its source. */
export interface Needed {
  name: string;
  /** The source as the test's file would name it in an import. */
  module: string;
  sourceText: string;
  testText: string;
  /** The test's own imports of the source. */
  existing: Import[];
}

/** One thing that a file imports. */
export interface Import {
  line: number;
  /** Where a list of names goes on over several lines, the last of them. */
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

/** What a language may ask while it locates an import. Paths are from the project's root. @noSelf */
export interface ImportContext {
  importer: string;
  /** The files of this name that lie in the importer's folder or above it, nearest first. */
  above: (name: string) => string[];
  /** Every file of the project that has this name. This lists the project. */
  named: (name: string) => string[];
  /** It is empty if there is no such file. */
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
  /** The first words of imports that belong to the platform. */
  standard?: string;
  /** Top-level names in the standard library that a project's own file may also have. */
  builtIn?: string;
  /** A Lua pattern for a statement whose path starts at the importing file's folder. */
  relative?: string;
  /** A Lua pattern for a statement that does not search the importing file's folder, as `#include <a.h>` does not. */
  external?: string;
  /** The extensions that an import may omit. By default, those of the importer's platform. */
  implied?: string;
  /** Lua patterns for the code before a string that names a module, as in `jest.mock("./cart")`. */
  loaders?: string[];
  /** Words that start a qualified name at a module of the same project, as Rust's `crate` does. */
  anchors?: string;
  /** Where an import leads, if that depends on more than the fields here. It may give `undefined` to use those. */
  locate?: (imported: Import, context: ImportContext) => Location[] | undefined;
  /** What stands between folders, if not a slash. */
  separator?: string;
  /** Lua patterns for the start of an import that no folder is named after, and what takes its place. */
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
  /** The statement that imports a name. It is `undefined` if the test can reach the name already, or cannot import it. */
  statementFor?: (needed: Needed) => string | undefined;
  /** An import that nothing uses is an error. */
  mustBeUsed?: true;
  /** Other names by which a file of this name is imported. */
  respell?: (name: string) => string;
  /** A new import: `{}` is the file as the language names it, `{Name}` an identifier for it. */
  line: string;
  /** How an import names a file, if not by its path from the source folder, less the extension. */
  by?: "file" | "route" | "namespace" | "class" | "folder";
  /** How the context's `newFile` would name its `source`, if `by` does not say enough. */
  nameOf?: (context: TemplateContext) => string | undefined;
}

/** @noSelf */
export interface Namespacing {
  /** Captures the name on the line that declares it. */
  declaration?: string;
  /** Where none is declared, it is made of the file's folders, of those and its name, or of its own folder. */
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
  /** The words that may stand before a definition without changing what it defines. */
  modifiers?: string;
  /** Its other keywords. None of them names a function, or says anything of what a file is about. */
  keywords?: string;
  /** A Lua pattern for a definition's line, or the one before, that keeps it from other files. */
  privacy?: string;
  /** Lua patterns for the lines at the margin that only import, pass on or declare types. */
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
  /** What a body with nothing in it must hold. */
  emptyBody?: string;
  /** A Lua pattern for the name of a function that is a test, if that does not start with "test". */
  testName?: string;
  /** A name that looks like a test's, and that the runner keeps for something else. */
  reservedTest?: string;
  /** A test's parameters ask for fixtures. */
  takesFixtures?: true;
  /** The name of the function at which a program starts. */
  programStart?: string;
  /** The names of the functions that run when an object itself is called. */
  invokers?: string;
  /** A line that makes the functions after it private. */
  privateFrom?: string;
  /** What may be called without brackets after its name: "methods", or "all" functions. */
  bareCalls?: "methods" | "all";
  /** Keywords that define a test where a title in quotes follows them, and otherwise no function. */
  titles?: string;
  /** The functions that take a test's title, and a group's. */
  tests?: string;
  groups?: string;
  /** Lua patterns that capture each class that a test says it covers. */
  covers?: string[];
  /** Lua patterns that capture what a test seems to be about, in its code or its opening comments. */
  subjects?: string[];
  /** Lua patterns that capture what a test replaces with a double. */
  mocks?: string[];
  /** A Lua pattern for the annotation of a test, or of a group of tests, that lies in its source's own file. */
  inlineTests?: string;
  /** A Lua pattern for the line that opens such a group. */
  inlineGroup?: string;
  /** A Lua pattern for the import by which such a group reaches the file that holds it. */
  importsOwnFile?: string;
  /** The endings of the functions by which its web frameworks give a route's path, as in `edit_post_path`. */
  routeHelpers?: string;
}

/** What a built-in template knows of the project that it writes for. Paths are from its root. @noSelf */
export interface TemplateContext {
  source: string;
  sourceText: string;
  newFile: string;
  /** The function that the first test is for, if one was asked for. */
  tested?: string;
  /** As the template variables of these names. */
  variables: { name: string; namespace: string; modulePath: string; guard: string };
  /** The paths of those of the named files that lie in the source's folder or above it, nearest first. */
  above: (...names: string[]) => string[];
  /** The texts of the same. */
  manifests: (...names: string[]) => string[];
  /** The text of the nearest test that is named as the new one is, or "". */
  nearestTest: () => string;
  /** The texts of the files in the new file's folder that are of its language and its kind. */
  filesBeside: () => string[];
  /** What the files near the source import, as it is written. */
  nearbyImports: () => string[];
}

/** Gives lines in which only `CURSOR` is special, or none where it cannot be sure of them. */
export type BuiltIn = (setting: TemplateContext) => string[];

/** The keywords that the languages of C's family share. */
export const C_KEYWORDS = `if else for while do switch case default break continue return new delete throw try catch
  this super true false null void int bool`;
