// What the file of one language says. Lists are written with spaces, and `{}` stands for a file's name.
import type { Kind } from "../naming/kinds";
import type { Span } from "../syntax/spans";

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
  /** Further names of files that may only pass on what others define. */
  barrels?: string;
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
  /** Its files are the templates and styles of code in any language. */
  isMarkup?: true;
  /** Its files import styles and templates, which may therefore lie anywhere. */
  importsMarkup?: true;
  /** Languages of one platform test each other's code. */
  platform?: string;
  imports?: ImportSyntax;
  namespace?: Namespacing;
  code?: CodeSyntax;
  templates?: Partial<Record<Kind, BuiltIn>>;
}

/** @noSelf */
export interface ImportSyntax {
  /** Lua patterns that capture what a line imports; a second capture lists names taken from it. */
  patterns: string[];
  /** What stands between folders, if not a slash. */
  separator?: string;
  /** Lua patterns for the start of an import that no folder is named after, and what takes its place. */
  aliases?: [pattern: string, replacement: string][];
  /** Other names by which a file of this name is imported. */
  respell?: (name: string) => string;
  /** A new import: `{}` is the file as the language names it, `{Name}` an identifier for it. */
  line: string;
  /** How an import names a file, if not by its path from the source folder, less the extension. */
  by?: "file" | "route" | "namespace" | "class" | "folder";
  /** Extensions that a route leaves out. */
  implied?: string;
  /** Captures, in the package's manifest, the address that imports of its folders start with. */
  address?: string;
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
  /** Lua patterns that capture the name of a function that follows no keyword; with two captures, its type and name. */
  otherFunctions?: string[];
  /** Lua patterns that capture the type to which a block adds functions. */
  otherTypes?: string[];
  /** Lua patterns for the start of a value that makes what it is assigned to a function. */
  functionValues?: string[];
  /** A function may be written as in C: a name, its parameters, and then its body. */
  signatures?: true;
  /** The name of a constructor, if not its type's. */
  constructorName?: string;
  /** A method may be called without brackets. */
  bareCalls?: true;
  /** The functions that take a test's title, and a group's. */
  tests?: string;
  groups?: string;
  /** Lua patterns that capture what a test declares as its subject, in its code or its comments. */
  subjects?: string[];
  /** Lua patterns that capture what a test replaces with a double. */
  mocks?: string[];
  /** Matches, in the whole text, from where a source's own tests begin to the name of their group. */
  inlineTests?: string;
}

/** What a built-in template knows of the project that it writes for. Paths are from its root. @noSelf */
export interface Setting {
  source: string;
  sourceText: string;
  newFile: string;
  /** As the template variables of these names. */
  variables: { name: string; namespace: string; modulePath: string; guard: string };
  /** The paths of those of the named files that lie in the source's folder or above it, nearest first. */
  above: (...names: string[]) => string[];
  /** The texts of the same. */
  manifests: (...names: string[]) => string[];
  /** The text of the nearest test that is named as the new one is, or "". */
  nearestTest: () => string;
  /** The texts of the tests in the new file's folder. */
  testsBeside: () => string[];
  /** What the files near the source import, as paths. */
  nearbyImports: () => string[];
}

/** Gives lines in which only `CURSOR` is special, or none where it cannot be sure of them. */
export type BuiltIn = (setting: Setting) => string[];
