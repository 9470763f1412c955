// The types of a framework's or a preset's definition.
import type { FamilyRule } from "../config/options";

/** Options that a built-in family has and a user's does not. @noSelf */
export interface FamilyOptions {
  /**
   * For each member, the missing members that a plain `:Other` offers to create. The rest must be asked for. By default
   * all are offered.
   */
  offers?: Record<string, string[] | undefined>;
  /** When missing files are offered. "none": never. "in layout": only if the first folder of the path exists. */
  missing?: "none" | "in layout";
  /** The only member that lookups may start from. By default, they may start from any. */
  onlyFrom?: string;
  /** Used only when a context or a new file is asked for. */
  onRequest?: true;
  /** `{dir}` may differ between members: every file of the same name is listed, nearest first. */
  anywhere?: true;
  /** Used only for members that earlier families found no file for. */
  fallback?: true;
  /** Also match files of the current file's own member whose paths differ only in this placeholder. */
  peers?: string;
  /** Returns a more specific context for a file than its member's name. */
  label?: (path: string, member: string) => string | undefined;
}

export interface Family extends FamilyRule {
  options?: FamilyOptions;
}

/** Family rules that share member names. If one of them finds a test, the others do not offer a new one. */
export type Families = (Family & { options: FamilyOptions })[];

/** A file or folder at the root of a project or package that identifies a framework. */
export type Marker =
  /** A file. If `contains` is set, its text must match that Lua pattern. */
  | { file: string; contains?: string }
  /** A folder that is beside a file with this extension. */
  | { beside: string; extension: string };

/** How a framework's code refers to templates by strings. @noSelf */
export interface Views {
  role: string;
  /** The end of the path of the folders that contain them. */
  folder: string;
  /** Convert a template name in the code to its possible paths below that folder, and a path back to its name. */
  filesNamed: (name: string) => string[];
  nameOf: (path: string) => string;
  /** Extra Lua patterns for calls that render the string after them, in lower case. */
  renderedBy?: string[];
  /** The folder, below that one, of the views of the controller at this path. */
  folderOf?: (controller: string) => string | undefined;
  /** The framework finds views by their folders, so strings are searched only if that fails. */
  isFallback?: true;
}

export interface Framework {
  title: string;
  /** The framework is detected if any of these is present. */
  markers: Marker[];
  /** The framework's families. Each member of one is a role. */
  roles: Families;
  /** Where a plain `:Other` goes from a role: to the first of these that exists. By default, to its test. */
  leads?: Record<string, string[] | undefined>;
  views?: Views;
  /** Changes the path of a new test, where the framework would refuse it. Both are from the framework's root. */
  allowedPath?: (this: void, path: string) => string;
  /** Converts a name to the case that the framework needs in order to load the file. */
  spelling?: (this: void, name: string) => string;
  /** Folders that get no tests, relative to the framework's root. */
  untested?: string[];
}
